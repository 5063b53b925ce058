package org.glazegl.frontend.state.pixel;

import static org.lwjgl.system.MemoryUtil.memPutByte;
import static org.lwjgl.system.MemoryUtil.memPutDouble;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutShort;

/** Writes a run of decoded pixels in any layout, with GL's final conversion. */
public final class PixelEncoder {
  /** Colours and depths are clamped to [0, 1], whatever the type could hold. */
  public static final int CLAMP = 1;

  /** Luminance is the sum of red, green and blue, as glReadPixels has it, rather than red. */
  public static final int SUM_LUMINANCE = 2;

  /** The numbers are counts, which are cut to the type's range but not scaled to it. */
  public static final int COUNTS = 4;

  private PixelEncoder() {}

  /** Encodes {@code count} pixels at column {@code x} of a row. */
  public static void encode(double[] run, int count, PixelImage image, long row, int x, int flags) {
    PixelLayout layout = image.layout;
    long first = row + (long) x * layout.bytes;
    if (layout.type == PixelType.BITMAP) {
      for (int i = 0; i < count; i++) {
        image.setBit(row, x + i, ((long) run[4 * i + layout.components[0]] & 1) != 0);
      }
    } else if (layout.type.isPacked()) {
      for (int i = 0; i < count; i++) {
        encodePacked(run, 4 * i, image, first + (long) i * layout.bytes, flags);
      }
    } else {
      for (int element = 0; element < layout.components.length; element++) {
        encodeElements(
            run, count, image, element, first + (long) element * layout.type.bytes, flags);
      }
    }
  }

  private static void encodeElements(
      double[] run, int count, PixelImage image, int element, long first, int flags) {
    PixelLayout layout = image.layout;
    PixelType type = layout.type;
    for (int i = 0; i < count; i++) {
      long at = first + (long) i * layout.bytes;
      double value = value(run, 4 * i, layout, element, flags);
      if (type == PixelType.DOUBLE) {
        memPutDouble(at, value);
      } else {
        int word =
            type == PixelType.FLOAT
                ? Float.floatToRawIntBits((float) value)
                : type == PixelType.HALF_FLOAT
                    ? SmallFloats.toHalf(value)
                    : quantize(value, layout, element, type.greatest, flags);
        putWord(at, type.bytes, word, image.swapBytes);
      }
    }
  }

  private static void encodePacked(double[] run, int pixel, PixelImage image, long at, int flags) {
    PixelLayout layout = image.layout;
    PixelType type = layout.type;
    int word = 0;
    if (type == PixelType.PACKED_5_9_9_9_REV) {
      word =
          SmallFloats.toShared(
              value(run, pixel, layout, 0, flags),
              value(run, pixel, layout, 1, flags),
              value(run, pixel, layout, 2, flags));
    } else if (type == PixelType.PACKED_32F_24_8_REV) {
      word = Float.floatToRawIntBits((float) value(run, pixel, layout, 0, flags));
      putWord(
          at + 4, 4, quantize(run[pixel + Role.STENCIL], layout, 1, 0xFF, flags), image.swapBytes);
    } else {
      for (int field = 0; field < type.bits.length; field++) {
        double value = value(run, pixel, layout, field, flags);
        int bits = type.bits[field];
        word |=
            (type.isFloatingPoint()
                    ? SmallFloats.toUnsigned(value, bits - 5)
                    : quantize(value, layout, field, (1L << bits) - 1, flags))
                << type.shifts[field];
      }
    }
    putWord(at, type.wordBytes(), word, image.swapBytes);
  }

  private static double value(double[] run, int pixel, PixelLayout layout, int element, int flags) {
    int component = layout.components[element];
    double value;
    if (component < Role.LUMINANCE) {
      value = run[pixel + component];
    } else if (component == Role.UNUSED) {
      return 1;
    } else {
      value =
          (flags & SUM_LUMINANCE) != 0 ? run[pixel] + run[pixel + 1] + run[pixel + 2] : run[pixel];
    }
    return (flags & CLAMP) == 0 || layout.isWhole(element)
        ? value
        : value > 0 ? Math.min(value, 1) : 0;
  }

  private static int quantize(
      double value, PixelLayout layout, int element, long greatest, int flags) {
    if (layout.isIndex(element)) {
      return (int) ((long) Math.floor(value) & greatest);
    }
    boolean whole = layout.kind == PixelKind.INTEGER || (flags & COUNTS) != 0;
    long least = !layout.type.isSignedInteger() ? 0 : whole ? -greatest - 1 : -greatest;
    return (int)
        Math.max(
            least, Math.min((long) Math.rint(whole ? value : value * (double) greatest), greatest));
  }

  private static void putWord(long at, int bytes, int word, boolean swap) {
    if (bytes == 1) {
      memPutByte(at, (byte) word);
    } else if (bytes == 2) {
      memPutShort(at, swap ? Short.reverseBytes((short) word) : (short) word);
    } else {
      memPutInt(at, swap ? Integer.reverseBytes(word) : word);
    }
  }
}
