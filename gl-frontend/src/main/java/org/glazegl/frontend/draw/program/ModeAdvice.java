package org.glazegl.frontend.draw.program;

import static org.lwjgl.system.MemoryUtil.memGetInt;

import java.util.Objects;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.VariantKey;
import org.jspecify.annotations.Nullable;

/**
 * Gives a fragment stage that stays in use a variant for each value of its mode uniform. A CPU
 * device runs both sides of every branch, and can leave out only what a constant rules out.
 */
final class ModeAdvice {
  private static final int SUBMISSIONS_WORTH_VARIANTS = 32;

  private final long address;
  private long lastSubmission = -1;
  private int submissions;

  private ModeAdvice(long address) {
    this.address = address;
  }

  /** Null if there is no stage, or it has no such uniform. */
  static @Nullable ModeAdvice of(@Nullable StageInstance fragment) {
    Variable mode = fragment == null ? null : fragment.linked.modeUniform();
    return fragment == null || mode == null
        ? null
        : new ModeAdvice(
            fragment.address + Objects.requireNonNull(fragment.linked.uniformOffsets().get(mode)));
  }

  /** The field of the variant key for a draw in this submission. */
  long key(long submission) {
    if (submissions == SUBMISSIONS_WORTH_VARIANTS) {
      return VariantKey.mode(memGetInt(address));
    }
    submissions += submission != lastSubmission ? 1 : 0;
    lastSubmission = submission;
    return 0;
  }
}
