package org.glazegl.frontend.state.pixel;

import static org.lwjgl.opengl.GL11.GL_BITMAP;
import static org.lwjgl.opengl.GL11.GL_BYTE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_SHORT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_BYTE_2_3_3_REV;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_BYTE_3_3_2;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_10_10_10_2;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_8_8_8_8;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_SHORT_1_5_5_5_REV;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_SHORT_4_4_4_4;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_SHORT_4_4_4_4_REV;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_SHORT_5_5_5_1;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_SHORT_5_6_5;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_SHORT_5_6_5_REV;
import static org.lwjgl.opengl.GL30.GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
import static org.lwjgl.opengl.GL30.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_10F_11F_11F_REV;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_24_8;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_5_9_9_9_REV;

import org.jspecify.annotations.Nullable;

/** The data type of an image: one element for each component, or one packed word for the pixel. */
public enum PixelType {
  UNSIGNED_BYTE(1, 0xFF),
  BYTE(1, 0x7F),
  UNSIGNED_SHORT(2, 0xFFFF),
  SHORT(2, 0x7FFF),
  UNSIGNED_INT(4, 0xFFFFFFFFL),
  INT(4, 0x7FFFFFFF),
  HALF_FLOAT(2, 1),
  FLOAT(4, 1),
  /** Has no GL name: it carries depths and indices between stages without loss. */
  DOUBLE(8, 1),
  BITMAP(1, 1),
  PACKED_3_3_2(1, false, 3, 3, 2),
  PACKED_2_3_3_REV(1, true, 3, 3, 2),
  PACKED_5_6_5(2, false, 5, 6, 5),
  PACKED_5_6_5_REV(2, true, 5, 6, 5),
  PACKED_4_4_4_4(2, false, 4, 4, 4, 4),
  PACKED_4_4_4_4_REV(2, true, 4, 4, 4, 4),
  PACKED_5_5_5_1(2, false, 5, 5, 5, 1),
  PACKED_1_5_5_5_REV(2, true, 5, 5, 5, 1),
  PACKED_8_8_8_8(4, false, 8, 8, 8, 8),
  PACKED_8_8_8_8_REV(4, true, 8, 8, 8, 8),
  PACKED_10_10_10_2(4, false, 10, 10, 10, 2),
  PACKED_2_10_10_10_REV(4, true, 10, 10, 10, 2),
  PACKED_10F_11F_11F_REV(4, true, 11, 11, 10),
  PACKED_5_9_9_9_REV(4, true, 9, 9, 9),
  PACKED_24_8(4, false, 24, 8),
  /** Has no GL name: it is how Vulkan copies 24-bit depth. */
  PACKED_X8_24(4, true, 24),
  /** A float, then a word with the stencil index in its low byte. */
  PACKED_32F_24_8_REV(8, true, 32, 8);

  /** The size of an element, or of a packed pixel. */
  public final int bytes;

  /** The value of an unpacked element that stands for 1. */
  final long greatest;

  /**
   * The width and position of each field of a packed word, in the order of the format's components.
   */
  final int[] bits;

  final int[] shifts;

  PixelType(int bytes, long greatest) {
    this.bytes = bytes;
    this.greatest = greatest;
    bits = new int[0];
    shifts = bits;
  }

  PixelType(int bytes, boolean firstIsLowest, int... bits) {
    this.bytes = bytes;
    this.bits = bits;
    greatest = 1;
    shifts = new int[bits.length];
    int used = 0;
    for (int i = 0; i < bits.length; i++) {
      shifts[i] = firstIsLowest ? used : 8 * bytes - used - bits[i];
      used += bits[i];
    }
  }

  public static @Nullable PixelType of(int type) {
    return switch (type) {
      case GL_UNSIGNED_BYTE -> UNSIGNED_BYTE;
      case GL_BYTE -> BYTE;
      case GL_UNSIGNED_SHORT -> UNSIGNED_SHORT;
      case GL_SHORT -> SHORT;
      case GL_UNSIGNED_INT -> UNSIGNED_INT;
      case GL_INT -> INT;
      case GL_HALF_FLOAT -> HALF_FLOAT;
      case GL_FLOAT -> FLOAT;
      case GL_BITMAP -> BITMAP;
      case GL_UNSIGNED_BYTE_3_3_2 -> PACKED_3_3_2;
      case GL_UNSIGNED_BYTE_2_3_3_REV -> PACKED_2_3_3_REV;
      case GL_UNSIGNED_SHORT_5_6_5 -> PACKED_5_6_5;
      case GL_UNSIGNED_SHORT_5_6_5_REV -> PACKED_5_6_5_REV;
      case GL_UNSIGNED_SHORT_4_4_4_4 -> PACKED_4_4_4_4;
      case GL_UNSIGNED_SHORT_4_4_4_4_REV -> PACKED_4_4_4_4_REV;
      case GL_UNSIGNED_SHORT_5_5_5_1 -> PACKED_5_5_5_1;
      case GL_UNSIGNED_SHORT_1_5_5_5_REV -> PACKED_1_5_5_5_REV;
      case GL_UNSIGNED_INT_8_8_8_8 -> PACKED_8_8_8_8;
      case GL_UNSIGNED_INT_8_8_8_8_REV -> PACKED_8_8_8_8_REV;
      case GL_UNSIGNED_INT_10_10_10_2 -> PACKED_10_10_10_2;
      case GL_UNSIGNED_INT_2_10_10_10_REV -> PACKED_2_10_10_10_REV;
      case GL_UNSIGNED_INT_10F_11F_11F_REV -> PACKED_10F_11F_11F_REV;
      case GL_UNSIGNED_INT_5_9_9_9_REV -> PACKED_5_9_9_9_REV;
      case GL_UNSIGNED_INT_24_8 -> PACKED_24_8;
      case GL_FLOAT_32_UNSIGNED_INT_24_8_REV -> PACKED_32F_24_8_REV;
      default -> null;
    };
  }

  public boolean isPacked() {
    return bits.length > 0;
  }

  public boolean isFloatingPoint() {
    return this == HALF_FLOAT
        || this == FLOAT
        || this == DOUBLE
        || this == PACKED_10F_11F_11F_REV
        || this == PACKED_5_9_9_9_REV
        || this == PACKED_32F_24_8_REV;
  }

  public boolean isSignedInteger() {
    return this == BYTE || this == SHORT || this == INT;
  }

  /**
   * The unit that byte swapping reverses, and that offsets into a pixel buffer are multiples of.
   */
  public int wordBytes() {
    return this == PACKED_32F_24_8_REV ? 4 : bytes;
  }
}
