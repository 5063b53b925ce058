package org.glazegl.frontend.state.program;

import java.util.Arrays;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.NameTable;
import org.glazegl.shader.Stage;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** Which program or pipeline a context has in use, and so which of the user's stages run. */
public final class ProgramState {
  private static final int SCRATCH_SIZE = 4 * Double.BYTES;

  public final NameTable<ProgramPipeline> pipelines = new NameTable<>();

  /** Room for the components of one uniform, so that every glUniform call can pass a pointer. */
  public final long scratch = MemoryUtil.nmemAllocChecked(SCRATCH_SIZE);

  private final Dirty dirty;
  private @Nullable StageInstance[] stages = new StageInstance[StageValidation.STAGES.length];
  private @Nullable StageInstance[] previous = new StageInstance[StageValidation.STAGES.length];
  private @Nullable Program current;
  private @Nullable ProgramPipeline pipeline;

  private boolean checked;
  private @Nullable String drawFault;
  private @Nullable String dispatchFault;

  public ProgramState(Dirty dirty) {
    this.dirty = dirty;
  }

  /** The user's code for a stage; null where it is fixed function, or absent. */
  public @Nullable StageInstance stage(Stage stage) {
    return stages[stage.ordinal()];
  }

  public @Nullable Program current() {
    return current;
  }

  public @Nullable ProgramPipeline pipeline() {
    return pipeline;
  }

  /** The program that glUniform sets. */
  public @Nullable Program uniformTarget() {
    return current != null || pipeline == null ? current : pipeline.active();
  }

  /** The program whose outputs transform feedback would capture. */
  public @Nullable Executable feedbackSource() {
    StageInstance last = stage(Stage.GEOMETRY);
    last = last != null ? last : stage(Stage.TESS_EVALUATION);
    last = last != null ? last : stage(Stage.VERTEX);
    return last == null ? null : last.executable;
  }

  public void use(@Nullable Program program) {
    if (program != current) {
      current = ShaderObject.exchange(current, program);
    }
    refresh();
    resetSubroutines();
  }

  public void bind(@Nullable ProgramPipeline next) {
    pipeline = next;
    if (current == null) {
      refresh();
      resetSubroutines();
    }
  }

  /** Takes up a new link of a program, or a change to the pipeline. */
  public void refresh() {
    @Nullable StageInstance[] next = previous;
    previous = stages;
    stages = next;
    if (current == null && pipeline != null) {
      pipeline.collect(stages);
    } else {
      StageValidation.collect(current == null ? null : current.installed(), stages);
    }
    checked = false;
    if (!Arrays.equals(stages, previous)) {
      dirty.mark(Dirty.PROGRAM);
    }
  }

  public void resetSubroutines() {
    for (StageInstance stage : stages) {
      if (stage != null && stage.resetSubroutines()) {
        dirty.mark(Dirty.UNIFORMS);
      }
    }
  }

  /** Call after giving a sampler or image another unit. */
  public void unitsChanged() {
    checked = false;
    dirty.mark(Dirty.TEXTURES | Dirty.SHADER_RESOURCES);
  }

  /** The cause of the GL_INVALID_OPERATION that a draw or dispatch gets; null if it can run. */
  public @Nullable String whyUnusable(boolean compute) {
    if (!checked) {
      checked = true;
      String fault =
          current == null && pipeline != null && hasStages()
              ? StageValidation.ofPipeline(stages)
              : null;
      drawFault =
          fault != null ? fault : StageValidation.ofSamplers(stages, Stage.VERTEX, Stage.FRAGMENT);
      dispatchFault =
          fault != null ? fault : StageValidation.ofSamplers(stages, Stage.COMPUTE, Stage.COMPUTE);
    }
    return compute ? dispatchFault : drawFault;
  }

  private boolean hasStages() {
    for (StageInstance stage : stages) {
      if (stage != null) {
        return true;
      }
    }
    return false;
  }

  /** Lets go of every object, when the context ends. */
  public void release() {
    pipeline = null;
    use(null);
    pipelines.clear();
    MemoryUtil.nmemFree(scratch);
  }
}
