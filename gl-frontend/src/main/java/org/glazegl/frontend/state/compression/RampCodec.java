package org.glazegl.frontend.state.compression;

import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutLong;

/** Channels that are each a ramp between two bytes: RGTC, and the alpha of DXT5. */
final class RampCodec implements BlockCodec {
  private static final int INDEX_SHIFT = 16;

  private final int firstChannel;
  private final int channels;
  private final boolean signed;
  private final Palette palette = new Palette();

  RampCodec(int firstChannel, int channels, boolean signed) {
    this.firstChannel = firstChannel;
    this.channels = channels;
    this.signed = signed;
  }

  @Override
  public void decode(long block, int[] texels) {
    for (int i = 0; i < channels; i++) {
      long bits = memGetLong(block + (long) Long.BYTES * i);
      int channel = firstChannel + i;
      fillPalette(channel, endpoint(bits), endpoint(bits >> Byte.SIZE));
      for (int texel = 0; texel < TEXELS; texel++) {
        texels[4 * texel + channel] =
            palette.get((int) (bits >>> (INDEX_SHIFT + 3 * texel)) & 7, channel);
      }
    }
  }

  private int endpoint(long bits) {
    return signed ? (byte) bits : (int) bits & 0xFF;
  }

  private void fillPalette(int channel, int first, int second) {
    int steps = first > second ? 7 : 5;
    int least = signed ? -127 : 0;
    int from = Math.max(first, least);
    int to = Math.max(second, least);
    palette.set(0, channel, from);
    palette.set(1, channel, to);
    palette.set(6, channel, least);
    palette.set(7, channel, signed ? 127 : 255);
    for (int step = 1; step < steps; step++) {
      palette.set(
          step + 1, channel, Math.round((from * (steps - step) + to * step) / (float) steps));
    }
  }

  @Override
  public void encode(int[] texels, long block) {
    for (int i = 0; i < channels; i++) {
      int channel = firstChannel + i;
      int least = Integer.MAX_VALUE;
      int greatest = Integer.MIN_VALUE;
      for (int texel = 0; texel < TEXELS; texel++) {
        least = Math.min(least, texels[4 * texel + channel]);
        greatest = Math.max(greatest, texels[4 * texel + channel]);
      }
      fillPalette(channel, greatest, least);
      long bits = (greatest & 0xFF) | (least & 0xFF) << Byte.SIZE;
      for (int texel = 0; texel < TEXELS; texel++) {
        bits |=
            (long) palette.nearest(0xFF, texels, texel, channel, 1) << (INDEX_SHIFT + 3 * texel);
      }
      memPutLong(block + (long) Long.BYTES * i, bits);
    }
  }
}
