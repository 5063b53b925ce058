package org.glazegl.frontend.state.pixel;

import static org.lwjgl.system.MemoryUtil.memCopy;

import org.jspecify.annotations.Nullable;

/**
 * Copies pixels in host memory from one layout to another. It takes the cheapest way that is exact:
 * a straight copy, a shuffle of bytes, or decoding and encoding in runs.
 */
public final class PixelConverter {
  /** How many pixels are decoded at once: few enough to stay in the first-level cache. */
  public static final int RUN = 256;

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
    } else if (ByteConverter.converts(source, target)
        && !changesValues(source.layout, target.layout, flags)) {
      ByteConverter.convert(source, target);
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
