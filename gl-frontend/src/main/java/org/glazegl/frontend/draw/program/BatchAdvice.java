package org.glazegl.frontend.draw.program;

import java.util.Arrays;
import org.glazegl.shader.variant.VariantKey;

/**
 * Learns which uniforms of a stage set change between so many small draws that they belong in a
 * batch. Batching needs another variant, so it has to save more than a compilation costs: only
 * changes within one submission count, and the advice is never taken back.
 */
final class BatchAdvice {
  private static final int CHANGES_WORTH_A_VARIANT = 192;

  /**
   * Kinds that changed this often go along with the first to qualify, rather than in a third
   * variant.
   */
  private static final int CHANGES_TO_GO_ALONG = 16;

  private static final long[] KINDS = {
    VariantKey.BATCHED_TRANSFORMS,
    VariantKey.BATCHED_VERTEX_UNIFORMS,
    VariantKey.BATCHED_FRAGMENT_UNIFORMS,
    VariantKey.PAGED_TEXTURE
  };

  static final long ALL = KINDS[0] | KINDS[1] | KINDS[2] | KINDS[3];

  /** The flags of a variant key that streamed draws should have. */
  long flags;

  final long possible;
  private final int[] changes = new int[KINDS.length];
  private long submission;

  BatchAdvice(long possible) {
    this.possible = possible;
  }

  /**
   * Notes that something was bound anew for the sake of these kinds, at the cost of so many plain
   * rebindings.
   */
  void note(long kinds, int cost, long currentSubmission) {
    long open = kinds & possible & ~flags;
    if (open == 0) {
      return;
    }
    if (submission != currentSubmission) {
      submission = currentSubmission;
      Arrays.fill(changes, 0);
    }
    boolean worthwhile = false;
    for (int i = 0; i < KINDS.length; i++) {
      changes[i] += (open & KINDS[i]) != 0 ? cost : 0;
      worthwhile |= (open & KINDS[i]) != 0 && changes[i] >= CHANGES_WORTH_A_VARIANT;
    }
    for (int i = 0; i < KINDS.length && worthwhile; i++) {
      flags |= changes[i] >= CHANGES_TO_GO_ALONG ? KINDS[i] : 0;
    }
  }
}
