package org.glazegl.tests.harness;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;

/** Lets the tests run while GLAZE_DISABLE makes the device pose as a lesser one. */
public final class Poses {
  private static final List<String> DISABLED =
      List.of(System.getenv().getOrDefault("GLAZE_DISABLE", "").split(",", -1));

  private Poses() {}

  /** Skips a test of what the manual says is missing without a Vulkan extension. */
  public static void assumeExtension(String name) {
    assumeFalse(DISABLED.contains("extensions") || DISABLED.contains(name), name + " is disabled");
  }

  /** Skips a test whose context was refused only because the pose earns a lower version. */
  public static void assumeVersionEarned(String refusal) {
    assumeFalse(!DISABLED.get(0).isEmpty() && refusal.contains("on this device"), refusal);
  }

  /** Skips a test whose program needs more than the GL 2.1 that a bare device earns. */
  public static void assumeGl3() {
    assumeExtension("VK_EXT_transform_feedback");
  }
}
