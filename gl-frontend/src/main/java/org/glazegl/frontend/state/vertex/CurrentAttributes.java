package org.glazegl.frontend.state.vertex;

import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.nmemCallocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

/**
 * The current value of every attribute. They live in native memory so that one can stand in for an
 * array with a stride of zero.
 */
public final class CurrentAttributes {
  /** Room for four doubles; four floats or integers take the first half. */
  public static final int SLOT_BYTES = 32;

  /** A slot past the real ones, for a value on its way somewhere. */
  public static final int SCRATCH = Slot.COUNT;

  private final long base = nmemCallocChecked(Slot.COUNT + 1, SLOT_BYTES);

  public CurrentAttributes() {
    for (int slot = 0; slot < Slot.COUNT; slot++) {
      set(slot, 0, 0, 0, 1);
    }
    set(Slot.NORMAL, 0, 0, 1, 1);
    set(Slot.COLOR, 1, 1, 1, 1);
    set(Slot.COLOR_INDEX, 1, 0, 0, 1);
    set(Slot.EDGE_FLAG, 1, 0, 0, 1);
    for (int face = 0; face < 2; face++) {
      set(Slot.AMBIENT + face, 0.2f, 0.2f, 0.2f, 1);
      set(Slot.DIFFUSE + face, 0.8f, 0.8f, 0.8f, 1);
      set(Slot.COLOR_INDEXES + face, 0, 1, 1, 1);
    }
  }

  public long address(int slot) {
    return base + (long) slot * SLOT_BYTES;
  }

  public float get(int slot, int component) {
    return memGetFloat(address(slot) + 4L * component);
  }

  /** Stores a value and marks nothing: commands go through {@link ImmediateVertices}. */
  public void set(int slot, float x, float y, float z, float w) {
    long at = address(slot);
    memPutFloat(at, x);
    memPutFloat(at + 4, y);
    memPutFloat(at + 8, z);
    memPutFloat(at + 12, w);
  }

  public void free() {
    nmemFree(base);
  }
}
