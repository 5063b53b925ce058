package org.glazegl.frontend.api.program;

import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER;
import static org.lwjgl.opengl.GL43.GL_BUFFER_VARIABLE;
import static org.lwjgl.opengl.GL43.GL_COMPUTE_SUBROUTINE_UNIFORM;
import static org.lwjgl.opengl.GL43.GL_PROGRAM_INPUT;
import static org.lwjgl.opengl.GL43.GL_PROGRAM_OUTPUT;
import static org.lwjgl.opengl.GL43.GL_SHADER_STORAGE_BLOCK;
import static org.lwjgl.opengl.GL43.GL_TRANSFORM_FEEDBACK_VARYING;
import static org.lwjgl.opengl.GL43.GL_UNIFORM;
import static org.lwjgl.opengl.GL43.GL_UNIFORM_BLOCK;
import static org.lwjgl.opengl.GL43.GL_VERTEX_SUBROUTINE;
import static org.lwjgl.opengl.GL43.GL_VERTEX_SUBROUTINE_UNIFORM;

import java.util.List;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.glazegl.shader.reflect.InterfaceVariable;
import org.glazegl.shader.reflect.Reflection;
import org.glazegl.shader.reflect.Resource;
import org.jspecify.annotations.Nullable;

/** The lists of active resources that a program has. */
enum ProgramInterface {
  UNIFORM,
  UNIFORM_BLOCK,
  ATOMIC_COUNTER_BUFFER,
  INPUT,
  OUTPUT,
  FEEDBACK_VARYING,
  BUFFER_VARIABLE,
  STORAGE_BLOCK,
  SUBROUTINE,
  SUBROUTINE_UNIFORM;

  /** The kind of list that an enum names; raises the error if there is none. */
  static @Nullable ProgramInterface of(Context gl, int token) {
    if (token >= GL_VERTEX_SUBROUTINE && token <= GL_COMPUTE_SUBROUTINE_UNIFORM) {
      return token < GL_VERTEX_SUBROUTINE_UNIFORM ? SUBROUTINE : SUBROUTINE_UNIFORM;
    }
    return switch (token) {
      case GL_UNIFORM -> UNIFORM;
      case GL_UNIFORM_BLOCK -> UNIFORM_BLOCK;
      case GL_ATOMIC_COUNTER_BUFFER -> ATOMIC_COUNTER_BUFFER;
      case GL_PROGRAM_INPUT -> INPUT;
      case GL_PROGRAM_OUTPUT -> OUTPUT;
      case GL_TRANSFORM_FEEDBACK_VARYING -> FEEDBACK_VARYING;
      case GL_BUFFER_VARIABLE -> BUFFER_VARIABLE;
      case GL_SHADER_STORAGE_BLOCK -> STORAGE_BLOCK;
      default -> {
        gl.errors.invalidEnum("programInterface", token);
        yield null;
      }
    };
  }

  /** The list that {@code token} names; the subroutine tokens are in the order of the stages. */
  List<? extends Resource> listOf(@Nullable Executable executable, int token) {
    if (executable == null) {
      return List.of();
    }
    Reflection reflection = executable.linked.reflection();
    return switch (this) {
      case UNIFORM -> reflection.uniforms();
      case UNIFORM_BLOCK -> reflection.uniformBlocks();
      case ATOMIC_COUNTER_BUFFER -> reflection.atomicCounterBuffers();
      case INPUT -> reflection.inputs();
      case OUTPUT -> reflection.outputs();
      case FEEDBACK_VARYING -> reflection.feedback().varyings();
      case BUFFER_VARIABLE -> reflection.bufferVariables();
      case STORAGE_BLOCK -> reflection.storageBlocks();
      case SUBROUTINE, SUBROUTINE_UNIFORM -> {
        StageInstance stage =
            executable.stage(
                Lookup.STAGES.get((token - GL_VERTEX_SUBROUTINE) % Lookup.STAGES.size()));
        yield stage == null
            ? List.of()
            : this == SUBROUTINE ? stage.linked.subroutines() : stage.linked.subroutineUniforms();
      }
    };
  }

  boolean holdsBuffers() {
    return this == UNIFORM_BLOCK || this == ATOMIC_COUNTER_BUFFER || this == STORAGE_BLOCK;
  }

  boolean hasLocations() {
    return this == UNIFORM || this == INPUT || this == OUTPUT || this == SUBROUTINE_UNIFORM;
  }

  /** A program's inputs, if they are vertex attributes. */
  static List<InterfaceVariable> attributesOf(@Nullable Executable executable) {
    return executable == null || executable.stage(Stage.VERTEX) == null
        ? List.of()
        : executable.linked.reflection().inputs();
  }
}
