package org.glazegl.frontend.draw.program;

import static org.lwjgl.system.MemoryUtil.nmemCallocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;
import static org.lwjgl.system.MemoryUtil.nmemReallocChecked;

import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.variant.StateSlot;
import org.glazegl.vk.command.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the device's copy of each stage's own uniform block up to date. A block is put together in
 * host memory and goes to the ring only if its bytes changed, since a new binding ends a merged
 * draw.
 */
final class UniformBlocks {
  private static final int MAX_SLOT_BYTES = 64;

  /** The bytes that are bound at one binding. */
  private static final class Bound {
    long image;
    int capacity;
    int size;
    @Nullable BlockLayout layout;
    int revision;
  }

  private final Bindings bindings;
  private final StateUniforms state;
  private final Bound[] bound = new Bound[2 * StageSet.STAGES];
  private final long scratch = nmemCallocChecked(1, MAX_SLOT_BYTES);

  UniformBlocks(Bindings bindings, StateUniforms state) {
    this.bindings = bindings;
    this.state = state;
    for (int i = 0; i < bound.length; i++) {
      bound[i] = new Bound();
    }
  }

  /** Forgets what is bound, after something else has used the stream. */
  void forget() {
    for (Bound block : bound) {
      block.layout = null;
      block.size = 0;
    }
  }

  /** Returns whether the block had to be bound anew. */
  boolean update(BlockLayout layout, long dirty) {
    Bound block = bound[layout.set * StageSet.STAGES + layout.binding];
    boolean fresh = block.layout != layout;
    if (!fresh && (dirty & layout.dirtyBits) == 0) {
      return false;
    }
    boolean changed = block.size != layout.size;
    if (layout.size > block.capacity) {
      block.image = nmemReallocChecked(block.image, layout.size);
      block.capacity = layout.size;
    }
    block.layout = layout;
    block.size = layout.size;
    StageInstance uniforms = layout.uniforms;
    if (uniforms != null && (fresh || block.revision != uniforms.revision)) {
      block.revision = uniforms.revision;
      changed |=
          Blocks.copyIfDifferent(uniforms.address, block.image, uniforms.linked.userBlockSize());
    }
    for (int i = 0; i < layout.slots.length; i++) {
      if (fresh || (dirty & layout.slotBits[i]) != 0) {
        StateSlot slot = layout.slots[i];
        state.write(slot, layout, scratch);
        changed |=
            Blocks.copyIfDifferent(
                scratch, block.image + slot.offset(), slot.variable().shape.size);
      }
    }
    if (changed) {
      Blocks.copy(
          block.image, bindings.uniforms(layout.set, layout.binding, layout.size), layout.size);
    }
    return changed;
  }

  void free() {
    for (Bound block : bound) {
      nmemFree(block.image);
    }
    nmemFree(scratch);
  }
}
