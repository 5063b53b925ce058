package org.glazegl.vk.pipeline;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The state that a device cannot set dynamically, packed into words. A stream fills one key over
 * and over; the maps hold copies.
 */
public final class PipelineKey {
  public static final int MAX_COLOR_ATTACHMENTS = 8;
  public static final int MAX_ATTRIBUTES = 32;

  /** The word of rasterisation state, and its fields. */
  public static final int RASTER = 0;

  public static final int POLYGON_MODE_SHIFT = 0;
  public static final int LINE_MODE_SHIFT = 2;
  public static final int LINE_STIPPLE = 1 << 4;
  public static final int DEPTH_CLAMP = 1 << 5;
  public static final int PROVOKING_LAST = 1 << 6;
  public static final int NEGATIVE_ONE_TO_ONE = 1 << 7;
  public static final int PATCH_SIZE_SHIFT = 8;

  /** The word whose low byte is the sample count, and its flags. */
  public static final int MULTISAMPLE = 1;

  public static final int ALPHA_TO_COVERAGE = 1 << 8;
  public static final int ALPHA_TO_ONE = 1 << 9;

  public static final int SAMPLE_MASK = 2;

  /** The bits of the least fraction of samples to shade; 0 for no sample shading. */
  public static final int SAMPLE_SHADING = 3;

  /**
   * The word whose low byte counts the colour attachments. Its fields hold an ordinal plus one, or
   * 0.
   */
  public static final int OUTPUT = 4;

  public static final int LOGIC_OP_SHIFT = 8;
  public static final int DEPTH_FORMAT_SHIFT = 16;

  /** Two words with a byte for each colour attachment: its format's ordinal plus one, or 0. */
  public static final int COLOR_FORMATS = 5;

  /** A {@link BlendWord} for each colour attachment, unless blending is dynamic. */
  public static final int BLEND = 7;

  /** The first topology of the class that is drawn. */
  public static final int TOPOLOGY = BLEND + MAX_COLOR_ATTACHMENTS;

  /**
   * Unless vertex input is dynamic, the rest of the key has these words for each attribute: format
   * code and binding, offset, stride, divisor.
   */
  public static final int ATTRIBUTES = TOPOLOGY + 1;

  public static final int ATTRIBUTE_WORDS = 4;
  public static final int ATTRIBUTE_BINDING_SHIFT = 16;

  public final int[] words;
  public int length = ATTRIBUTES;

  public PipelineKey() {
    words = new int[ATTRIBUTES + MAX_ATTRIBUTES * ATTRIBUTE_WORDS];
  }

  private PipelineKey(int[] words) {
    this.words = words;
    length = words.length;
  }

  PipelineKey copy() {
    return new PipelineKey(Arrays.copyOf(words, length));
  }

  /** A key for the library of one part: the part itself, then a range of the words. */
  PipelineKey slice(int part, int from, int to) {
    int[] slice = new int[1 + to - from];
    slice[0] = part;
    System.arraycopy(words, from, slice, 1, to - from);
    return new PipelineKey(slice);
  }

  boolean has(int word, int flag) {
    return (words[word] & flag) != 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PipelineKey that
        && Arrays.equals(words, 0, length, that.words, 0, that.length);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = hash * 31 + words[i];
    }
    return hash;
  }
}
