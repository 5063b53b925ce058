package org.glazegl.frontend.api.program;

import static org.lwjgl.opengl.ARBShaderObjects.GL_OBJECT_TYPE_ARB;
import static org.lwjgl.opengl.ARBShaderObjects.GL_PROGRAM_OBJECT_ARB;
import static org.lwjgl.opengl.ARBShaderObjects.GL_SHADER_OBJECT_ARB;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.program.Program;
import org.glazegl.frontend.state.program.Shader;
import org.glazegl.frontend.state.program.ShaderObject;

/** The commands of ARB_shader_objects that take either a shader or a program. */
final class ObjectHandleCommands {
  private static final String EXTENSION = "ARB_shader_objects";

  private ObjectHandleCommands() {}

  @Command(extension = EXTENSION, list = Listing.IMMEDIATE)
  static void glDeleteObjectARB(Context gl, int handle) {
    ShaderObject object = handle == 0 ? null : Lookup.object(gl, handle);
    if (object != null) {
      object.delete();
    }
  }

  @Command(extension = EXTENSION)
  static int glGetHandleARB(Context gl, int pname) {
    if (pname != GL_PROGRAM_OBJECT_ARB) {
      gl.errors.invalidEnum("pname", pname);
      return 0;
    }
    return GlObject.nameOf(gl.programs.current());
  }

  @Command(extension = EXTENSION)
  static void glGetInfoLogARB(Context gl, int handle, int maxLength, long length, long infoLog) {
    ShaderObject object = Lookup.object(gl, handle);
    if (object != null) {
      Lookup.answer(gl, object.infoLog, maxLength, length, infoLog);
    }
  }

  @Command(extension = EXTENSION, name = "glGetObjectParameter{i,f}vARB")
  static void getParameter(Context gl, int handle, int pname, @Suffix Scalar type, long params) {
    ShaderObject object = Lookup.object(gl, handle);
    if (object != null && pname == GL_OBJECT_TYPE_ARB && params != 0) {
      StateSource.answer(
          type, params, object instanceof Program ? GL_PROGRAM_OBJECT_ARB : GL_SHADER_OBJECT_ARB);
    } else if (object instanceof Shader shader) {
      ShaderCommands.get(gl, shader, pname, type, params);
    } else if (object instanceof Program program) {
      ProgramQueries.get(gl, program, pname, type, params);
    }
  }
}
