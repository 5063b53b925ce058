package org.glazegl.frontend.state.pixel;

import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memGetDouble;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetShort;

/**
 * Turns a run of pixels into numbers, four for each pixel. Doubles hold every type's values
 * exactly.
 */
public final class PixelDecoder {
  private PixelDecoder() {}

  /**
   * Decodes {@code count} pixels from column {@code x} of a row. Missing colour components become
   * 0, 0, 0 and 1; a missing depth or stencil index is left alone, so that two images can share one
   * run.
   */
  public static void decode(PixelImage image, long row, int x, int count, double[] run) {
    PixelLayout layout = image.layout;
    if (layout.kind.isColor()) {
      for (int i = 0; i < 4 * count; i++) {
        run[i] = (i & 3) == Role.ALPHA ? 1 : 0;
      }
    }
    for (int element = 0; element < layout.components.length; element++) {
      int component = layout.components[element];
      if (component == Role.UNUSED) {
        continue;
      }
      int slot = component == Role.LUMINANCE ? Role.RED : component;
      long first = row + (long) x * layout.bytes;
      if (layout.type == PixelType.BITMAP) {
        for (int i = 0; i < count; i++) {
          run[4 * i + slot] = image.bit(row, x + i) ? 1 : 0;
        }
      } else if (layout.type.isPacked()) {
        decodeFields(image, element, first, count, run, slot);
      } else {
        decodeElements(
            image, element, first + (long) element * layout.type.bytes, count, run, slot);
      }
    }
    if (layout.hasLuminance()) {
      for (int i = 0; i < 4 * count; i += 4) {
        run[i + Role.GREEN] = run[i];
        run[i + Role.BLUE] = run[i];
      }
    }
  }

  private static void decodeElements(
      PixelImage image, int element, long first, int count, double[] run, int slot) {
    PixelType type = image.layout.type;
    boolean whole = image.layout.isWhole(element) || type.isFloatingPoint();
    double one = (double) type.greatest;
    for (int i = 0; i < count; i++) {
      long at = first + (long) i * image.layout.bytes;
      int word = type == PixelType.DOUBLE ? 0 : word(at, type.bytes, image.swapBytes);
      double value =
          switch (type) {
            case BYTE -> (byte) word;
            case SHORT -> (short) word;
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(word);
            case HALF_FLOAT -> SmallFloats.fromHalf(word);
            case FLOAT -> Float.intBitsToFloat(word);
            case DOUBLE -> memGetDouble(at);
            default -> word;
          };
      run[4 * i + slot] = whole ? value : value < -one ? -1 : value / one;
    }
  }

  private static void decodeFields(
      PixelImage image, int field, long first, int count, double[] run, int slot) {
    PixelType type = image.layout.type;
    int bits = type.bits[field];
    int shift = type.shifts[field] & 31;
    int mask = (int) ((1L << bits) - 1);
    double one = image.layout.isWhole(field) ? 1 : mask;
    long start = first + 4L * (type.shifts[field] >> 5);
    for (int i = 0; i < count; i++) {
      int word = word(start + (long) i * type.bytes, type.wordBytes(), image.swapBytes);
      int value = word >>> shift & mask;
      run[4 * i + slot] =
          switch (type) {
            case PACKED_10F_11F_11F_REV -> SmallFloats.fromUnsigned(value, bits - 5);
            case PACKED_5_9_9_9_REV -> SmallFloats.fromShared(word, shift);
            case PACKED_32F_24_8_REV -> field == 0 ? Float.intBitsToFloat(word) : value;
            default -> value / one;
          };
    }
  }

  private static int word(long at, int bytes, boolean swap) {
    if (bytes == 1) {
      return memGetByte(at) & 0xFF;
    }
    if (bytes == 2) {
      return (swap ? Short.reverseBytes(memGetShort(at)) : memGetShort(at)) & 0xFFFF;
    }
    return swap ? Integer.reverseBytes(memGetInt(at)) : memGetInt(at);
  }
}
