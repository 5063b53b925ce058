package org.glazegl.vk.pipeline;

import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.vk.type.BlendFactor;
import org.glazegl.vk.type.BlendOp;

/** The blending and write mask of one attachment, packed into an {@code int}. */
public final class BlendWord {
  public static final int ENABLED = 1;
  public static final int MASK_SHIFT = 27;
  public static final int MASK_BITS = 0xF << MASK_SHIFT;

  private static final int SIDE_BITS = 13;

  private BlendWord() {}

  /** The bits of an enabled equation. */
  public static int equation(
      BlendFactor srcColor,
      BlendFactor dstColor,
      BlendOp colorOp,
      BlendFactor srcAlpha,
      BlendFactor dstAlpha,
      BlendOp alphaOp) {
    return ENABLED
        | side(srcColor, dstColor, colorOp) << 1
        | side(srcAlpha, dstAlpha, alphaOp) << (1 + SIDE_BITS);
  }

  private static int side(BlendFactor source, BlendFactor destination, BlendOp op) {
    return source.ordinal() | destination.ordinal() << 5 | op.ordinal() << 10;
  }

  /**
   * Writes the six values of a {@code VkColorBlendEquationEXT}, which a static attachment state has
   * too.
   */
  public static void writeEquation(int word, long address) {
    for (int side = 0; side < 2; side++, address += 3 * Integer.BYTES) {
      int bits = word >> (1 + side * SIDE_BITS);
      memPutInt(address, bits & 31);
      memPutInt(address + Integer.BYTES, bits >> 5 & 31);
      memPutInt(address + 2 * Integer.BYTES, bits >> 10 & 7);
    }
  }
}
