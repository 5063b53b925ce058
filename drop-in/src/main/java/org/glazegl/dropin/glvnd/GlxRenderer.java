package org.glazegl.dropin.glvnd;

import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.Objects;
import org.glazegl.frontend.Driver;
import org.glazegl.vk.device.Capabilities;
import org.jspecify.annotations.Nullable;

/** {@code GLX_MESA_query_renderer}, from which programs learn the device's memory and kind. */
final class GlxRenderer {
  private static final int VENDOR_ID = 0x8183;
  private static final int DEVICE_ID = 0x8184;
  private static final int VERSION = 0x8185;
  private static final int ACCELERATED = 0x8186;
  private static final int VIDEO_MEMORY = 0x8187;
  private static final int UNIFIED_MEMORY = 0x8188;
  private static final int PREFERRED_PROFILE = 0x8189;
  private static final int CORE_VERSION = 0x818A;
  private static final int COMPATIBILITY_VERSION = 0x818B;
  private static final int ES_VERSION = 0x818C;
  private static final int ES2_VERSION = 0x818D;

  /** Vulkan numbers vendors without a PCI id from here up. */
  private static final int FIRST_KHRONOS_VENDOR = 0x10000;

  private static final int NO_PCI_ID = -1;

  private GlxRenderer() {}

  static boolean glXQueryRendererIntegerMESA(
      long display, int screen, int renderer, int name, long value) {
    Driver driver = renderer == 0 ? Lifecycle.driver() : null;
    int[] answers = driver == null ? null : integers(driver, name);
    for (int i = 0; answers != null && i < answers.length; i++) {
      memPutInt(value + (long) Integer.BYTES * i, answers[i]);
    }
    return answers != null;
  }

  static long glXQueryRendererStringMESA(long display, int screen, int renderer, int name) {
    Driver driver = renderer == 0 ? Lifecycle.driver() : null;
    if (driver == null || (name != VENDOR_ID && name != DEVICE_ID)) {
      return 0;
    }
    return StaticStrings.of(
        name == VENDOR_ID ? "Glaze" : "Glaze (" + driver.capabilities().name + ")");
  }

  static boolean glXQueryCurrentRendererIntegerMESA(int name, long value) {
    return Binding.ofThread().context() != null
        && glXQueryRendererIntegerMESA(0, 0, 0, name, value);
  }

  static long glXQueryCurrentRendererStringMESA(int name) {
    return Binding.ofThread().context() == null ? 0 : glXQueryRendererStringMESA(0, 0, 0, name);
  }

  private static int @Nullable [] integers(Driver driver, int name) {
    Capabilities device = driver.capabilities();
    boolean pci = device.vendorId < FIRST_KHRONOS_VENDOR;
    int[] version = {driver.version() / 10, driver.version() % 10};
    return switch (name) {
      case VENDOR_ID -> new int[] {pci ? device.vendorId : NO_PCI_ID};
      case DEVICE_ID -> new int[] {pci ? device.deviceId : NO_PCI_ID};
      case VERSION -> glazeVersion();
      case ACCELERATED -> new int[] {device.runsOnCpu ? 0 : 1};
      case VIDEO_MEMORY -> new int[] {(int) (device.memoryBytes >> 20)};
      case UNIFIED_MEMORY -> new int[] {device.unifiedMemory ? 1 : 0};
      case PREFERRED_PROFILE -> new int[] {ContextAttributes.COMPATIBILITY_PROFILE_BIT};
      case CORE_VERSION -> driver.version() >= 32 ? version : new int[2];
      case COMPATIBILITY_VERSION -> version;
      case ES_VERSION, ES2_VERSION -> new int[2];
      default -> null;
    };
  }

  private static int[] glazeVersion() {
    String text =
        Objects.requireNonNullElse(GlxRenderer.class.getPackage().getImplementationVersion(), "0");
    String[] parts = text.split("\\D+", 0);
    int[] numbers = new int[3];
    for (int i = 0; i < Math.min(parts.length, numbers.length); i++) {
      numbers[i] = Integer.parseInt(parts[i]);
    }
    return numbers;
  }
}
