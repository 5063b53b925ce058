package org.glazegl.frontend.state.compression;

import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutLong;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The ETC2 colour formats. A block is two halves, each with a base colour that texels brighten or
 * darken. A difference between the bases that overflows in red, green or blue selects the T, H or
 * planar mode instead.
 */
final class Etc2Codec implements BlockCodec {
  private static final int[] SMALL_STEPS = {2, 5, 9, 13, 18, 24, 33, 47};
  private static final int[] LARGE_STEPS = {8, 17, 29, 42, 60, 80, 106, 183};
  private static final int[] DISTANCES = {3, 6, 11, 16, 23, 32, 41, 64};
  private static final int TRANSPARENT_INDEX = 2;

  /** Says "differential", or in a format with cutouts, which always is, "opaque". */
  private static final int MODE_BIT = 33;

  private static final int FLIP_BIT = 32;

  private final boolean cutouts;
  private final @Nullable EacCodec alpha;

  /** Four entries for each half. */
  private final Palette palette = new Palette();

  private long bits;

  Etc2Codec(boolean cutouts, boolean hasAlpha) {
    this.cutouts = cutouts;
    alpha = hasAlpha ? new EacCodec(EacCodec.Kind.ALPHA, 1) : null;
  }

  private int field(int lowest, int count) {
    return (int) (bits >>> lowest) & ((1 << count) - 1);
  }

  /** Indices run down the columns, with all the low bits before the high ones. */
  private static int indexShift(int texel) {
    return EXTENT * (texel % EXTENT) + texel / EXTENT;
  }

  private int firstBase(int channel) {
    return field(59 - 8 * channel, 5);
  }

  private int secondBase(int channel) {
    return firstBase(channel) + (field(56 - 8 * channel, 3) << 29 >> 29);
  }

  private boolean isDifferential() {
    return cutouts || field(MODE_BIT, 1) != 0;
  }

  private boolean isOpaque() {
    return !cutouts || field(MODE_BIT, 1) != 0;
  }

  private boolean overflows(int channel) {
    return isDifferential() && (secondBase(channel) & ~31) != 0;
  }

  @Override
  public void decode(long block, int[] texels) {
    bits = Long.reverseBytes(memGetLong(alpha == null ? block : block + Long.BYTES));
    if (overflows(0)) {
      fillT();
      readIndices(texels, false);
    } else if (overflows(1)) {
      fillH();
      readIndices(texels, false);
    } else if (overflows(2)) {
      decodePlanar(texels);
    } else {
      fillHalf(0);
      fillHalf(1);
      readIndices(texels, true);
    }
    if (alpha != null) {
      alpha.decode(block, texels);
    }
  }

  private void readIndices(int[] texels, boolean halves) {
    for (int texel = 0; texel < TEXELS; texel++) {
      int index = field(indexShift(texel), 1) | field(TEXELS + indexShift(texel), 1) << 1;
      int half = !halves ? 0 : field(FLIP_BIT, 1) != 0 ? texel / 8 : (texel % EXTENT) / 2;
      palette.copyTo(4 * half + index, texels, texel);
      if (index == TRANSPARENT_INDEX && !isOpaque()) {
        Arrays.fill(texels, 4 * texel, 4 * texel + 4, 0);
      }
    }
  }

  private void fillHalf(int half) {
    int color = 0;
    for (int channel = 0; channel < 3; channel++) {
      int base =
          isDifferential()
              ? Palette.toByte(half == 0 ? firstBase(channel) : secondBase(channel), 5)
              : Palette.toByte(field(60 - 8 * channel - 4 * half, 4), 4);
      color = (color << Byte.SIZE) | base;
    }
    int table = field(37 - 3 * half, 3);
    int small = isOpaque() ? SMALL_STEPS[table] : 0;
    paint(4 * half, color, small);
    paint(4 * half + 1, color, LARGE_STEPS[table]);
    paint(4 * half + 2, color, -small);
    paint(4 * half + 3, color, -LARGE_STEPS[table]);
  }

  private void fillT() {
    int first = widen(field(59, 2) << 2 | field(56, 2), field(52, 4), field(48, 4));
    int second = widen(field(44, 4), field(40, 4), field(36, 4));
    int distance = DISTANCES[field(34, 2) << 1 | field(32, 1)];
    paint(0, first, 0);
    paint(1, second, distance);
    paint(2, second, 0);
    paint(3, second, -distance);
  }

  private void fillH() {
    int first =
        widen(field(59, 4), field(56, 3) << 1 | field(52, 1), field(51, 1) << 3 | field(47, 3));
    int second = widen(field(43, 4), field(39, 4), field(35, 4));
    int distance = DISTANCES[field(34, 1) << 2 | field(32, 1) << 1 | (first >= second ? 1 : 0)];
    paint(0, first, distance);
    paint(1, first, -distance);
    paint(2, second, distance);
    paint(3, second, -distance);
  }

  /** Three channels of four bits, as 0xRRGGBB. */
  private static int widen(int red, int green, int blue) {
    return (red << 16 | green << 8 | blue) * 0x11;
  }

  private void paint(int index, int color, int step) {
    for (int channel = 0; channel < 3; channel++) {
      palette.set(index, channel, clamp(((color >> (16 - 8 * channel)) & 0xFF) + step));
    }
    palette.set(index, 3, 255);
  }

  private static int clamp(int value) {
    return Math.max(0, Math.min(value, 255));
  }

  private void decodePlanar(int[] texels) {
    Arrays.fill(texels, 255);
    plane(texels, 0, 6, field(57, 6), field(34, 5) << 1 | field(32, 1), field(13, 6));
    plane(texels, 1, 7, field(56, 1) << 6 | field(49, 6), field(25, 7), field(6, 7));
    plane(
        texels,
        2,
        6,
        field(48, 1) << 5 | field(43, 2) << 3 | field(39, 3),
        field(19, 6),
        field(0, 6));
  }

  private static void plane(
      int[] texels, int channel, int width, int origin, int right, int below) {
    int start = Palette.toByte(origin, width);
    int across = Palette.toByte(right, width) - start;
    int down = Palette.toByte(below, width) - start;
    for (int texel = 0; texel < TEXELS; texel++) {
      texels[4 * texel + channel] =
          clamp(((texel % EXTENT) * across + (texel / EXTENT) * down + 4 * start + 2) >> 2);
    }
  }

  /** Writes the differential mode, with the halves one above the other. */
  @Override
  public void encode(int[] texels, long block) {
    boolean opaque = true;
    for (int texel = 0; cutouts && texel < TEXELS; texel++) {
      opaque &= texels[4 * texel + 3] >= 128;
    }
    bits = 1L << FLIP_BIT | (opaque ? 1L << MODE_BIT : 0);
    for (int channel = 0; channel < 3; channel++) {
      int first = average(texels, 0, channel);
      int difference = Math.max(-4, Math.min(average(texels, 1, channel) - first, 3));
      bits |= (long) (first << 3 | (difference & 7)) << (56 - 8 * channel);
    }
    encodeHalf(texels, 0);
    encodeHalf(texels, 1);
    memPutLong(alpha == null ? block : block + Long.BYTES, Long.reverseBytes(bits));
    if (alpha != null) {
      alpha.encode(texels, block);
    }
  }

  private static int average(int[] texels, int half, int channel) {
    int sum = 0;
    for (int texel = 8 * half; texel < 8 * half + 8; texel++) {
      sum += texels[4 * texel + channel];
    }
    return Palette.fromByte(sum / 8, 5);
  }

  private void encodeHalf(int[] texels, int half) {
    int candidates = (isOpaque() ? 0b1111 : 0b1011) << (4 * half);
    long start = bits;
    long best = start;
    long least = Long.MAX_VALUE;
    for (long table = 0; table < SMALL_STEPS.length; table++) {
      bits = start | table << (37 - 3 * half);
      fillHalf(half);
      long error = 0;
      for (int texel = 8 * half; texel < 8 * half + 8; texel++) {
        int index = palette.nearest(candidates, texels, texel, 0, 3);
        error += palette.error(index, texels, texel, 0, 3);
        long stored = !isOpaque() && texels[4 * texel + 3] < 128 ? TRANSPARENT_INDEX : index % 4;
        bits |= ((stored & 1) | (stored >> 1) << TEXELS) << indexShift(texel);
      }
      if (error < least) {
        least = error;
        best = bits;
      }
    }
    bits = best;
  }
}
