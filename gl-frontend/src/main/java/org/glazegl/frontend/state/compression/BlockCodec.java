package org.glazegl.frontend.state.compression;

/**
 * Converts one block of four by four texels. Texels are four ints each, row by row, and hold the
 * channels of the format's uncompressed counterpart.
 */
interface BlockCodec {
  int EXTENT = 4;
  int TEXELS = EXTENT * EXTENT;

  /** A mask with a bit for every texel. */
  int ALL_TEXELS = (1 << TEXELS) - 1;

  void decode(long block, int[] texels);

  /** Aims at speed rather than the best quality. It may change {@code texels}. */
  void encode(int[] texels, long block);
}
