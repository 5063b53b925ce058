package org.glazegl.frontend.state.pixel;

import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetShort;
import static org.lwjgl.system.MemoryUtil.memPutByte;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutShort;

import org.jspecify.annotations.Nullable;

/**
 * Copies pixels in host memory from one layout to another. It takes the cheapest way that is exact:
 * a straight copy, a shuffle of bytes, or decoding and encoding in runs.
 */
public final class PixelConverter {
  /** How many pixels are decoded at once: few enough to stay in the first-level cache. */
  public static final int RUN = 256;

  // A shuffle reads its pixel into a long whose upper half has the two constant bytes.
  private static final long CONSTANT_BYTES = 0xFFL << 40;
  private static final int ZERO_SHIFT = 32;
  private static final int ONE_SHIFT = 40;

  private final double[] run = new double[4 * RUN];

  /**
   * Converts all of {@code source} into {@code target}, which is at least as large. Depths and
   * stencil indices that the target lacks are dropped.
   *
   * @param flags those of {@link PixelEncoder}
   */
  public void convert(PixelImage source, PixelImage target, int flags) {
    if (isCopy(source, target, flags)) {
      copy(source, target);
    } else if (isShuffle(source, target, flags)) {
      shuffle(source, target);
    } else {
      recode(source, null, target, flags);
    }
  }

  /** Interleaves an image of depths with one of stencil indices. */
  public void merge(PixelImage depths, PixelImage stencils, PixelImage target) {
    recode(depths, stencils, target, 0);
  }

  /** Whether conversion would leave every byte as it is. */
  public static boolean isCopy(PixelImage source, PixelImage target, int flags) {
    return source.swapBytes == target.swapBytes && isCopy(source.layout, target.layout, flags);
  }

  public static boolean isCopy(PixelLayout source, PixelLayout target, int flags) {
    return source.copiesTo(target) && !changesValues(source, target, flags);
  }

  private static boolean changesValues(PixelLayout source, PixelLayout target, int flags) {
    boolean exceedsUnit =
        source.kind != PixelKind.INTEGER
            && (source.type.isFloatingPoint() || source.type.isSignedInteger());
    boolean hasMoreThanRed = source.laneOf(Role.GREEN) >= 0 || source.laneOf(Role.BLUE) >= 0;
    return (flags & PixelEncoder.COUNTS) != 0
        || ((flags & PixelEncoder.CLAMP) != 0 && exceedsUnit)
        || ((flags & PixelEncoder.SUM_LUMINANCE) != 0 && target.hasLuminance() && hasMoreThanRed);
  }

  private static void copy(PixelImage source, PixelImage target) {
    long rowBytes = source.layout.rowBytes(source.width);
    boolean contiguous = source.rowPitch == rowBytes && target.rowPitch == rowBytes;
    for (int z = 0; z < source.depth; z++) {
      if (contiguous) {
        memCopy(source.row(0, z), target.row(0, z), rowBytes * source.height);
      } else {
        for (int y = 0; y < source.height; y++) {
          memCopy(source.row(y, z), target.row(y, z), rowBytes);
        }
      }
    }
  }

  private static boolean isShuffle(PixelImage source, PixelImage target, int flags) {
    return hasPlainBytes(source)
        && hasPlainBytes(target)
        && !changesValues(source.layout, target.layout, flags);
  }

  private static boolean hasPlainBytes(PixelImage image) {
    return image.layout.laneType == PixelType.UNSIGNED_BYTE
        && image.layout.kind == PixelKind.COLOR
        && !image.swapBytes;
  }

  private static void shuffle(PixelImage source, PixelImage target) {
    int from = source.layout.bytes;
    int to = target.layout.bytes;
    int first = shift(source.layout, target.layout, 0);
    int second = shift(source.layout, target.layout, 1);
    int third = shift(source.layout, target.layout, 2);
    int fourth = shift(source.layout, target.layout, 3);
    for (int z = 0; z < source.depth; z++) {
      for (int y = 0; y < source.height; y++) {
        long in = source.row(y, z);
        long out = target.row(y, z);
        for (int x = 0; x < source.width; x++, in += from, out += to) {
          long pixel = CONSTANT_BYTES | load(in, from);
          store(
              out,
              to,
              (int)
                  ((pixel >>> first & 0xFF)
                      | (pixel >>> second & 0xFF) << 8
                      | (pixel >>> third & 0xFF) << 16
                      | (pixel >>> fourth) << 24));
        }
      }
    }
  }

  private static int shift(PixelLayout source, PixelLayout target, int lane) {
    int component = lane < target.lanes.length ? target.lanes[lane] : Role.UNUSED;
    int sourceLane = component == Role.UNUSED ? -1 : source.laneOf(component);
    return sourceLane >= 0
        ? 8 * sourceLane
        : component == Role.ALPHA || component == Role.UNUSED ? ONE_SHIFT : ZERO_SHIFT;
  }

  private static long load(long at, int bytes) {
    return switch (bytes) {
      case 1 -> memGetByte(at) & 0xFFL;
      case 2 -> memGetShort(at) & 0xFFFFL;
      case 3 -> (memGetShort(at) & 0xFFFFL) | (memGetByte(at + 2) & 0xFFL) << 16;
      default -> memGetInt(at) & 0xFFFFFFFFL;
    };
  }

  private static void store(long at, int bytes, int pixel) {
    switch (bytes) {
      case 1 -> memPutByte(at, (byte) pixel);
      case 2 -> memPutShort(at, (short) pixel);
      case 3 -> {
        memPutShort(at, (short) pixel);
        memPutByte(at + 2, (byte) (pixel >> 16));
      }
      default -> memPutInt(at, pixel);
    }
  }

  private void recode(
      PixelImage source, @Nullable PixelImage stencils, PixelImage target, int flags) {
    for (int z = 0; z < source.depth; z++) {
      for (int y = 0; y < source.height; y++) {
        for (int x = 0; x < source.width; x += RUN) {
          int count = Math.min(RUN, source.width - x);
          PixelDecoder.decode(source, source.row(y, z), x, count, run);
          if (stencils != null) {
            PixelDecoder.decode(stencils, stencils.row(y, z), x, count, run);
          }
          PixelEncoder.encode(run, count, target, target.row(y, z), x, flags);
        }
      }
    }
  }
}
