package org.glazegl.frontend.state.compression;

import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutLong;

/** EAC: channels that are each a base and scaled offsets. It is also the alpha of ETC2. */
final class EacCodec implements BlockCodec {
  /** How the values are ranged. The two kinds with eleven bits are widened to sixteen. */
  enum Kind {
    ALPHA,
    UNSIGNED,
    SIGNED
  }

  /**
   * The four offsets upwards of each table, a digit each from the right. Downwards they are one
   * larger.
   */
  private static final int[] OFFSETS = {
    0xE852, 0xC962, 0xC741, 0xC531, 0xB752, 0xA862, 0xA763, 0xA742, 0x9751, 0x9741, 0x9731, 0x9641,
    0x9632, 0x9210, 0x8753, 0x8642
  };

  /**
   * The tables that the encoder uses: one with an offset of zero, and one that is evenly spaced.
   */
  private static final int FLAT_TABLE = 13;

  private static final int EVEN_TABLE = 15;
  private static final int EVEN_SPAN = 17;

  private final Kind kind;
  private final int firstChannel;
  private final int channels;
  private final Palette palette = new Palette();

  EacCodec(Kind kind, int channels) {
    this.kind = kind;
    this.firstChannel = kind == Kind.ALPHA ? 3 : 0;
    this.channels = channels;
  }

  /** Indices run down the columns, from the top bits. */
  private static int indexShift(int texel) {
    return 45 - 3 * (EXTENT * (texel % EXTENT) + texel / EXTENT);
  }

  @Override
  public void decode(long block, int[] texels) {
    for (int i = 0; i < channels; i++) {
      long bits = Long.reverseBytes(memGetLong(block + (long) Long.BYTES * i));
      int channel = firstChannel + i;
      int base = (int) (kind == Kind.SIGNED ? Math.max(bits >> 56, -127) : bits >>> 56);
      fillPalette(channel, base, (int) (bits >>> 52) & 15, (int) (bits >>> 48) & 15);
      for (int texel = 0; texel < TEXELS; texel++) {
        texels[4 * texel + channel] = palette.get((int) (bits >>> indexShift(texel)) & 7, channel);
      }
    }
  }

  private void fillPalette(int channel, int base, int multiplier, int table) {
    for (int index = 0; index < 8; index++) {
      int upwards = (OFFSETS[table] >> (4 * (index % 4))) & 15;
      int offset = index < 4 ? -upwards - 1 : upwards;
      int fine = 8 * base + offset * Math.max(8 * multiplier, 1);
      int value;
      if (kind == Kind.ALPHA) {
        value = Math.max(0, Math.min(base + offset * multiplier, 255));
      } else if (kind == Kind.UNSIGNED) {
        int clamped = Math.max(0, Math.min(fine + 4, 2047));
        value = (clamped << 5) | (clamped >> 6);
      } else {
        int magnitude = Math.min(Math.abs(fine), 1023);
        value = Integer.signum(fine) * ((magnitude << 5) | (magnitude >> 5));
      }
      palette.set(index, channel, value);
    }
  }

  @Override
  public void encode(int[] texels, long block) {
    for (int i = 0; i < channels; i++) {
      int channel = firstChannel + i;
      int least = Integer.MAX_VALUE;
      int greatest = Integer.MIN_VALUE;
      for (int texel = 0; texel < TEXELS; texel++) {
        int coarse =
            kind == Kind.ALPHA
                ? texels[4 * texel + channel]
                : texels[4 * texel + channel] >> Byte.SIZE;
        least = Math.min(least, coarse);
        greatest = Math.max(greatest, coarse);
      }
      int base = Math.max((least + greatest + 1) >> 1, -127);
      int multiplier = Math.max(1, Math.min((greatest - least + EVEN_SPAN - 1) / EVEN_SPAN, 15));
      int table = greatest - least <= 4 ? FLAT_TABLE : EVEN_TABLE;
      fillPalette(channel, base, multiplier, table);
      long bits = (long) base << 56 | (long) multiplier << 52 | (long) table << 48;
      for (int texel = 0; texel < TEXELS; texel++) {
        bits |= (long) palette.nearest(0xFF, texels, texel, channel, 1) << indexShift(texel);
      }
      memPutLong(block + (long) Long.BYTES * i, Long.reverseBytes(bits));
    }
  }
}
