package org.glazegl.frontend.state.program;

import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.variant.TextureUse;
import org.jspecify.annotations.Nullable;

/**
 * The reasons that GL gives for which a set of stages cannot run. Each check returns null or one.
 */
public final class StageValidation {
  static final Stage[] STAGES = Stage.values();

  private StageValidation() {}

  /** Checks the stages, by ordinal, that a pipeline has taken from several programs. */
  public static @Nullable String ofPipeline(@Nullable StageInstance[] stages) {
    boolean empty = true;
    boolean needsVertexStage = false;
    for (int i = 0; i < stages.length; i++) {
      StageInstance stage = stages[i];
      if (stage == null) {
        continue;
      }
      empty = false;
      needsVertexStage |= i > Stage.VERTEX.ordinal() && i < Stage.FRAGMENT.ordinal();
      String fault = ofProgramIn(stages, stage.executable);
      if (fault != null) {
        return fault;
      }
    }
    if (empty) {
      return "the program pipeline has no stages";
    }
    return needsVertexStage && stages[Stage.VERTEX.ordinal()] == null
        ? "a tessellation or geometry stage is in use without a vertex stage"
        : null;
  }

  private static @Nullable String ofProgramIn(
      @Nullable StageInstance[] stages, Executable executable) {
    if (!executable.linked.separable()) {
      return "a program of the pipeline was linked again without GL_PROGRAM_SEPARABLE";
    }
    List<LinkedStage> own = executable.linked.stages();
    for (int i = own.get(0).stage().ordinal();
        i <= own.get(own.size() - 1).stage().ordinal();
        i++) {
      if (stages[i] != executable.stage(STAGES[i])) {
        return executable.stage(STAGES[i]) == null
            ? "a stage of one program comes between two stages of another"
            : "the pipeline uses some, but not all, of a program's stages";
      }
    }
    return null;
  }

  /**
   * Checks that no texture unit is read as two types by the stages from {@code first} to {@code
   * last}.
   */
  public static @Nullable String ofSamplers(
      @Nullable StageInstance[] stages, Stage first, Stage last) {
    for (int i = first.ordinal(); i <= last.ordinal(); i++) {
      for (int j = i; j <= last.ordinal(); j++) {
        StageInstance a = stages[i];
        StageInstance b = stages[j];
        if (a != null && b != null && conflict(a, b)) {
          return "samplers of different types refer to the same texture unit";
        }
      }
    }
    return null;
  }

  private static boolean conflict(StageInstance a, StageInstance b) {
    for (int i = 0; i < a.linked.samplers().size(); i++) {
      TextureUse one = a.linked.samplers().get(i);
      for (int j = 0; j < b.linked.samplers().size(); j++) {
        TextureUse other = b.linked.samplers().get(j);
        if (a.executable.units[one.source()] == b.executable.units[other.source()]
            && one.shape() != other.shape()) {
          return true;
        }
      }
    }
    return false;
  }

  /** A program's stages by ordinal. */
  public static void collect(@Nullable Executable executable, @Nullable StageInstance[] stages) {
    for (int i = 0; i < stages.length; i++) {
      stages[i] = executable == null ? null : executable.stage(STAGES[i]);
    }
  }
}
