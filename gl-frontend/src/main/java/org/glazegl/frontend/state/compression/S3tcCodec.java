package org.glazegl.frontend.state.compression;

import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutLong;

/** The S3TC formats: two 5:6:5 colours and those between them, after the alpha if there is any. */
final class S3tcCodec implements BlockCodec {
  /** How a format stores alpha. */
  enum Alpha {
    NONE,
    /** One index stands for transparent black. */
    CUTOUT,
    /** Four bits for each texel, as in DXT3. */
    EXPLICIT,
    /** As in DXT5. */
    RAMP
  }

  private static final int[] SHIFTS = {11, 5, 0};
  private static final int[] WIDTHS = {5, 6, 5};

  private final Alpha alpha;
  private final int colorOffset;
  private final Palette palette = new Palette();
  private final RampCodec ramp = new RampCodec(3, 1, false);

  S3tcCodec(Alpha alpha) {
    this.alpha = alpha;
    colorOffset = alpha == Alpha.EXPLICIT || alpha == Alpha.RAMP ? Long.BYTES : 0;
  }

  @Override
  public void decode(long block, int[] texels) {
    long bits = memGetLong(block + colorOffset);
    fillPalette((int) bits & 0xFFFF, (int) bits >>> 16);
    for (int texel = 0; texel < TEXELS; texel++) {
      palette.copyTo((int) (bits >>> (32 + 2 * texel)) & 3, texels, texel);
      if (alpha == Alpha.EXPLICIT) {
        texels[4 * texel + 3] = Palette.toByte((int) (memGetLong(block) >>> (4 * texel)) & 15, 4);
      }
    }
    if (alpha == Alpha.RAMP) {
      ramp.decode(block, texels);
    }
  }

  /** Returns whether there are four colours, rather than three and black. */
  private boolean fillPalette(int first, int second) {
    boolean four = first > second || colorOffset != 0;
    for (int channel = 0; channel < 3; channel++) {
      int mask = (1 << WIDTHS[channel]) - 1;
      int from = Palette.toByte((first >> SHIFTS[channel]) & mask, WIDTHS[channel]);
      int to = Palette.toByte((second >> SHIFTS[channel]) & mask, WIDTHS[channel]);
      palette.set(0, channel, from);
      palette.set(1, channel, to);
      palette.set(2, channel, four ? (2 * from + to) / 3 : (from + to) / 2);
      palette.set(3, channel, four ? (from + 2 * to) / 3 : 0);
    }
    for (int index = 0; index < 4; index++) {
      palette.set(index, 3, index == 3 && !four && alpha == Alpha.CUTOUT ? 0 : 255);
    }
    return four;
  }

  @Override
  public void encode(int[] texels, long block) {
    int visible = 0;
    long nibbles = 0;
    for (int texel = 0; texel < TEXELS; texel++) {
      visible |= alpha != Alpha.CUTOUT || texels[4 * texel + 3] >= 128 ? 1 << texel : 0;
      nibbles |= (long) Palette.fromByte(texels[4 * texel + 3], 4) << (4 * texel);
    }
    if (alpha == Alpha.EXPLICIT) {
      memPutLong(block, nibbles);
    } else if (alpha == Alpha.RAMP) {
      ramp.encode(texels, block);
    }
    int pair = Palette.farthestPair(texels, 3, visible);
    int one = pack(texels, pair % TEXELS);
    int other = pack(texels, pair / TEXELS);
    // The order of the endpoints says whether the last index is transparent.
    int first = visible == ALL_TEXELS ? Math.max(one, other) : Math.min(one, other);
    int second = one + other - first;
    int candidates = fillPalette(first, second) ? 0b1111 : 0b0111;
    long bits = first | (long) second << 16;
    for (int texel = 0; texel < TEXELS; texel++) {
      long index =
          ((visible >> texel) & 1) == 0 ? 3 : palette.nearest(candidates, texels, texel, 0, 3);
      bits |= index << (32 + 2 * texel);
    }
    memPutLong(block + colorOffset, bits);
  }

  private static int pack(int[] texels, int texel) {
    int color = 0;
    for (int channel = 0; channel < 3; channel++) {
      color |= Palette.fromByte(texels[4 * texel + channel], WIDTHS[channel]) << SHIFTS[channel];
    }
    return color;
  }
}
