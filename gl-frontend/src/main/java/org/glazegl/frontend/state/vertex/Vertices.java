package org.glazegl.frontend.state.vertex;

import static org.lwjgl.system.MemoryUtil.memGetFloat;

/**
 * Says where the vertices of a draw are in host memory: an array for each attribute in {@link
 * #mask}.
 */
public class Vertices {
  /** The words of a generic attribute that has room for four doubles. */
  public static final int WIDE = 8;

  private final long[] addresses = new long[Slot.COUNT];
  private final int[] strides = new int[Slot.COUNT];
  private final int[] words = new int[Slot.COUNT];

  /** Bit i: slot i has a value for each vertex. The other slots take their current values. */
  public long mask;

  public int count;

  public final void clear() {
    mask = 0;
    count = 0;
  }

  /**
   * Gives a slot an array.
   *
   * @param wordCount 2 or 3 floats, whose missing z and w are 0 and 1; 4 floats or integers; or
   *     {@link #WIDE}
   */
  public final void point(int slot, long address, int stride, int wordCount) {
    addresses[slot] = address;
    strides[slot] = stride;
    words[slot] = wordCount;
    mask |= 1L << slot;
  }

  public final long address(int slot) {
    return addresses[slot];
  }

  public final int strideOf(int slot) {
    return strides[slot];
  }

  public final int wordsOf(int slot) {
    return words[slot];
  }

  public final float get(int slot, int vertex, int component) {
    return component < words[slot]
        ? memGetFloat(addresses[slot] + (long) vertex * strides[slot] + 4L * component)
        : component == 3 ? 1 : 0;
  }
}
