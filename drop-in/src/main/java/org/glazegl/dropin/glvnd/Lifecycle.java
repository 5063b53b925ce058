package org.glazegl.dropin.glvnd;

import org.glazegl.frontend.Driver;
import org.glazegl.vk.device.NoDeviceException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The beginning and the end of Glaze in a native program, as the C part reports them. */
final class Lifecycle {
  private static String libraryDirectory = "";
  private static boolean reportedNoDevice;
  private static volatile boolean hasDriver;

  private Lifecycle() {}

  /**
   * Comes before any other call.
   *
   * @param guest whether the JVM is the program's own, which will end in its own way
   */
  static void connect(String directory, boolean guest) {
    libraryDirectory = directory;
    if (guest) {
      Runtime.getRuntime().addShutdownHook(new Thread(Lifecycle::processExiting, "Glaze shutdown"));
    }
  }

  static String libraryDirectory() {
    return libraryDirectory;
  }

  /**
   * Opens the device when the first context needs it; null, after one message, if there is none.
   */
  static synchronized @Nullable Driver driver() {
    try {
      Driver driver = reportedNoDevice ? null : Driver.get();
      hasDriver = driver != null;
      return driver;
    } catch (NoDeviceException e) {
      reportedNoDevice = true;
      LoggerFactory.getLogger(Lifecycle.class).error("{}", e.getMessage());
      return null;
    }
  }

  static void threadExited() {
    Binding.ofThread().release();
  }

  /** May come more than once, and the program's exit handlers may still use GL afterwards. */
  static void processExiting() {
    if (hasDriver) {
      Driver.shutDown();
    }
  }
}
