package org.glazegl.frontend.api.framebuffer;

/**
 * Vulkan's standard sample locations. Row 0 of an image is GL's bottom row, so they need no flip.
 */
final class SamplePositions {
  private static final int GRID = 16;

  /**
   * For 1, 2, 4, 8 and 16 samples: the x and y of each, as hexadecimal digits that count
   * sixteenths.
   */
  private static final String[] PATTERNS = {
    "88", "cc44", "62e62aae", "957bd9533d17bff1", "99755ac736addbb36e81422c08f4ef10"
  };

  private SamplePositions() {}

  /**
   * The x (0) or y (1) of a sample within its pixel. Counts that have no standard pattern report
   * the centre.
   */
  static float coordinate(int samples, int index, int axis) {
    int pattern = Integer.numberOfTrailingZeros(samples);
    return pattern < PATTERNS.length
        ? (float) Character.digit(PATTERNS[pattern].charAt(2 * index + axis), GRID) / GRID
        : 0.5f;
  }
}
