package org.glazegl.frontend.draw.program;

import org.glazegl.frontend.draw.device.SharedDevice;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.vk.command.CommandStream;
import org.jspecify.annotations.Nullable;

/** Puts a stage set on the stream: the variant for a key, and all that the variant reads. */
public final class ProgramBinder {
  private final SharedDevice shared;
  private final CommandStream stream;
  private final ShaderResources resources;
  private final UniformBlocks blocks;
  private final RecordBatch batch;
  private final Variant.Key key = new Variant.Key();
  private @Nullable Variant variant;

  /** Whether the last {@link #bind} had to bind a uniform block anew, and nothing else. */
  public boolean onlyUniformsMoved;

  public ProgramBinder(
      SharedDevice shared, CommandStream stream, ShaderResources resources, StateUniforms state) {
    this.shared = shared;
    this.stream = stream;
    this.resources = resources;
    blocks = new UniformBlocks(stream.bindings, state);
    batch = new RecordBatch(stream.bindings, state);
  }

  /** Returns the variant that is now bound; null if there is none that can run. */
  public @Nullable Variant bind(StageSet set, long flags, long dirty) {
    if ((dirty & Dirty.STREAM) != 0) {
      variant = null;
      blocks.forget();
      batch.forget();
    }
    Variant previous = variant;
    boolean sameSet = previous != null && previous.set == set;
    boolean resolves = !sameSet || (dirty & Dirty.TEXTURES) != 0;
    if (resolves) {
      resources.resolveSamplers(set, key);
    }
    key.flags = flags & set.relevantKeyBits;
    Variant next =
        previous != null && sameSet && previous.key.equals(key)
            ? previous
            : set.variant(key, shared);
    variant = next;
    if (next.program == null) {
      return null;
    }
    if (next != previous) {
      stream.setProgram(next.program);
    }
    if (next != previous || resolves) {
      resources.bindSamplers(next);
    }
    if (next != previous || (dirty & (Dirty.SHADER_RESOURCES | Dirty.TEXTURES)) != 0) {
      resources.bindResources(next);
    }
    updateUniforms(next, next == previous ? dirty : Dirty.ALL);
    onlyUniformsMoved &= next == previous && !resolves;
    return next;
  }

  private void updateUniforms(Variant bound, long dirty) {
    onlyUniformsMoved = false;
    for (BlockLayout block : bound.blocks) {
      onlyUniformsMoved |= blocks.update(block, dirty);
    }
    if (bound.records.length > 0) {
      batch.update(bound.records[0], dirty);
    } else {
      batch.suspend();
    }
  }

  /** The record that vertices are to name, in a variant that has records. */
  public int record() {
    return batch.record;
  }

  public void free() {
    blocks.free();
  }
}
