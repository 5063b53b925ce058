package org.glazegl.frontend.state.compression;

/** The colours that a block's indices choose between. */
final class Palette {
  private static final int MAX_ENTRIES = 16;

  private final int[] colors = new int[4 * MAX_ENTRIES];

  int get(int index, int channel) {
    return colors[4 * index + channel];
  }

  void set(int index, int channel, int value) {
    colors[4 * index + channel] = value;
  }

  void copyTo(int index, int[] texels, int texel) {
    System.arraycopy(colors, 4 * index, texels, 4 * texel, 4);
  }

  /** The squared distance between an entry and a texel, over some consecutive channels. */
  long error(int index, int[] texels, int texel, int firstChannel, int channels) {
    return distance(colors, 4 * index + firstChannel, texels, 4 * texel + firstChannel, channels);
  }

  /** The nearest to a texel of the entries whose bits are set in {@code candidates}. */
  int nearest(int candidates, int[] texels, int texel, int firstChannel, int channels) {
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int rest = candidates; rest != 0; rest &= rest - 1) {
      int index = Integer.numberOfTrailingZeros(rest);
      long error = error(index, texels, texel, firstChannel, channels);
      if (error < least) {
        least = error;
        best = index;
      }
    }
    return best;
  }

  /**
   * Picks among all the entries for each texel. BPTC has no room for the first index's top bit, so
   * this returns whether the endpoints must change places to make that 0.
   */
  boolean anchoredIndices(int[] texels, int channels, int[] indices) {
    int flip = 0;
    for (int texel = 0; texel < BlockCodec.TEXELS; texel++) {
      int index = nearest((1 << MAX_ENTRIES) - 1, texels, texel, 0, channels);
      flip = texel == 0 && index >= MAX_ENTRIES / 2 ? MAX_ENTRIES - 1 : flip;
      indices[texel] = index ^ flip;
    }
    return flip != 0;
  }

  /** The two of the texels in a mask that differ most, as {@code first + TEXELS * second}. */
  static int farthestPair(int[] texels, int channels, int mask) {
    int best = 0;
    long greatest = -1;
    for (int firsts = mask; firsts != 0; firsts &= firsts - 1) {
      int first = Integer.numberOfTrailingZeros(firsts);
      for (int seconds = firsts; seconds != 0; seconds &= seconds - 1) {
        int second = Integer.numberOfTrailingZeros(seconds);
        long distance = distance(texels, 4 * first, texels, 4 * second, channels);
        if (distance > greatest) {
          greatest = distance;
          best = first + BlockCodec.TEXELS * second;
        }
      }
    }
    return best;
  }

  private static long distance(int[] first, int firstAt, int[] second, int secondAt, int channels) {
    long sum = 0;
    for (int channel = 0; channel < channels; channel++) {
      long difference = first[firstAt + channel] - (long) second[secondAt + channel];
      sum += difference * difference;
    }
    return sum;
  }

  /** Widens a value of four to eight bits to a byte, by repeating its top bits. */
  static int toByte(int value, int bits) {
    return (value << (Byte.SIZE - bits)) | (value >> (2 * bits - Byte.SIZE));
  }

  /** The value of so many bits that is nearest to a byte. */
  static int fromByte(int value, int bits) {
    return (value * ((1 << bits) - 1) + 127) / 255;
  }
}
