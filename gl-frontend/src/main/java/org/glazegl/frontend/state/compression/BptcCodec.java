package org.glazegl.frontend.state.compression;

import static org.lwjgl.system.MemoryUtil.memGetByte;

import java.util.Arrays;

/** BPTC's normalised formats (BC7). */
final class BptcCodec implements BlockCodec {
  /**
   * The widths of a mode's fields. A low bit extends all the channels of an endpoint or a subset.
   */
  private record Mode(
      int subsets,
      int partition,
      int rotation,
      int selector,
      int color,
      int alpha,
      int endpointLowBit,
      int subsetLowBit,
      int index,
      int secondIndex) {}

  private static final Mode[] MODES = {
    new Mode(3, 4, 0, 0, 4, 0, 1, 0, 3, 0),
    new Mode(2, 6, 0, 0, 6, 0, 0, 1, 3, 0),
    new Mode(3, 6, 0, 0, 5, 0, 0, 0, 2, 0),
    new Mode(2, 6, 0, 0, 7, 0, 1, 0, 2, 0),
    new Mode(1, 0, 2, 1, 5, 6, 0, 0, 2, 3),
    new Mode(1, 0, 2, 0, 7, 8, 0, 0, 2, 2),
    new Mode(1, 0, 0, 0, 7, 7, 1, 0, 4, 0),
    new Mode(2, 6, 0, 0, 5, 5, 1, 0, 2, 0)
  };

  /** The mode that the encoder writes: one subset, with the most bits. */
  private static final int PLAIN_MODE = 6;

  private final BlockBits bits = new BlockBits();
  private final Palette palette = new Palette();
  private final int[] endpoints = new int[4 * 6];
  private final int[] indices = new int[TEXELS];

  @Override
  public void decode(long block, int[] texels) {
    int number = Integer.numberOfTrailingZeros(memGetByte(block));
    if (number >= MODES.length) {
      Arrays.fill(texels, 0);
      return;
    }
    Mode mode = MODES[number];
    bits.load(block);
    bits.read(number + 1);
    int partition = bits.read(mode.partition());
    int rotation = bits.read(mode.rotation());
    boolean swapsIndices = bits.read(mode.selector()) != 0;
    readEndpoints(mode);
    for (int texel = 0; texel < TEXELS; texel++) {
      indices[texel] =
          bits.read(mode.index() - (BptcTables.isAnchor(mode.subsets(), partition, texel) ? 1 : 0));
    }
    for (int texel = 0; texel < TEXELS; texel++) {
      int second =
          mode.secondIndex() == 0 ? 0 : bits.read(mode.secondIndex() - (texel == 0 ? 1 : 0));
      int first = 8 * BptcTables.subset(mode.subsets(), partition, texel);
      for (int channel = 0; channel < 4; channel++) {
        boolean usesSecond = mode.secondIndex() != 0 && (channel == 3) != swapsIndices;
        int rotated =
            rotation == 0
                ? channel
                : channel == 3 ? rotation - 1 : channel == rotation - 1 ? 3 : channel;
        texels[4 * texel + rotated] =
            BptcTables.interpolate(
                endpoints[first + channel],
                endpoints[first + 4 + channel],
                usesSecond ? second : indices[texel],
                usesSecond ? mode.secondIndex() : mode.index());
      }
    }
  }

  private void readEndpoints(Mode mode) {
    int count = 2 * mode.subsets();
    for (int channel = 0; channel < 4; channel++) {
      for (int endpoint = 0; endpoint < count; endpoint++) {
        endpoints[4 * endpoint + channel] = bits.read(channel < 3 ? mode.color() : mode.alpha());
      }
    }
    int extra = mode.endpointLowBit() | mode.subsetLowBit();
    int lowBit = 0;
    for (int endpoint = 0; endpoint < count; endpoint++) {
      lowBit = mode.endpointLowBit() != 0 || endpoint % 2 == 0 ? bits.read(extra) : lowBit;
      for (int channel = 0; channel < 4; channel++) {
        int width = channel < 3 ? mode.color() : mode.alpha();
        int at = 4 * endpoint + channel;
        endpoints[at] =
            width == 0 ? 255 : Palette.toByte((endpoints[at] << extra) | lowBit, width + extra);
      }
    }
  }

  @Override
  public void encode(int[] texels, long block) {
    int pair = Palette.farthestPair(texels, 4, ALL_TEXELS);
    for (int endpoint = 0; endpoint < 2; endpoint++) {
      int texel = 4 * (endpoint == 0 ? pair % TEXELS : pair / TEXELS);
      // Alpha gives the shared low bit, so that opaque stays opaque and clear stays clear.
      for (int channel = 0; channel < 4; channel++) {
        endpoints[4 * endpoint + channel] =
            (texels[texel + channel] & ~1) | (texels[texel + 3] & 1);
      }
    }
    for (int entry = 0; entry < 4 * 16; entry++) {
      palette.set(
          entry / 4,
          entry % 4,
          BptcTables.interpolate(endpoints[entry % 4], endpoints[4 + entry % 4], entry / 4, 4));
    }
    int first = palette.anchoredIndices(texels, 4, indices) ? 4 : 0;
    bits.clear();
    bits.write(1 << PLAIN_MODE, PLAIN_MODE + 1);
    for (int channel = 0; channel < 4; channel++) {
      bits.write(endpoints[first + channel] >> 1, 7);
      bits.write(endpoints[4 - first + channel] >> 1, 7);
    }
    bits.write(endpoints[first], 1);
    bits.write(endpoints[4 - first], 1);
    bits.writeIndices(indices);
    bits.store(block);
  }
}
