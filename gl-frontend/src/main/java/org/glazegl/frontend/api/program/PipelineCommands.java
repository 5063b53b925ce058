package org.glazegl.frontend.api.program;

import static org.glazegl.frontend.state.core.Version.GL_4_1;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL20.GL_INFO_LOG_LENGTH;
import static org.lwjgl.opengl.GL20.GL_VALIDATE_STATUS;
import static org.lwjgl.opengl.GL41.GL_ACTIVE_PROGRAM;
import static org.lwjgl.opengl.GL41.GL_ALL_SHADER_BITS;
import static org.lwjgl.opengl.GL41.GL_FRAGMENT_SHADER_BIT;
import static org.lwjgl.opengl.GL41.GL_GEOMETRY_SHADER_BIT;
import static org.lwjgl.opengl.GL41.GL_TESS_CONTROL_SHADER_BIT;
import static org.lwjgl.opengl.GL41.GL_TESS_EVALUATION_SHADER_BIT;
import static org.lwjgl.opengl.GL41.GL_VERTEX_SHADER_BIT;
import static org.lwjgl.opengl.GL43.GL_COMPUTE_SHADER_BIT;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.Program;
import org.glazegl.frontend.state.program.ProgramPipeline;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.frontend.state.program.StageValidation;
import org.glazegl.shader.Stage;
import org.jspecify.annotations.Nullable;

/** Program pipeline objects, which take each stage from a separable program. */
final class PipelineCommands {
  /** By stage. */
  private static final int[] STAGE_BITS = {
    GL_VERTEX_SHADER_BIT,
    GL_TESS_CONTROL_SHADER_BIT,
    GL_TESS_EVALUATION_SHADER_BIT,
    GL_GEOMETRY_SHADER_BIT,
    GL_FRAGMENT_SHADER_BIT,
    GL_COMPUTE_SHADER_BIT
  };

  private PipelineCommands() {}

  @Command(since = GL_4_1)
  static void glGenProgramPipelines(Context gl, int n, long pipelines) {
    Names.generate(gl, gl.programs.pipelines, n, pipelines);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCreateProgramPipelines(Context gl, int n, long pipelines) {
    if (Names.generate(gl, gl.programs.pipelines, n, pipelines)) {
      for (int i = 0; i < n; i++) {
        gl.programs.pipelines.put(new ProgramPipeline(Names.at(pipelines, i)));
      }
    }
  }

  @Command(since = GL_4_1)
  static void glDeleteProgramPipelines(Context gl, int n, long pipelines) {
    if (!Names.validArray(gl, n, pipelines)) {
      return;
    }
    for (int i = 0; i < n; i++) {
      int name = Names.at(pipelines, i);
      if (name != 0 && name == GlObject.nameOf(gl.programs.pipeline())) {
        gl.programs.bind(null);
      }
      gl.programs.pipelines.delete(name);
    }
  }

  @Command(since = GL_4_1)
  static boolean glIsProgramPipeline(Context gl, int name) {
    return gl.programs.pipelines.get(name) != null;
  }

  /** The object of a generated name, which comes to be at its first use. */
  private static @Nullable ProgramPipeline pipeline(Context gl, int name) {
    if (!gl.programs.pipelines.inUse(name)) {
      gl.errors.invalidOperation("pipeline", name, "is not a name from glGenProgramPipelines");
      return null;
    }
    ProgramPipeline pipeline = gl.programs.pipelines.get(name);
    return pipeline != null ? pipeline : gl.programs.pipelines.put(new ProgramPipeline(name));
  }

  @Command(since = GL_4_1, list = Listing.IMMEDIATE)
  static void glBindProgramPipeline(Context gl, int name) {
    if (!FeedbackGuard.allowsProgramChange(gl)) {
      return;
    }
    ProgramPipeline pipeline = name == 0 ? null : pipeline(gl, name);
    if (name == 0 || pipeline != null) {
      gl.programs.bind(pipeline);
    }
  }

  @Command(since = GL_4_1)
  static void glUseProgramStages(Context gl, int name, int stages, int programName) {
    ProgramPipeline pipeline = pipeline(gl, name);
    if (pipeline == null || !validStages(gl, stages)) {
      return;
    }
    boolean drawing = pipeline == gl.programs.pipeline() && gl.programs.current() == null;
    if (drawing && !FeedbackGuard.allowsProgramChange(gl)) {
      return;
    }
    Program program = programName == 0 ? null : Lookup.linkedProgram(gl, programName);
    Executable executable = program == null ? null : program.linked();
    if (programName != 0 && executable == null) {
      return;
    } else if (executable != null && !executable.linked.separable()) {
      gl.errors.invalidOperation("program", programName, "was linked without GL_PROGRAM_SEPARABLE");
      return;
    }
    for (int i = 0; i < STAGE_BITS.length; i++) {
      Stage stage = Lookup.STAGES.get(i);
      if ((stages & STAGE_BITS[i]) != 0) {
        pipeline.use(stage, executable != null && executable.stage(stage) != null ? program : null);
      }
    }
    if (drawing) {
      gl.programs.bind(pipeline);
    }
  }

  private static boolean validStages(Context gl, int stages) {
    int known = 0;
    for (int i = 0; i < STAGE_BITS.length; i++) {
      known |= Lookup.isSupported(gl, Lookup.STAGES.get(i)) ? STAGE_BITS[i] : 0;
    }
    return stages == GL_ALL_SHADER_BITS
        || (stages & ~known) == 0
        || gl.errors.invalidValue("stages", stages, "has a bit that is not a stage's");
  }

  @Command(since = GL_4_1)
  static void glActiveShaderProgram(Context gl, int name, int programName) {
    ProgramPipeline pipeline = pipeline(gl, name);
    Program program =
        pipeline == null || programName == 0 ? null : Lookup.linkedProgram(gl, programName);
    if (pipeline != null && (programName == 0 || program != null)) {
      pipeline.setActive(program);
    }
  }

  @Command(since = GL_4_1, list = Listing.IMMEDIATE)
  static void glValidateProgramPipeline(Context gl, int name) {
    ProgramPipeline pipeline = pipeline(gl, name);
    if (pipeline == null) {
      return;
    }
    @Nullable StageInstance[] stages = new StageInstance[STAGE_BITS.length];
    pipeline.collect(stages);
    String fault = StageValidation.ofPipeline(stages);
    fault =
        fault != null ? fault : StageValidation.ofSamplers(stages, Stage.VERTEX, Stage.FRAGMENT);
    pipeline.validated = fault == null;
    pipeline.infoLog = fault == null ? "" : "error: " + fault + "\n";
  }

  @Command(since = GL_4_1)
  static void glGetProgramPipelineiv(Context gl, int name, int pname, long params) {
    ProgramPipeline pipeline = pipeline(gl, name);
    if (pipeline == null) {
      return;
    }
    switch (pname) {
      case GL_ACTIVE_PROGRAM -> Lookup.put(params, GlObject.nameOf(pipeline.active()));
      case GL_VALIDATE_STATUS -> Lookup.put(params, pipeline.validated ? GL_TRUE : GL_FALSE);
      case GL_INFO_LOG_LENGTH -> Lookup.put(params, Lookup.bufferSizeOf(pipeline.infoLog));
      default -> {
        Stage stage = Lookup.stageOrNull(gl, pname);
        if (stage == null) {
          gl.errors.invalidEnum("pname", pname);
        } else {
          Lookup.put(params, GlObject.nameOf(pipeline.program(stage)));
        }
      }
    }
  }

  @Command(since = GL_4_1)
  static void glGetProgramPipelineInfoLog(
      Context gl, int name, int bufSize, long length, long infoLog) {
    ProgramPipeline pipeline = gl.programs.pipelines.get(name);
    if (gl.programs.pipelines.inUse(name)) {
      Lookup.answer(gl, pipeline == null ? "" : pipeline.infoLog, bufSize, length, infoLog);
    } else {
      gl.errors.invalidValue("pipeline", name, "is not a name from glGenProgramPipelines");
    }
  }
}
