package org.glazegl.frontend.draw.program;

import java.util.List;
import java.util.Objects;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.glazegl.shader.variant.Binding;
import org.glazegl.shader.variant.StateSlot;
import org.glazegl.shader.variant.TransformBatch;
import org.glazegl.shader.variant.TranslatedStage;
import org.jspecify.annotations.Nullable;

/** What goes into one of a variant's own uniform blocks, or into one record of a batch. */
final class BlockLayout {
  final int set;
  final int binding;
  final int size;

  /** The stage whose uniforms start the block; null if it has only state. */
  final @Nullable StageInstance uniforms;

  /** The stage that reads the block; null if the translator supplied it. */
  final @Nullable StageInstance owner;

  final StateSlot[] slots;

  /** For each slot, the dirty bits after which it must be written again. */
  final long[] slotBits;

  final long dirtyBits;

  private BlockLayout(
      Stage stage,
      Binding binding,
      int size,
      boolean hasUniforms,
      List<StateSlot> slots,
      StageSet stages) {
    set = binding.set();
    this.binding = binding.binding();
    this.size = size;
    owner = stages.stage(stage);
    uniforms = hasUniforms && owner != null && owner.linked.userBlockSize() > 0 ? owner : null;
    this.slots = slots.toArray(new StateSlot[0]);
    slotBits = new long[this.slots.length];
    long all = uniforms == null ? 0 : Dirty.UNIFORMS;
    for (int i = 0; i < slotBits.length; i++) {
      slotBits[i] =
          StateUniforms.dirtyBits(
              this.slots[i].variable(), stage == Stage.VERTEX && stages.fixedVertex);
      all |= slotBits[i];
    }
    dirtyBits = all;
  }

  static BlockLayout ofBlock(TranslatedStage stage, Binding binding, StageSet stages) {
    return new BlockLayout(
        stage.stage(), binding, stage.blockSize(), true, stage.stateSlots(), stages);
  }

  static BlockLayout ofRecord(TranslatedStage stage, Binding binding, StageSet stages) {
    TransformBatch batch = Objects.requireNonNull(stage.batch());
    return new BlockLayout(
        stage.stage(), binding, batch.recordSize(), false, batch.slots(), stages);
  }
}
