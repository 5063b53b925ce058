package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetShort;

import java.util.Arrays;

/**
 * The vertices of one draw as runs that restart indices separate, and for an indexed draw the
 * element that each vertex picks.
 */
public final class Runs {
  /** By position in the draw; unused unless {@link #indexed}. */
  public int[] elements = new int[256];

  public boolean indexed;
  public int size;

  /** The least and greatest element, as unsigned numbers; the least is greater if there is none. */
  long least;

  long greatest;

  private int[] bounds = new int[8];

  public int first(int run) {
    return bounds[2 * run];
  }

  public int length(int run) {
    return bounds[2 * run + 1];
  }

  /** One run of {@code count} vertices in their own order. */
  public Runs sequence(int count) {
    indexed = false;
    size = 1;
    bounds[0] = 0;
    bounds[1] = count;
    least = 0;
    greatest = count - 1L;
    return this;
  }

  /** Starts on runs of vertices in their own order. */
  public void clear() {
    indexed = false;
    size = 0;
  }

  /** Reads indices of {@code bytes} each; {@code restart} is the unsigned restart index, or -1. */
  void decode(long address, int bytes, int count, long restart) {
    if (count > elements.length) {
      elements = new int[Math.max(count, (int) Math.min(Integer.MAX_VALUE, 2L * elements.length))];
    }
    indexed = true;
    size = 0;
    long low = Long.MAX_VALUE;
    long high = -1;
    int start = 0;
    for (int i = 0; i < count; i++) {
      long element =
          bytes == 2
              ? memGetShort(address + 2L * i) & 0xFFFF
              : bytes == 4
                  ? memGetInt(address + 4L * i) & 0xFFFFFFFFL
                  : memGetByte(address + i) & 0xFF;
      elements[i] = (int) element;
      if (element == restart) {
        add(start, i);
        start = i + 1;
      } else {
        low = Math.min(low, element);
        high = Math.max(high, element);
      }
    }
    add(start, count);
    least = low;
    greatest = high;
  }

  public void add(int start, int end) {
    if (end > start) {
      if (2 * size == bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * bounds.length);
      }
      bounds[2 * size] = start;
      bounds[2 * size++ + 1] = end - start;
    }
  }

  /** The vertex at a position of the draw, among those fetched from the least element on. */
  public int vertex(int position) {
    return indexed ? elements[position] - (int) least : position;
  }
}
