package org.glazegl.frontend.state.pixel;

import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutByte;
import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;

/**
 * The conversions from colours of one byte a component that need no arithmetic: to other orders and
 * sets of bytes, and by table to floats. They are most of what programs upload and read.
 */
final class ByteConverter {
  // A pixel is read into a long whose upper half has the two constant bytes.
  private static final long CONSTANT_BYTES = 0xFFL << 40;
  private static final int ZERO_SHIFT = 32;
  private static final int ONE_SHIFT = 40;

  private static final float[] UNIT = new float[256];

  static {
    for (int i = 0; i < UNIT.length; i++) {
      UNIT[i] = (float) (i / 255.0);
    }
  }

  private ByteConverter() {}

  static boolean converts(PixelImage source, PixelImage target) {
    PixelType to = target.layout.laneType;
    return source.layout.laneType == PixelType.UNSIGNED_BYTE
        && (to == PixelType.UNSIGNED_BYTE || to == PixelType.FLOAT)
        && source.layout.kind == PixelKind.COLOR
        && target.layout.kind == PixelKind.COLOR
        && !source.swapBytes
        && !target.swapBytes;
  }

  static void convert(PixelImage source, PixelImage target) {
    int lanes = target.layout.lanes.length;
    // Each byte of this says how far to shift a source pixel for one lane of the target.
    int shifts = 0;
    for (int lane = 0; lane < lanes; lane++) {
      shifts |= shift(source.layout, target.layout.lanes[lane]) << (8 * lane);
    }
    int from = source.layout.bytes;
    for (int z = 0; z < source.depth; z++) {
      for (int y = 0; y < source.height; y++) {
        long in = source.row(y, z);
        long out = target.row(y, z);
        if (target.layout.laneType == PixelType.FLOAT) {
          toFloats(in, from, out, lanes, shifts, source.width);
        } else if (lanes == 4) {
          toWords(in, from, out, shifts, source.width);
        } else {
          toBytes(in, from, out, lanes, shifts, source.width);
        }
      }
    }
  }

  private static int shift(PixelLayout source, int component) {
    int lane = component == Role.UNUSED ? -1 : source.laneOf(component);
    return lane >= 0
        ? 8 * lane
        : component == Role.ALPHA || component == Role.UNUSED ? ONE_SHIFT : ZERO_SHIFT;
  }

  /** Writes whole words in order, which suits upload memory that is not cached. */
  private static void toWords(long in, int from, long out, int shifts, int count) {
    // A word is read for each pixel, but for the last few, where that would pass the end of the
    // row.
    int whole = Math.max(count - 3 / from, 0);
    for (int x = 0; x < whole; x++) {
      memPutInt(out + 4L * x, shuffle(memGetInt(in + (long) x * from), shifts));
    }
    for (int x = whole; x < count; x++) {
      int pixel = 0;
      for (int lane = 0; lane < from; lane++) {
        pixel |= (memGetByte(in + (long) x * from + lane) & 0xFF) << (8 * lane);
      }
      memPutInt(out + 4L * x, shuffle(pixel, shifts));
    }
  }

  /** A shift of a long uses only the low six bits of its distance. */
  private static int shuffle(int word, int shifts) {
    long pixel = CONSTANT_BYTES | Integer.toUnsignedLong(word);
    return (int)
        ((pixel >>> shifts & 0xFF)
            | (pixel >>> (shifts >> 8) & 0xFF) << 8
            | (pixel >>> (shifts >> 16) & 0xFF) << 16
            | (pixel >>> (shifts >> 24)) << 24);
  }

  private static void toBytes(long in, int from, long out, int lanes, int shifts, int count) {
    for (int lane = 0; lane < lanes; lane++) {
      int shift = shifts >> (8 * lane) & 0xFF;
      for (int x = 0; x < count; x++) {
        memPutByte(out + (long) x * lanes + lane, (byte) component(in + (long) x * from, shift));
      }
    }
  }

  private static void toFloats(long in, int from, long out, int lanes, int shifts, int count) {
    for (int lane = 0; lane < lanes; lane++) {
      int shift = shifts >> (8 * lane) & 0xFF;
      for (int x = 0; x < count; x++) {
        memPutFloat(
            out + 4 * ((long) x * lanes + lane), UNIT[component(in + (long) x * from, shift)]);
      }
    }
  }

  private static int component(long pixel, int shift) {
    return (shift < ZERO_SHIFT
            ? memGetByte(pixel + (shift >> 3))
            : (int) (CONSTANT_BYTES >>> shift))
        & 0xFF;
  }
}
