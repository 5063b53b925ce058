package org.glazegl.frontend.draw.program;

import java.util.List;
import java.util.Objects;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.glazegl.shader.variant.Batch;
import org.glazegl.shader.variant.Binding;
import org.glazegl.shader.variant.StateSlot;
import org.glazegl.shader.variant.TranslatedStage;
import org.glazegl.shader.variant.VariantKey;
import org.jspecify.annotations.Nullable;

/** What goes into one of a variant's own uniform blocks, or into one record of a batch. */
final class BlockLayout {
  final int set;
  final int binding;
  final int size;

  /** The bytes that are bound: the block, or for a record the whole batch. */
  final int range;

  final BlockCopy copy;

  /** The stage whose uniforms start the block; null if it has only state. */
  final @Nullable StageInstance uniforms;

  final int uniformBytes;

  /** The stage that reads the block; null if the translator supplied it. */
  final @Nullable StageInstance owner;

  final StateSlot[] slots;

  /** For each slot, the dirty bits after which it must be written again. */
  final long[] slotBits;

  final long dirtyBits;

  /** For a record: the fragment stage, if its uniforms are in it, and where. */
  final @Nullable StageInstance carried;

  final int carriedAt;

  private BlockLayout(
      Stage stage,
      Binding binding,
      int size,
      int range,
      boolean hasUniforms,
      int carriedAt,
      List<StateSlot> slots,
      StageSet stages) {
    set = binding.set();
    this.binding = binding.binding();
    this.size = size;
    this.range = range;
    copy = new BlockCopy(size);
    this.carriedAt = carriedAt;
    owner = stages.stage(stage);
    uniforms = hasUniforms && owner != null && owner.linked.userBlockSize() > 0 ? owner : null;
    uniformBytes = uniforms == null ? 0 : uniforms.linked.userBlockSize();
    carried = carriedAt < 0 ? null : stages.stage(Stage.FRAGMENT);
    this.slots = slots.toArray(new StateSlot[0]);
    slotBits = new long[this.slots.length];
    long all = uniforms == null && carried == null ? 0 : Dirty.UNIFORMS;
    for (int i = 0; i < slotBits.length; i++) {
      slotBits[i] =
          StateUniforms.dirtyBits(
              this.slots[i].variable(), stage == Stage.VERTEX && stages.fixedVertex);
      all |= slotBits[i];
    }
    dirtyBits = all;
  }

  static BlockLayout ofBlock(TranslatedStage stage, Binding binding, StageSet stages, long key) {
    long inRecord =
        stage.stage() == Stage.VERTEX
            ? VariantKey.BATCHED_VERTEX_UNIFORMS
            : stage.stage() == Stage.FRAGMENT ? VariantKey.BATCHED_FRAGMENT_UNIFORMS : 0;
    return new BlockLayout(
        stage.stage(),
        binding,
        stage.blockSize(),
        stage.blockSize(),
        (key & inRecord) == 0,
        -1,
        stage.stateSlots(),
        stages);
  }

  static BlockLayout ofRecord(TranslatedStage stage, Binding binding, StageSet stages) {
    Batch batch = Objects.requireNonNull(stage.batch());
    return new BlockLayout(
        stage.stage(),
        binding,
        batch.recordSize(),
        batch.size(),
        batch.vertexUniforms(),
        batch.fragmentUniforms(),
        batch.slots(),
        stages);
  }
}
