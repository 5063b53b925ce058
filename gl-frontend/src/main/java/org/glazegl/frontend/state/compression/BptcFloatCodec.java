package org.glazegl.frontend.state.compression;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** BPTC's floating-point formats (BC6H). Channels are the bits of half floats. */
final class BptcFloatCodec implements BlockCodec {
  /**
   * @param relative whether later endpoints are differences from the first
   * @param fields the order of the endpoints' bits: channel, endpoint, lowest bit and count, the
   *     last two in hexadecimal
   */
  private record Mode(int endpointBits, boolean relative, String fields) {}

  private static final @Nullable Mode[] MODES = new Mode[32];

  static {
    MODES[0] =
        new Mode(
            10,
            true,
            "g241 b241 b341 r00A g00A b00A r105 g341 g204 g105 b301 g304 b105 b311 b204 r205 b321 r305 b331");
    MODES[1] =
        new Mode(
            7,
            true,
            "g251 g341 g351 r007 b301 b311 b241 g007 b251 b321 g241 b007 b331 b351 b341 r106 g204 g106 g304 b106 b204 r206 r306");
    MODES[2] =
        new Mode(
            11,
            true,
            "r00A g00A b00A r105 r0A1 g204 g104 g0A1 b301 g304 b104 b0A1 b311 b204 r205 b321 r305 b331");
    MODES[6] =
        new Mode(
            11,
            true,
            "r00A g00A b00A r104 r0A1 g341 g204 g105 g0A1 g304 b104 b0A1 b311 b204 r204 b301 b321 r304 g241 b331");
    MODES[10] =
        new Mode(
            11,
            true,
            "r00A g00A b00A r104 r0A1 b241 g204 g104 g0A1 b301 g304 b105 b0A1 b204 r204 b311 b321 r304 b341 b331");
    MODES[14] =
        new Mode(
            9,
            true,
            "r009 b241 g009 g241 b009 b341 r105 g341 g204 g105 b301 g304 b105 b311 b204 r205 b321 r305 b331");
    MODES[18] =
        new Mode(
            8,
            true,
            "r008 g341 b241 g008 b321 g241 b008 b331 b341 r106 g204 g105 b301 g304 b105 b311 b204 r206 r306");
    MODES[22] =
        new Mode(
            8,
            true,
            "r008 b301 b241 g008 g251 g241 b008 g351 b341 r105 g341 g204 g106 g304 b105 b311 b204 r205 b321 r305 b331");
    MODES[26] =
        new Mode(
            8,
            true,
            "r008 b311 b241 g008 b251 g241 b008 b351 b341 r105 g341 g204 g105 b301 g304 b106 b204 r205 b321 r305 b331");
    MODES[30] =
        new Mode(
            6,
            false,
            "r006 g341 b301 b311 b241 g006 g251 b251 b321 g241 b006 g351 b331 b351 b341 r106 g204 g106 g304 b106 b204 r206 r306");
    MODES[3] = new Mode(10, false, "r00A g00A b00A r10A g10A b10A");
    MODES[7] = new Mode(11, true, "r00A g00A b00A r109 r0A1 g109 g0A1 b109 b0A1");
    MODES[11] = new Mode(12, true, "r00A g00A b00A r108 r0B1 r0A1 g108 g0B1 g0A1 b108 b0B1 b0A1");
    MODES[15] =
        new Mode(
            16,
            true,
            "r00A g00A b00A r104 r0F1 r0E1 r0D1 r0C1 r0B1 r0A1 g104 g0F1 g0E1 g0D1 g0C1 g0B1 g0A1 b104 b0F1 b0E1 b0D1 b0C1 b0B1 b0A1");
  }

  private static final int FIELD_LENGTH = 5;
  private static final int HALF_ONE = 0x3C00;
  private static final int HALF_MAX = 0x7BFF;
  private static final int HALF_SIGN = 0x8000;

  /** The mode that the encoder writes: one subset, with two whole endpoints. */
  private static final int PLAIN_MODE = 3;

  private static final int PLAIN_BITS = 10;

  private final boolean signed;
  private final BlockBits bits = new BlockBits();
  private final Palette palette = new Palette();
  private final int[] endpoints = new int[16];
  private final int[] widths = new int[16];
  private final int[] indices = new int[TEXELS];

  BptcFloatCodec(boolean signed) {
    this.signed = signed;
  }

  @Override
  public void decode(long block, int[] texels) {
    bits.load(block);
    int number = bits.read(2);
    number |= number < 2 ? 0 : bits.read(3) << 2;
    Mode mode = MODES[number];
    for (int i = 0; i < 4 * TEXELS; i++) {
      texels[i] = i % 4 == 3 ? HALF_ONE : 0;
    }
    if (mode == null) {
      return;
    }
    int subsets = (number & 3) == 3 ? 1 : 2;
    readEndpoints(mode, subsets);
    int partition = subsets == 2 ? bits.read(5) : 0;
    int indexBits = subsets == 2 ? 3 : 4;
    for (int texel = 0; texel < TEXELS; texel++) {
      int index =
          bits.read(BptcTables.isAnchor(subsets, partition, texel) ? indexBits - 1 : indexBits);
      int first = 8 * BptcTables.subset(subsets, partition, texel);
      for (int channel = 0; channel < 3; channel++) {
        int value =
            scale(
                BptcTables.interpolate(
                    endpoints[first + channel], endpoints[first + 4 + channel], index, indexBits));
        texels[4 * texel + channel] = value < 0 ? HALF_SIGN | -value : value;
      }
    }
  }

  private void readEndpoints(Mode mode, int subsets) {
    Arrays.fill(endpoints, 0);
    Arrays.fill(widths, 0);
    String fields = mode.fields();
    for (int at = 0; at < fields.length(); at += FIELD_LENGTH) {
      int slot = 4 * (fields.charAt(at + 1) - '0') + "rgb".indexOf(fields.charAt(at));
      int count = Character.digit(fields.charAt(at + 3), 16);
      endpoints[slot] |= bits.read(count) << Character.digit(fields.charAt(at + 2), 16);
      widths[slot] += count;
    }
    int precision = mode.endpointBits();
    // Downwards, since the first endpoint is the base of the others.
    for (int slot = 8 * subsets - 1; slot >= 0; slot--) {
      int value = endpoints[slot];
      if (mode.relative() && slot >= 4) {
        value = (endpoints[slot % 4] + signExtend(value, widths[slot])) & ((1 << precision) - 1);
      }
      endpoints[slot] = unquantize(signed ? signExtend(value, precision) : value, precision);
    }
  }

  private static int signExtend(int value, int width) {
    return value << (Integer.SIZE - width) >> (Integer.SIZE - width);
  }

  private int unquantize(int value, int precision) {
    if (value == 0 || precision >= (signed ? 16 : 15)) {
      return value;
    }
    int magnitude = Math.abs(value);
    boolean greatest = magnitude >= (1 << (signed ? precision - 1 : precision)) - 1;
    int expanded =
        greatest ? (signed ? 0x7FFF : 0xFFFF) : ((magnitude << 15) + 0x4000) >> (precision - 1);
    return value < 0 ? -expanded : expanded;
  }

  /** From the range of interpolation to that of finite half floats, with the sign kept apart. */
  private int scale(int value) {
    return value * 31 / (signed ? 32 : 64);
  }

  @Override
  public void encode(int[] texels, long block) {
    for (int i = 0; i < 4 * TEXELS; i++) {
      int magnitude = Math.min(texels[i] & (HALF_SIGN - 1), HALF_MAX);
      texels[i] = (texels[i] & HALF_SIGN) == 0 ? magnitude : signed ? -magnitude : 0;
    }
    int pair = Palette.farthestPair(texels, 3, ALL_TEXELS);
    for (int channel = 0; channel < 3; channel++) {
      int first = texels[4 * (pair % TEXELS) + channel] / (signed ? 62 : 31);
      int second = texels[4 * (pair / TEXELS) + channel] / (signed ? 62 : 31);
      endpoints[channel] = first;
      endpoints[4 + channel] = second;
      for (int index = 0; index < 16; index++) {
        palette.set(
            index,
            channel,
            scale(
                BptcTables.interpolate(
                    unquantize(first, PLAIN_BITS), unquantize(second, PLAIN_BITS), index, 4)));
      }
    }
    boolean swapped = palette.anchoredIndices(texels, 3, indices);
    bits.clear();
    bits.write(PLAIN_MODE, 5);
    for (int field = 0; field < 6; field++) {
      bits.write(endpoints[((field < 3) == swapped ? 4 : 0) + field % 3], PLAIN_BITS);
    }
    bits.writeIndices(indices);
    bits.store(block);
  }
}
