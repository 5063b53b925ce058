package org.glazegl.frontend.state.vertex;

import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutLong;

import org.glazegl.frontend.state.core.Dirty;

/**
 * Receives attribute values and gathers the vertices between Begin and End. An attribute gets an
 * array only once it is set inside the primitive; the vertices before that take its old value.
 */
public class ImmediateVertices {
  public static final int OUTSIDE = -1;

  public final CurrentAttributes current;
  public final VertexStore store = new VertexStore();
  private final Dirty dirty;
  private final long[] materialsAtBegin = new long[2 * (Slot.COUNT - Slot.MATERIAL_0)];

  /** The mode that Begin was given, or {@link #OUTSIDE}. */
  protected int mode = OUTSIDE;

  /** The slots whose changes need no attention: inside a primitive, those that have arrays. */
  protected long varying;

  public ImmediateVertices(CurrentAttributes current, Dirty dirty) {
    this.current = current;
    this.dirty = dirty;
  }

  public final boolean inside() {
    return mode != OUTSIDE;
  }

  public final int mode() {
    return mode;
  }

  /** Whether the primitives that arrive here are drawn, rather than kept. */
  public boolean draws() {
    return true;
  }

  public void begin(int mode) {
    this.mode = mode;
    store.clear();
    store.add(Slot.POSITION);
  }

  /** Ends the primitive, and returns whether {@link #store} now holds something to draw. */
  public boolean end() {
    mode = OUTSIDE;
    varying = 0;
    return store.count > 0;
  }

  /** Swaps the materials that the last primitive changed with their values at its glBegin. */
  public final void exchangeMaterials() {
    for (int word = 0; word < materialsAtBegin.length; word++) {
      int slot = Slot.MATERIAL_0 + word / 2;
      if ((store.mask & 1L << slot) != 0) {
        long at = changing(slot) + 8L * (word % 2);
        long other = memGetLong(at);
        memPutLong(at, materialsAtBegin[word]);
        materialsAtBegin[word] = other;
      }
    }
  }

  public final void attribute(int slot, float x, float y, float z, float w) {
    long at = changing(slot);
    memPutFloat(at, x);
    memPutFloat(at + 4, y);
    memPutFloat(at + 8, z);
    memPutFloat(at + 12, w);
  }

  /** Announces a new value for a slot, and returns where the caller must write it. */
  public final long changing(int slot) {
    if ((varying & 1L << slot) == 0) {
      startsToVary(slot);
    }
    return current.address(slot);
  }

  protected void startsToVary(int slot) {
    dirty.mark(slot >= Slot.MATERIAL_0 ? Dirty.MATERIAL : Dirty.CURRENT_ATTRIBUTES);
    if (inside()) {
      long array = store.add(slot);
      if (slot >= Slot.MATERIAL_0) {
        materialsAtBegin[2 * (slot - Slot.MATERIAL_0)] = memGetLong(current.address(slot));
        materialsAtBegin[2 * (slot - Slot.MATERIAL_0) + 1] = memGetLong(current.address(slot) + 8);
      }
      for (int i = 0; i < store.count; i++) {
        VertexStore.copy(slot, current.address(slot), array + (long) i * VertexStore.stride(slot));
      }
      varying |= 1L << slot;
    }
  }

  public final void vertex(float x, float y, float z, float w) {
    long at = nextVertex();
    memPutFloat(at, x);
    memPutFloat(at + 4, y);
    memPutFloat(at + 8, z);
    memPutFloat(at + 12, w);
  }

  /**
   * Adds a vertex with the current attributes, and returns where the caller must write its
   * position.
   */
  public final long nextVertex() {
    if (!inside()) {
      strayVertex();
      return current.address(Slot.POSITION);
    }
    int index = store.count;
    store.reserve(index + 1);
    store.count = index + 1;
    for (long slots = varying; slots != 0; slots &= slots - 1) {
      int slot = Long.numberOfTrailingZeros(slots);
      VertexStore.copy(
          slot,
          current.address(slot),
          store.address(slot) + (long) index * VertexStore.stride(slot));
    }
    return store.address(Slot.POSITION) + 16L * index;
  }

  /** A vertex outside Begin and End is undefined in GL, and is dropped here. */
  protected void strayVertex() {}
}
