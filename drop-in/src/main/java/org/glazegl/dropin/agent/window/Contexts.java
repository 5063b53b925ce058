package org.glazegl.dropin.agent.window;

import static org.lwjgl.system.MemoryUtil.memASCII;

import org.glazegl.frontend.Driver;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Version;
import org.glazegl.vk.device.NoDeviceException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The driver as a windowing library needs it. */
public final class Contexts {
  private static @Nullable Driver driver;
  private static boolean failureLogged;

  private Contexts() {}

  /** Opens the driver. A failure is logged once, since games try version after version. */
  public static synchronized Driver driver() throws NoDeviceException {

    if (driver == null) {
      try {
        driver = Driver.get();
      } catch (NoDeviceException e) {
        if (!failureLogged) {
          failureLogged = true;
          LoggerFactory.getLogger(Contexts.class).error("{}", e.getMessage());
        }
        throw e;
      }
      Runtime.getRuntime().addShutdownHook(new Thread(Driver::shutDown, "Glaze shutdown"));
    }
    return driver;
  }

  /** Whether a version exists, and so could be asked of some driver. */
  public static boolean isVersion(int major, int minor) {
    return major >= 1
        && minor >= 0
        && minor
            <= switch (major) {
              case 1 -> 5;
              case 2 -> 1;
              case 3 -> 3;
              default -> 9;
            };
  }

  /** The reason to give when the driver cannot make a context of the version asked for. */
  public static String versionRefusal(Driver driver, int major, int minor) {
    return "Glaze has OpenGL "
        + Version.text(driver.version())
        + " on this device, not "
        + major
        + "."
        + minor;
  }

  /** Whether a context has the extension that a C string names. */
  public static boolean hasExtension(Context context, long name) {
    String wanted = memASCII(name);
    for (int i = 0; i < context.identity.extensionCount(); i++) {
      if (memASCII(context.identity.extension(i)).equals(wanted)) {
        return true;
      }
    }
    return false;
  }
}
