package org.glazegl.frontend.api.program;

import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.glazegl.frontend.state.core.Version.GL_4_1;
import static org.lwjgl.opengl.GL20.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL20.GL_DELETE_STATUS;
import static org.lwjgl.opengl.GL20.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL20.GL_INFO_LOG_LENGTH;
import static org.lwjgl.opengl.GL20.GL_SHADER_SOURCE_LENGTH;
import static org.lwjgl.opengl.GL20.GL_SHADER_TYPE;
import static org.lwjgl.opengl.GL20.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL41.GL_HIGH_FLOAT;
import static org.lwjgl.opengl.GL41.GL_HIGH_INT;
import static org.lwjgl.opengl.GL41.GL_LOW_FLOAT;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.List;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.program.Shader;
import org.glazegl.shader.Stage;
import org.glazegl.shader.glsl.GlslCompiler;
import org.glazegl.shader.tree.CompiledShader;

/** Creating, compiling and deleting shader objects. */
final class ShaderCommands {
  private ShaderCommands() {}

  @Command(since = GL_2_0, alias = "glCreateShaderObjectARB")
  static int glCreateShader(Context gl, int type) {
    Stage stage = Lookup.stage(gl, type);
    return stage == null ? 0 : gl.shared.shaderObjects.createShader(stage).name;
  }

  @Command(since = GL_2_0, list = Listing.IMMEDIATE)
  static void glDeleteShader(Context gl, int name) {
    Shader shader = name == 0 ? null : Lookup.shader(gl, name);
    if (shader != null) {
      shader.delete();
    }
  }

  @Command(since = GL_2_0)
  static boolean glIsShader(Context gl, int name) {
    return gl.shared.shaderObjects.get(name) instanceof Shader;
  }

  @Command(since = GL_2_0, alias = "ARB")
  static void glShaderSource(Context gl, int name, int count, long strings, long lengths) {
    Shader shader = Lookup.shader(gl, name);
    List<String> parts = shader == null ? null : Lookup.strings(gl, count, strings, lengths);
    if (shader != null && parts != null) {
      shader.source = String.join("", parts);
    }
  }

  @Command(since = GL_2_0, alias = "ARB", list = Listing.IMMEDIATE)
  static void glCompileShader(Context gl, int name) {
    Shader shader = Lookup.shader(gl, name);
    if (shader != null) {
      CompiledShader compiled =
          GlslCompiler.compile(shader.stage, shader.source, gl.compileOptions);
      shader.setCompiled(compiled);
      if (gl.observer != null) {
        gl.observer.built(
            "shader", name, shader.source, compiled.infoLog(), compiled.leniencyUsed());
      }
    }
  }

  @Command(since = GL_2_0, alias = "ARB")
  static void glGetShaderSource(Context gl, int name, int bufSize, long length, long source) {
    Shader shader = Lookup.shader(gl, name);
    if (shader != null) {
      Lookup.answer(gl, shader.source, bufSize, length, source);
    }
  }

  @Command(since = GL_2_0)
  static void glGetShaderInfoLog(Context gl, int name, int bufSize, long length, long infoLog) {
    Shader shader = Lookup.shader(gl, name);
    if (shader != null) {
      Lookup.answer(gl, shader.infoLog, bufSize, length, infoLog);
    }
  }

  @Command(since = GL_2_0)
  static void glGetShaderiv(Context gl, int name, int pname, long params) {
    Shader shader = Lookup.shader(gl, name);
    if (shader != null) {
      get(gl, shader, pname, Scalar.INT, params);
    }
  }

  static void get(Context gl, Shader shader, int pname, Scalar type, long params) {
    if (params == 0) {
      gl.errors.nullPointer("params");
      return;
    }
    switch (pname) {
      case GL_SHADER_TYPE -> StateSource.answer(type, params, Lookup.typeOf(shader.stage));
      case GL_DELETE_STATUS -> StateSource.answer(type, params, shader.isDeleted());
      case GL_COMPILE_STATUS -> StateSource.answer(type, params, shader.compiled().succeeded());
      case GL_INFO_LOG_LENGTH ->
          StateSource.answer(type, params, Lookup.bufferSizeOf(shader.infoLog));
      case GL_SHADER_SOURCE_LENGTH ->
          StateSource.answer(type, params, Lookup.bufferSizeOf(shader.source));
      default -> gl.errors.invalidEnum("pname", pname);
    }
  }

  /** Only a hint, and the compiler keeps nothing between compilations that is worth freeing. */
  @Command(since = GL_4_1, list = Listing.IMMEDIATE)
  static void glReleaseShaderCompiler(Context gl) {}

  /** GL_NUM_SHADER_BINARY_FORMATS is 0, so every call is an error. */
  @Command(since = GL_4_1)
  static void glShaderBinary(
      Context gl, int count, long shaders, int binaryFormat, long binary, int length) {
    if (count < 0 || length < 0) {
      gl.errors.negative(count < 0 ? "count" : "length", Math.min(count, length));
    } else {
      gl.errors.invalidEnum("binaryFormat", binaryFormat);
    }
  }

  /** Precision qualifiers are ignored, so every type has 32 bits. */
  @Command(since = GL_4_1)
  static void glGetShaderPrecisionFormat(
      Context gl, int shaderType, int precisionType, long range, long precision) {
    if (shaderType != GL_VERTEX_SHADER && shaderType != GL_FRAGMENT_SHADER) {
      gl.errors.invalidEnum("shadertype", shaderType);
    } else if (precisionType < GL_LOW_FLOAT || precisionType > GL_HIGH_INT) {
      gl.errors.invalidEnum("precisiontype", precisionType);
    } else if (range == 0 || precision == 0) {
      gl.errors.nullPointer(range == 0 ? "range" : "precision");
    } else {
      boolean floating = precisionType <= GL_HIGH_FLOAT;
      memPutInt(range, floating ? 127 : 31);
      memPutInt(range + Integer.BYTES, floating ? 127 : 30);
      memPutInt(precision, floating ? 23 : 0);
    }
  }
}
