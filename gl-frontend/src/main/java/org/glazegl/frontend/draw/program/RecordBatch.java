package org.glazegl.frontend.draw.program;

import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.variant.StateSlot;
import org.glazegl.vk.command.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * The array of records that vertices pick their matrices and uniforms from. Adding a record changes
 * no binding, so the draws on either side of such a change still merge.
 */
final class RecordBatch {
  private final Bindings bindings;
  private final StateUniforms state;
  private @Nullable BlockLayout layout;
  private long address;
  private int used;
  private int capacity;

  /** The record that the next vertices are to name. */
  int record;

  RecordBatch(Bindings bindings, StateUniforms state) {
    this.bindings = bindings;
    this.state = state;
  }

  void forget() {
    layout = null;
    capacity = 0;
  }

  /** Writes a record if one is due; {@code next} is null for a variant that has none. */
  void update(@Nullable BlockLayout next, long dirty) {
    BlockLayout previous = layout;
    layout = next;
    if (next == null || (previous == next && (dirty & next.dirtyBits) == 0)) {
      return;
    }
    // Variants with records of other sizes share the block, each counting in its own size.
    record = previous == next ? record + 1 : (used + next.size - 1) / next.size;
    if ((record + 1) * next.size > capacity) {
      address = bindings.uniforms(next.set, next.binding, next.range);
      capacity = next.range;
      record = 0;
    }
    used = (record + 1) * next.size;
    long at = address + used - next.size;
    copy(next.uniforms, at);
    copy(next.carried, at + next.carriedAt);
    for (StateSlot slot : next.slots) {
      state.write(slot, next, at + slot.offset());
    }
  }

  private static void copy(@Nullable StageInstance stage, long to) {
    if (stage != null) {
      Blocks.copy(stage.address, to, stage.linked.userBlockSize());
    }
  }
}
