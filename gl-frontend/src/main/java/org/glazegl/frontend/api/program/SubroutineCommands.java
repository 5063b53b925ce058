package org.glazegl.frontend.api.program;

import static org.glazegl.frontend.state.core.Version.GL_4_0;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL31.GL_INVALID_INDEX;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_NAME_LENGTH;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_SIZE;
import static org.lwjgl.opengl.GL40.GL_ACTIVE_SUBROUTINES;
import static org.lwjgl.opengl.GL40.GL_ACTIVE_SUBROUTINE_MAX_LENGTH;
import static org.lwjgl.opengl.GL40.GL_ACTIVE_SUBROUTINE_UNIFORMS;
import static org.lwjgl.opengl.GL40.GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS;
import static org.lwjgl.opengl.GL40.GL_ACTIVE_SUBROUTINE_UNIFORM_MAX_LENGTH;
import static org.lwjgl.opengl.GL40.GL_COMPATIBLE_SUBROUTINES;
import static org.lwjgl.opengl.GL40.GL_NUM_COMPATIBLE_SUBROUTINES;
import static org.lwjgl.opengl.GL43.GL_ARRAY_SIZE;
import static org.lwjgl.opengl.GL43.GL_NAME_LENGTH;
import static org.lwjgl.opengl.GL43.GL_VERTEX_SUBROUTINE;
import static org.lwjgl.opengl.GL43.GL_VERTEX_SUBROUTINE_UNIFORM;

import java.util.List;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.Program;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.glazegl.shader.reflect.Resource;
import org.glazegl.shader.reflect.SubroutineUniform;
import org.jspecify.annotations.Nullable;

/** Selecting subroutines, and asking about them. */
final class SubroutineCommands {
  private SubroutineCommands() {}

  @Command(since = GL_4_0)
  static void glUniformSubroutinesuiv(
      Context gl, int shaderType, int count, @Reads("4L * count") long indices) {
    StageInstance stage = inUse(gl, shaderType);
    if (stage == null) {
      return;
    } else if (count != stage.subroutineLocations()) {
      gl.errors.invalidValue("count", count, "is not GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS");
      return;
    } else if (!Names.validArray(gl, count, indices)) {
      return;
    }
    List<SubroutineUniform> uniforms = stage.linked.subroutineUniforms();
    for (int i = 0; i < uniforms.size(); i++) {
      SubroutineUniform uniform = uniforms.get(i);
      for (int element = 0; element < uniform.size(); element++) {
        if (!canSelect(gl, stage, uniform, Names.at(indices, uniform.location() + element))) {
          return;
        }
      }
    }
    for (int i = 0; i < uniforms.size(); i++) {
      SubroutineUniform uniform = uniforms.get(i);
      for (int element = 0; element < uniform.size(); element++) {
        stage.selectSubroutine(uniform, element, Names.at(indices, uniform.location() + element));
      }
    }
    gl.dirty.mark(Dirty.UNIFORMS);
  }

  private static boolean canSelect(
      Context gl, StageInstance stage, SubroutineUniform uniform, int index) {
    for (int compatible : uniform.compatible()) {
      if (compatible == index) {
        return true;
      }
    }
    return ResourceProperties.positionOfSubroutine(stage.linked.subroutines(), index)
            == Resource.NONE
        ? gl.errors.invalidValue("index", index, "is not that of a subroutine")
        : gl.errors.invalidOperation("subroutine", index, "does not have its uniform's type");
  }

  @Command(since = GL_4_0)
  static void glGetUniformSubroutineuiv(Context gl, int shaderType, int location, long params) {
    StageInstance stage = inUse(gl, shaderType);
    if (stage == null) {
      return;
    } else if (location < 0 || location >= stage.subroutineLocations()) {
      gl.errors.invalidValue(
          "location", location, "is not below GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS");
      return;
    }
    int index = GL_INVALID_INDEX;
    for (SubroutineUniform uniform : stage.linked.subroutineUniforms()) {
      if (location >= uniform.location() && location < uniform.location() + uniform.size()) {
        index = stage.subroutine(uniform, location - uniform.location());
      }
    }
    Lookup.put(params, index);
  }

  private static @Nullable StageInstance inUse(Context gl, int shaderType) {
    Stage stage = Lookup.stage(gl, shaderType);
    StageInstance instance = stage == null ? null : gl.programs.stage(stage);
    if (stage != null && instance == null) {
      gl.errors.invalidOperation("no program is in use for the stage");
    }
    return instance;
  }

  @Command(since = GL_4_0, refused = GL_INVALID_INDEX)
  static int glGetSubroutineIndex(Context gl, int program, int shaderType, long name) {
    Stage stage = Lookup.stage(gl, shaderType);
    return stage == null
        ? GL_INVALID_INDEX
        : ResourceQueries.glGetProgramResourceIndex(gl, program, subroutinesOf(stage), name);
  }

  @Command(since = GL_4_0, refused = Resource.NONE)
  static int glGetSubroutineUniformLocation(Context gl, int program, int shaderType, long name) {
    Stage stage = Lookup.stage(gl, shaderType);
    return stage == null
        ? Resource.NONE
        : ResourceQueries.glGetProgramResourceLocation(gl, program, uniformsOf(stage), name);
  }

  @Command(since = GL_4_0)
  static void glGetActiveSubroutineName(
      Context gl, int program, int shaderType, int index, int bufSize, long length, long name) {
    Stage stage = Lookup.stage(gl, shaderType);
    if (stage != null) {
      ResourceQueries.glGetProgramResourceName(
          gl, program, subroutinesOf(stage), index, bufSize, length, name);
    }
  }

  @Command(since = GL_4_0)
  static void glGetActiveSubroutineUniformName(
      Context gl, int program, int shaderType, int index, int bufSize, long length, long name) {
    Stage stage = Lookup.stage(gl, shaderType);
    if (stage != null) {
      ResourceQueries.glGetProgramResourceName(
          gl, program, uniformsOf(stage), index, bufSize, length, name);
    }
  }

  @Command(since = GL_4_0)
  static void glGetActiveSubroutineUniformiv(
      Context gl, int program, int shaderType, int index, int pname, long values) {
    Stage stage = Lookup.stage(gl, shaderType);
    int property =
        switch (pname) {
          case GL_NUM_COMPATIBLE_SUBROUTINES, GL_COMPATIBLE_SUBROUTINES -> pname;
          case GL_UNIFORM_SIZE -> GL_ARRAY_SIZE;
          case GL_UNIFORM_NAME_LENGTH -> GL_NAME_LENGTH;
          default -> GL_NONE;
        };
    if (stage != null) {
      ActiveResourceQueries.answer(
          gl,
          ResourceProperties.at(gl, program, uniformsOf(stage), index),
          pname,
          property,
          values);
    }
  }

  @Command(since = GL_4_0)
  static void glGetProgramStageiv(
      Context gl, int programName, int shaderType, int pname, long values) {
    Stage stage = Lookup.stage(gl, shaderType);
    Program program = stage == null ? null : Lookup.program(gl, programName);
    if (stage == null || program == null) {
      return;
    }
    Executable executable = program.linked();
    StageInstance instance = executable == null ? null : executable.stage(stage);
    List<? extends Resource> subroutines =
        ProgramInterface.SUBROUTINE.listOf(executable, subroutinesOf(stage));
    List<? extends Resource> uniforms =
        ProgramInterface.SUBROUTINE_UNIFORM.listOf(executable, uniformsOf(stage));
    switch (pname) {
      case GL_ACTIVE_SUBROUTINES -> Lookup.put(values, subroutines.size());
      case GL_ACTIVE_SUBROUTINE_MAX_LENGTH ->
          Lookup.put(values, ResourceProperties.maxNameLength(subroutines));
      case GL_ACTIVE_SUBROUTINE_UNIFORMS -> Lookup.put(values, uniforms.size());
      case GL_ACTIVE_SUBROUTINE_UNIFORM_MAX_LENGTH ->
          Lookup.put(values, ResourceProperties.maxNameLength(uniforms));
      case GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS ->
          Lookup.put(values, instance == null ? 0 : instance.subroutineLocations());
      default -> gl.errors.invalidEnum("pname", pname);
    }
  }

  private static int subroutinesOf(Stage stage) {
    return GL_VERTEX_SUBROUTINE + stage.ordinal();
  }

  private static int uniformsOf(Stage stage) {
    return GL_VERTEX_SUBROUTINE_UNIFORM + stage.ordinal();
  }
}
