package org.glazegl.frontend.draw.program;

import static org.lwjgl.system.MemoryUtil.nmemCallocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import java.util.Arrays;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.variant.StateSlot;
import org.glazegl.vk.command.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the device's copy of each stage's own uniform block up to date. A block is put together in
 * host memory and goes to the ring only if its bytes changed, since a new binding ends a merged
 * draw. A variant that comes back unchanged gets its old copy, so that its draws can be grouped.
 */
final class UniformBlocks {
  private static final int MAX_SLOT_BYTES = 64;

  private final Bindings bindings;
  private final StateUniforms state;
  private final @Nullable BlockLayout[] bound = new BlockLayout[2 * StageSet.STAGES];
  private final long scratch = nmemCallocChecked(1, MAX_SLOT_BYTES);

  UniformBlocks(Bindings bindings, StateUniforms state) {
    this.bindings = bindings;
    this.state = state;
  }

  /** Forgets what is bound, after something else has used the stream. */
  void forget() {
    Arrays.fill(bound, null);
  }

  /** Returns whether the block's bytes changed, and so had to be copied. */
  boolean update(BlockLayout block, long dirty) {
    int place = block.set * StageSet.STAGES + block.binding;
    BlockLayout previous = bound[place];
    boolean returns = previous != block;
    if (!returns && (dirty & block.dirtyBits) == 0) {
      return false;
    }
    BlockCopy copy = block.copy;
    boolean changed = refresh(block, dirty, returns) || !copy.wasUploaded();
    if (!returns) {
      if (changed) {
        copy.upload(bindings, block);
      }
      return changed;
    }
    if (previous != null && previous.copy.wasUploaded() && copy.sameBytes(previous.copy)) {
      copy.share(previous.copy);
      changed = false;
    } else if (changed || !copy.bindAgain(bindings, block)) {
      copy.upload(bindings, block);
    }
    bound[place] = block;
    return changed;
  }

  private boolean refresh(BlockLayout block, long dirty, boolean allSlots) {
    BlockCopy copy = block.copy;
    boolean changed = false;
    StageInstance uniforms = block.uniforms;
    if (uniforms != null && (allSlots || copy.revision != uniforms.revision)) {
      copy.revision = uniforms.revision;
      changed = Blocks.copyIfDifferent(uniforms.address, copy.address, block.uniformBytes);
    }
    for (int i = 0; i < block.slots.length; i++) {
      if (allSlots || (dirty & block.slotBits[i]) != 0) {
        StateSlot slot = block.slots[i];
        state.write(slot, block, scratch);
        changed |=
            Blocks.copyIfDifferent(
                scratch, copy.address + slot.offset(), slot.variable().shape.size);
      }
    }
    return changed;
  }

  void free() {
    nmemFree(scratch);
  }
}
