package org.glazegl.frontend.draw.program;

import org.glazegl.shader.variant.StateSlot;
import org.glazegl.shader.variant.TransformBatch;
import org.glazegl.vk.command.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * The array of records that vertices pick their matrices from. Adding a record changes no binding,
 * so the draws on either side of a matrix change still merge.
 */
final class RecordBatch {
  private final Bindings bindings;
  private final StateUniforms state;
  private @Nullable BlockLayout layout;
  private long address;
  private int used = TransformBatch.MAX_SIZE;

  /** The record that the next vertices are to name. */
  int record;

  RecordBatch(Bindings bindings, StateUniforms state) {
    this.bindings = bindings;
    this.state = state;
  }

  void forget() {
    layout = null;
    used = TransformBatch.MAX_SIZE;
  }

  void update(BlockLayout next, long dirty) {
    if (layout == next && (dirty & next.dirtyBits) == 0) {
      return;
    }
    // Variants with records of other sizes share the block, each counting in its own size.
    record = layout == next ? record + 1 : (used + next.size - 1) / next.size;
    layout = next;
    if ((record + 1) * next.size > TransformBatch.MAX_SIZE) {
      address = bindings.uniforms(next.set, next.binding, TransformBatch.MAX_SIZE);
      record = 0;
    }
    used = (record + 1) * next.size;
    for (StateSlot slot : next.slots) {
      state.write(slot, next, address + used - next.size + slot.offset());
    }
  }

  /**
   * Makes the next update write a record, since changes go unnoticed while no variant has records.
   */
  void suspend() {
    layout = null;
  }
}
