package org.glazegl.vk.type;

/** The source of one channel of a view. The ordinals are Vulkan's values. */
public enum Swizzle {
  IDENTITY,
  ZERO,
  ONE,
  R,
  G,
  B,
  A;

  /** The packed swizzle that changes nothing. */
  public static final int NONE = 0;

  /** Packs the sources of the four channels, three bits each, red lowest. */
  public static int pack(Swizzle r, Swizzle g, Swizzle b, Swizzle a) {
    return bits(r, R) | bits(g, G) << 3 | bits(b, B) << 6 | bits(a, A) << 9;
  }

  private static int bits(Swizzle source, Swizzle channel) {
    return source == channel ? 0 : source.ordinal();
  }
}
