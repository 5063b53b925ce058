package org.glazegl.frontend.state.vertex;

import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.system.MemoryUtil.nmemAllocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;
import static org.lwjgl.system.MemoryUtil.nmemReallocChecked;

import java.util.Arrays;

/**
 * Vertices on their way to a draw, in native arrays of their own. An element is four floats or
 * integers; a generic attribute's has room for four doubles.
 */
public final class VertexStore extends Vertices {
  private final long[] arrays = new long[Slot.COUNT];
  private int capacity = 64;

  public static int stride(int slot) {
    return slot < Slot.POSITION ? 32 : 16;
  }

  /** Gives a slot an array, whose contents the caller fills, and returns it. */
  public long add(int slot) {
    if (arrays[slot] == 0) {
      arrays[slot] = nmemAllocChecked((long) capacity * stride(slot));
    }
    point(slot, arrays[slot], stride(slot), stride(slot) / Integer.BYTES);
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
        if ((mask & 1L << slot) != 0) {
          add(slot);
        }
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
