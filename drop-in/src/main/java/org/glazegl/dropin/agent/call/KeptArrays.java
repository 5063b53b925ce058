package org.glazegl.dropin.agent.call;

import static java.lang.invoke.MethodType.methodType;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.context.Current;
import org.jspecify.annotations.Nullable;

/**
 * Native copies of the arrays given to commands that keep their pointer: client vertex arrays, and
 * the selection and feedback buffers. A native driver is left with a dangling pointer by these
 * overloads. Here each array has one copy, which lives as long as the context may point to it.
 */
final class KeptArrays {
  /**
   * More than a context has pointers. Past it the copy that was passed longest ago is given to the
   * next array, so that a program that passes a new array in each frame does not grow.
   */
  private static final int MOST_COPIES = 64;

  private static final Map<Context, KeptArrays> BY_CONTEXT =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Most programs never get here, and then {@code glRenderMode} need not look in the map. */
  private static volatile boolean used;

  /** The most recently passed is last. */
  private final List<Copy> copies = new ArrayList<>();

  /** Outgrown memory stays valid, since a stale pointer to it may still be read. */
  private final List<ByteBuffer> outgrown = new ArrayList<>();

  private KeptArrays() {}

  static boolean isKeptBy(String command) {
    return receivesResults(command)
        || command.equals("glInterleavedArrays")
        || (command.contains("Pointer") && !command.startsWith("glGet"));
  }

  private static boolean receivesResults(String command) {
    return command.equals("glSelectBuffer") || command.equals("glFeedbackBuffer");
  }

  /** Adapts such a command, whose last parameter is the pointer, to take an array. */
  static MethodHandle around(String command, MethodHandle call)
      throws ReflectiveOperationException {
    MethodHandle keep =
        MethodHandles.lookup()
            .findStatic(
                KeptArrays.class, "keep", methodType(long.class, boolean.class, Object.class));
    return MethodHandles.filterArguments(
        call,
        call.type().parameterCount() - 1,
        MethodHandles.insertArguments(keep, 0, receivesResults(command)));
  }

  static long keep(boolean receivesResults, @Nullable Object array) {
    Context gl = Current.context();
    if (gl == null || array == null) {
      return 0;
    }
    used = true;
    Copy copy = BY_CONTEXT.computeIfAbsent(gl, context -> new KeptArrays()).copyFor(array);
    copy.receivesResults = receivesResults;
    PrimitiveArrays.copyToNative(array, memAddress(copy.memory));
    return memAddress(copy.memory);
  }

  /** Copies selection and feedback results back, as a render mode ends. */
  static void deliverResults() {
    KeptArrays kept = used ? BY_CONTEXT.get(Current.context()) : null;
    for (int i = 0; kept != null && i < kept.copies.size(); i++) {
      Copy copy = kept.copies.get(i);
      if (copy.receivesResults) {
        PrimitiveArrays.copyFromNative(memAddress(copy.memory), copy.array);
      }
    }
  }

  private Copy copyFor(Object array) {
    int index = copies.size() - 1;
    while (index >= 0 && copies.get(index).array != array) {
      index--;
    }
    Copy copy =
        index < 0 && copies.size() < MOST_COPIES
            ? new Copy(array)
            : copies.remove(Math.max(index, 0));
    copy.array = array;
    long bytes = PrimitiveArrays.byteSize(array);
    if (copy.memory.capacity() < bytes) {
      outgrown.add(copy.memory);
      copy.memory =
          ByteBuffer.allocateDirect(Math.toIntExact(Math.max(bytes, 2L * copy.memory.capacity())));
    }
    copies.add(copy);
    return copy;
  }

  private static final class Copy {
    Object array;
    ByteBuffer memory;
    boolean receivesResults;

    Copy(Object array) {
      this.array = array;
      memory = ByteBuffer.allocateDirect(Math.toIntExact(PrimitiveArrays.byteSize(array) + 1));
    }
  }
}
