package org.glazegl.frontend.state.vertex;

import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.system.MemoryUtil.nmemAllocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;
import static org.lwjgl.system.MemoryUtil.nmemReallocChecked;

import java.util.Arrays;

/**
 * Vertices on their way to a draw, as one native array for each attribute in {@link #mask}. An
 * element is four floats or integers; a generic attribute's has room for four doubles.
 */
public final class VertexStore {
  private final long[] arrays = new long[Slot.COUNT];
  private int capacity = 64;

  /** Bit i: slot i has a value for each vertex. The other slots take their current values. */
  public long mask;

  public int count;

  public static int stride(int slot) {
    return slot < Slot.POSITION ? 32 : 16;
  }

  public long address(int slot) {
    return arrays[slot];
  }

  public float get(int slot, int vertex, int component) {
    return memGetFloat(arrays[slot] + (long) vertex * stride(slot) + 4L * component);
  }

  public void clear() {
    mask = 0;
    count = 0;
  }

  /** Gives a slot an array, whose contents the caller fills, and returns it. */
  public long add(int slot) {
    if (arrays[slot] == 0) {
      arrays[slot] = nmemAllocChecked((long) capacity * stride(slot));
    }
    mask |= 1L << slot;
    return arrays[slot];
  }

  /** Makes room for this many vertices in all. Arrays may move. */
  public void reserve(int vertices) {
    if (vertices > capacity) {
      grow((int) Math.min(Integer.MAX_VALUE, Math.max(vertices, 2L * capacity)));
    }
  }

  private void grow(int vertices) {
    for (int slot = 0; slot < Slot.COUNT; slot++) {
      if (arrays[slot] != 0) {
        arrays[slot] = nmemReallocChecked(arrays[slot], (long) vertices * stride(slot));
      }
    }
    capacity = vertices;
  }

  /** Copies one element, of the size that {@code slot} has. */
  public static void copy(int slot, long from, long to) {
    memPutLong(to, memGetLong(from));
    memPutLong(to + 8, memGetLong(from + 8));
    if (slot < Slot.POSITION) {
      memPutLong(to + 16, memGetLong(from + 16));
      memPutLong(to + 24, memGetLong(from + 24));
    }
  }

  public void free() {
    for (long array : arrays) {
      nmemFree(array);
    }
    Arrays.fill(arrays, 0);
  }
}
