package org.glazegl.frontend.draw.program;

import org.glazegl.frontend.draw.device.SharedDevice;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.shader.variant.VariantKey;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.resource.ImageView;
import org.jspecify.annotations.Nullable;

/** Puts a stage set on the stream: the variant for a key, and all that the variant reads. */
public final class ProgramBinder {
  /** A write to a texture in use restarts the pass, which costs as much as this many rebindings. */
  private static final int COST_OF_A_WRITE = 12;

  private final SharedDevice shared;
  private final CommandStream stream;
  private final ShaderResources resources;
  private final UniformBlocks blocks;
  private final RecordBatch batch;
  private final Variant.Key key = new Variant.Key();
  private @Nullable Variant variant;
  private boolean batches;
  private long followedAdvice;

  /**
   * The texture that is, or might be, read from a page, and its contents' revision when it was
   * bound.
   */
  private @Nullable ImageView watched;

  private long watchedRevision;
  private @Nullable ImageView page;

  public ProgramBinder(
      SharedDevice shared, CommandStream stream, ShaderResources resources, StateUniforms state) {
    this.shared = shared;
    this.stream = stream;
    this.resources = resources;
    blocks = new UniformBlocks(stream.bindings, state);
    batch = new RecordBatch(stream.bindings, state);
  }

  /**
   * Returns the variant that is now bound; null if there is none that can run.
   *
   * @param batches whether the vertices can name a record of a batch
   */
  public @Nullable Variant bind(StageSet set, long flags, boolean batches, long dirty) {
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
    boolean pageable = batches && (set.advice.possible & VariantKey.PAGED_TEXTURE) != 0;
    boolean selects = resolves || pageable != (watched != null);
    if (selects) {
      watch(set, pageable ? resources.firstFragmentView() : null);
    }
    long advice = page == null ? set.advice.flags & ~VariantKey.PAGED_TEXTURE : set.advice.flags;
    key.flags = (flags & set.relevantKeyBits) | (batches ? advice : 0) | modeKey(set);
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
    if (next != previous || selects) {
      resources.bindSamplers(next, page);
    }
    if (next != previous || (dirty & (Dirty.SHADER_RESOURCES | Dirty.TEXTURES)) != 0) {
      resources.bindResources(next);
    }
    this.batches = batches;
    followedAdvice = set.advice.flags;
    updateUniforms(next, next == previous ? dirty : Dirty.ALL, dirty);
    return next;
  }

  /** Whether {@link #bind} would choose the same variant again, if only uniforms have changed. */
  public boolean keepsVariant() {
    return variant != null
        && variant.set.advice.flags == followedAdvice
        && modeKey(variant.set) == (variant.key.flags & VariantKey.MODE);
  }

  private long modeKey(StageSet set) {
    return set.modes != null && shared.device.capabilities().runsOnCpu
        ? set.modes.key(stream.counters.submissions)
        : 0;
  }

  /**
   * Brings the bound variant's own blocks up to date.
   *
   * @param stale the dirty bits of what has to be written
   * @param dirty those of what the program has changed
   */
  public void updateUniforms(Variant bound, long stale, long dirty) {
    long moved = 0;
    for (BlockLayout block : bound.blocks) {
      moved |= blocks.update(block, stale) ? kindsIn(block, dirty) : 0;
    }
    batch.update(bound.record, stale);
    if (batches && moved != 0) {
      bound.set.advice.note(moved, 1, stream.counters.submissions);
    }
  }

  /** Notes how the first texture changes and, once that is advised, finds it in a page. */
  private void watch(StageSet set, @Nullable ImageView view) {
    ImageView previous = watched;
    watched = view;
    page = null;
    if (view == null) {
      return;
    }
    boolean written = view == previous && view.image.revision() != watchedRevision;
    watchedRevision = view.image.revision();
    if (!resources.pages.suits(view)) {
      return;
    }
    if (view != previous || written) {
      set.advice.note(
          VariantKey.PAGED_TEXTURE, written ? COST_OF_A_WRITE : 1, stream.counters.submissions);
    }
    if ((set.advice.flags & VariantKey.PAGED_TEXTURE) != 0) {
      page = resources.pages.select(view);
    }
  }

  /** Whether the watched texture has been written since it was bound, which no dirty bit tells. */
  public boolean textureWasWritten() {
    return watched != null && watched.image.revision() != watchedRevision;
  }

  /** What a batch would have to hold for a block not to have moved. */
  private static long kindsIn(BlockLayout block, long dirty) {
    long uniforms =
        block.set == 0 ? VariantKey.BATCHED_VERTEX_UNIFORMS : VariantKey.BATCHED_FRAGMENT_UNIFORMS;
    return (block.uniforms != null && (dirty & Dirty.UNIFORMS) != 0 ? uniforms : 0)
        | ((dirty & block.dirtyBits & (Dirty.MODELVIEW | Dirty.PROJECTION)) != 0
            ? VariantKey.BATCHED_TRANSFORMS
            : 0);
  }

  /** The record that vertices are to name, in a variant that has records. */
  public int record() {
    return batch.record;
  }

  public void free() {
    blocks.free();
    resources.pages.free();
  }
}
