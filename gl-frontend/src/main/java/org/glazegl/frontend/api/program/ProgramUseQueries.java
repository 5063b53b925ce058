package org.glazegl.frontend.api.program;

import static org.lwjgl.opengl.GL20.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL41.GL_NUM_PROGRAM_BINARY_FORMATS;
import static org.lwjgl.opengl.GL41.GL_NUM_SHADER_BINARY_FORMATS;
import static org.lwjgl.opengl.GL41.GL_PROGRAM_BINARY_FORMATS;
import static org.lwjgl.opengl.GL41.GL_PROGRAM_PIPELINE_BINDING;
import static org.lwjgl.opengl.GL41.GL_SHADER_BINARY_FORMATS;
import static org.lwjgl.opengl.GL41.GL_SHADER_COMPILER;

import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.Scalar;

/** Answers glGet for the program and pipeline in use, and for the binary formats. */
public final class ProgramUseQueries implements StateSource {
  @Override
  public boolean get(Context gl, int pname, Scalar type, long out) {
    return switch (pname) {
      case GL_CURRENT_PROGRAM ->
          StateSource.answer(type, out, GlObject.nameOf(gl.programs.current()));
      case GL_PROGRAM_PIPELINE_BINDING ->
          StateSource.answer(type, out, GlObject.nameOf(gl.programs.pipeline()));
      case GL_SHADER_COMPILER -> StateSource.answer(type, out, true);
      case GL_NUM_SHADER_BINARY_FORMATS -> StateSource.answer(type, out, 0);
      case GL_SHADER_BINARY_FORMATS -> true;
      case GL_NUM_PROGRAM_BINARY_FORMATS -> StateSource.answer(type, out, 1);
      case GL_PROGRAM_BINARY_FORMATS -> StateSource.answer(type, out, ProgramBinaries.FORMAT);
      default -> false;
    };
  }
}
