package org.glazegl.dropin.glvnd;

import org.glazegl.frontend.Driver;
import org.glazegl.vk.device.NoDeviceException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The beginning and the end of Glaze in a native program, as the C part reports them. */
final class Lifecycle {
  private static boolean triedDevice;
  private static volatile @Nullable Driver driver;

  private Lifecycle() {}

  /**
   * Comes before any other call.
   *
   * @param guest whether the JVM is the program's own, which will end in its own way
   */
  static void connect(boolean guest) {
    if (guest) {
      Runtime.getRuntime().addShutdownHook(new Thread(Lifecycle::processExiting, "Glaze shutdown"));
    }
  }

  /**
   * Opens the device when the first context needs it; null, after one message, if there is none.
   */
  static synchronized @Nullable Driver driver() {
    if (!triedDevice) {
      triedDevice = true;
      // The Vulkan driver's threads inherit their creator's signal mask, and ours block all.
      Thread opener = new DeviceOpener();
      opener.start();
      try {
        opener.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        DeviceOpener.open();
      }
    }
    return driver;
  }

  static void threadExited() {
    Binding.ofThread().release();
  }

  /** May come more than once, and the program's exit handlers may still use GL afterwards. */
  static void processExiting() {
    if (driver != null) {
      Driver.shutDown();
    }
  }

  private static final class DeviceOpener extends Thread {
    /** Drivers load LLVM and the like, which expect a main thread's stack. */
    private static final long STACK_BYTES = 8 << 20;

    DeviceOpener() {
      super(null, null, "Glaze start-up", STACK_BYTES);
    }

    @Override
    public void run() {
      open();
    }

    static void open() {
      try {
        driver = Driver.get();
      } catch (NoDeviceException e) {
        LoggerFactory.getLogger(Lifecycle.class).error("{}", e.getMessage());
      }
    }
  }
}
