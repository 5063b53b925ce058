package org.glazegl.dropin.boot;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The ways into {@code glaze.jar}: as an agent, as a program, and from rewritten classes. */
public final class Boot {
  private static final String AGENT = "org.glazegl.dropin.agent.Agent";
  private static final String COMMAND_LINE = "org.glazegl.dropin.cli.Main";

  private static @Nullable ClassLoader loader;
  private static boolean agentInstalled;

  private Boot() {}

  /** Installs the agent, once however often the launcher names it. */
  public static void premain(@Nullable String options, Instrumentation instrumentation)
      throws ReflectiveOperationException {
    if (!agentInstalled) {
      agentInstalled = true;
      loaderOrExit()
          .loadClass(AGENT)
          .getMethod("install", Instrumentation.class)
          .invoke(null, instrumentation);
    }
  }

  /** Runs the command line. */
  public static void main(String[] arguments) throws Throwable {
    try {
      loaderOrExit()
          .loadClass(COMMAND_LINE)
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  /** Links a call site in one of the game's rewritten classes, which reach this by reflection. */
  public static CallSite link(Lookup caller, String name, MethodType type, String linker)
      throws IOException, ReflectiveOperationException {
    return (CallSite)
        loader()
            .loadClass(AGENT)
            .getMethod("link", Lookup.class, String.class, MethodType.class, String.class)
            .invoke(null, caller, name, type, linker);
  }

  /** The loader that holds Glaze and its libraries, which are unpacked on first use. */
  public static synchronized ClassLoader loader() throws IOException {
    if (loader == null) {
      try (Payload payload = new Payload(ownJar())) {
        Path folder = RuntimeFolder.prepare(payload, RuntimeFolder.usualRoots());
        loader = IsolatedLoader.over(payload.jarsIn(folder), folder.resolve(Payload.NATIVES));
      }
    }
    return loader;
  }

  private static ClassLoader loaderOrExit() {
    try {
      return loader();
    } catch (IOException e) {
      // An exception from premain would abort the JVM with a native stack dump.
      System.err.println("Glaze cannot start: " + e.getMessage());
      System.exit(1);
      throw new AssertionError(e);
    }
  }

  private static Path ownJar() throws IOException {
    try {
      return Path.of(Boot.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("glaze.jar is not a local file", e);
    }
  }
}
