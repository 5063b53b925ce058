package org.glazegl.shader.variant;

/**
 * What a shader does to the lookups of one sampler, where Vulkan has no sampler or view that acts
 * as GL's does. A fixup is a few bits, and the fixups of a stage's first samplers pack into a long.
 */
public final class SamplerFixup {
  /** How many of a stage's samplers can have a fixup. */
  public static final int MAX_SAMPLERS = 10;

  /**
   * Bit 0 for s, 1 for t and 2 for r: the coordinate is clamped to 0..1. A sampler that clamps to
   * the border then blends it in as GL_CLAMP does.
   */
  public static final int AXES = 7;

  /** Those coordinates are mirrored at 0 first, and kept off the border on that side. */
  public static final int MIRRORED = 8;

  /** Those coordinates may pass 1. */
  public static final int UNBOUNDED = 16;

  /**
   * The shader blends the nearest texels of one level, for a format that the device cannot filter.
   */
  public static final int FILTERED = 32;

  /**
   * For an integer sampler, which never filters: the texture is signed if it is not, and the
   * reverse.
   */
  public static final int OTHER_SIGN = FILTERED;

  // For a buffer texture, whose view has no swizzle: the components that its texels hold.
  public static final int ALPHA = 1;
  public static final int LUMINANCE = 2;
  public static final int LUMINANCE_ALPHA = 3;
  public static final int INTENSITY = 4;

  private static final int BITS = 6;

  private SamplerFixup() {}

  /** The bits for the sampler at a position in the linked stage's {@code samplers()}. */
  public static long pack(int sampler, int fixup) {
    return sampler < MAX_SAMPLERS ? (long) fixup << (BITS * sampler) : 0;
  }

  public static int of(long packed, int sampler) {
    return sampler < MAX_SAMPLERS ? (int) (packed >>> (BITS * sampler)) & ((1 << BITS) - 1) : 0;
  }
}
