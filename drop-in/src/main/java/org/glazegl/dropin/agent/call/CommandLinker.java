package org.glazegl.dropin.agent.call;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.filterReturnValue;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import org.glazegl.frontend.Driver;
import org.glazegl.frontend.command.CommandInfo;
import org.glazegl.frontend.command.CommandTable;
import org.glazegl.frontend.context.Gate;

/** Finds the entry point for a GL call site, and adapts it to the overload that the site is in. */
public final class CommandLinker {
  private static final Lookup LOOKUP = MethodHandles.lookup();
  private static final MethodType COPY = methodType(long.class, Object.class);

  private CommandLinker() {}

  /** Links a site whose arguments are the command's, with pointers as addresses. */
  public static MethodHandle link(String name, MethodType type)
      throws ReflectiveOperationException {
    CommandInfo command = CommandTable.named(name);
    if (command == null) {
      MethodHandle report =
          LOOKUP.findStatic(Gate.class, "unbuilt", methodType(void.class, String.class));
      return foldArguments(MethodHandles.empty(type), report.bindTo(name));
    }
    Driver.calledAs(name);
    ClassLoader loader = CommandLinker.class.getClassLoader();
    MethodHandle entry =
        LOOKUP.findStatic(
            Class.forName(command.className(), true, loader),
            command.name(),
            MethodType.fromMethodDescriptorString(command.descriptor(), loader));
    if (name.equals("glRenderMode")) {
      entry =
          followedBy(
              entry, LOOKUP.findStatic(KeptArrays.class, "deliverResults", methodType(void.class)));
    }
    // An alias may differ from its command in the width of a handle or of a size.
    return MethodHandles.explicitCastArguments(entry, type);
  }

  /** Links a site that may pass arrays for pointers, and ends with a function's address. */
  public static MethodHandle linkByAddress(String name, MethodType siteType)
      throws ReflectiveOperationException {
    int count = siteType.parameterCount() - 1;
    MethodType withArrays = siteType.dropParameterTypes(count, count + 1);
    MethodType withAddresses = withArrays;
    MethodHandle[] copiers = new MethodHandle[count];
    int arrays = 0;
    for (int i = 0; i < count; i++) {
      if (withArrays.parameterType(i).isArray()) {
        withAddresses = withAddresses.changeParameterType(i, long.class);
        copiers[i] = copier(name);
        arrays++;
      }
    }
    MethodHandle call = link(name, withAddresses);
    if (KeptArrays.isKeptBy(name)) {
      call = KeptArrays.around(name, call);
    } else if (arrays > 0) {
      MethodHandle release =
          LOOKUP.findStatic(ArrayCopies.class, "release", methodType(void.class, int.class));
      call = followedBy(filterArguments(call, 0, copiers), insertArguments(release, 0, arrays));
    }
    return dropArguments(call.asType(withArrays), count, long.class);
  }

  private static MethodHandle copier(String name) throws ReflectiveOperationException {
    boolean writes =
        name.startsWith("glGet")
            || name.startsWith("glGen")
            || name.startsWith("glCreate")
            || name.startsWith("glRead")
            || name.startsWith("glAre");
    return LOOKUP.findStatic(ArrayCopies.class, writes ? "output" : "input", COPY);
  }

  private static MethodHandle followedBy(MethodHandle call, MethodHandle action) {
    Class<?> result = call.type().returnType();
    return filterReturnValue(
        call,
        result == void.class ? action : foldArguments(MethodHandles.identity(result), action));
  }
}
