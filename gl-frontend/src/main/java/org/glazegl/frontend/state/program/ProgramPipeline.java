package org.glazegl.frontend.state.program;

import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.shader.Stage;
import org.jspecify.annotations.Nullable;

/** A program pipeline object: a program for each stage, and the one that glUniform sets. */
public final class ProgramPipeline extends GlObject {
  public String infoLog = "";
  public boolean validated;

  private final @Nullable Program[] programs = new Program[Stage.COMPUTE.ordinal() + 1];
  private @Nullable Program active;

  public ProgramPipeline(int name) {
    super(name);
  }

  public @Nullable Program program(Stage stage) {
    return programs[stage.ordinal()];
  }

  public void use(Stage stage, @Nullable Program program) {
    programs[stage.ordinal()] = ShaderObject.exchange(programs[stage.ordinal()], program);
    validated = false;
  }

  public @Nullable Program active() {
    return active;
  }

  public void setActive(@Nullable Program program) {
    active = ShaderObject.exchange(active, program);
  }

  /** Puts the code of each stage, or null, at the stage's ordinal. */
  public void collect(@Nullable StageInstance[] stages) {
    for (int i = 0; i < programs.length; i++) {
      Program program = programs[i];
      Executable executable = program == null ? null : program.installed();
      stages[i] = executable == null ? null : executable.stage(StageValidation.STAGES[i]);
    }
  }

  @Override
  protected void destroy() {
    for (Stage stage : StageValidation.STAGES) {
      use(stage, null);
    }
    setActive(null);
  }
}
