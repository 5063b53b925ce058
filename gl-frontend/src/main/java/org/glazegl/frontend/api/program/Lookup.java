package org.glazegl.frontend.api.program;

import static org.glazegl.frontend.state.core.Version.GL_3_2;
import static org.lwjgl.opengl.GL20.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL20.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL32.GL_GEOMETRY_SHADER;
import static org.lwjgl.opengl.GL40.GL_TESS_CONTROL_SHADER;
import static org.lwjgl.opengl.GL40.GL_TESS_EVALUATION_SHADER;
import static org.lwjgl.opengl.GL43.GL_COMPUTE_SHADER;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.Pointer.POINTER_SIZE;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.Program;
import org.glazegl.frontend.state.program.Shader;
import org.glazegl.frontend.state.program.ShaderObject;
import org.glazegl.shader.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Turns the names and enums of program commands into objects, raising the error where there is
 * none.
 */
final class Lookup {
  static final List<Stage> STAGES = List.of(Stage.values());

  private Lookup() {}

  static @Nullable ShaderObject object(Context gl, int name) {
    ShaderObject object = gl.shared.shaderObjects.get(name);
    if (object == null) {
      gl.errors.invalidValue("name", name, "is neither a shader nor a program");
    }
    return object;
  }

  static @Nullable Shader shader(Context gl, int name) {
    ShaderObject object = object(gl, name);
    if (object instanceof Program) {
      gl.errors.invalidOperation("name", name, "is a program, not a shader");
    }
    return object instanceof Shader shader ? shader : null;
  }

  static @Nullable Program program(Context gl, int name) {
    ShaderObject object = object(gl, name);
    if (object instanceof Shader) {
      gl.errors.invalidOperation("name", name, "is a shader, not a program");
    }
    return object instanceof Program program ? program : null;
  }

  /** A program whose last link succeeded. */
  static @Nullable Program linkedProgram(Context gl, int name) {
    Program program = program(gl, name);
    if (program != null && program.linked() == null) {
      gl.errors.invalidOperation("program", name, "has not been linked successfully");
      return null;
    }
    return program;
  }

  static @Nullable Executable executable(Context gl, int name) {
    Program program = linkedProgram(gl, name);
    return program == null ? null : program.linked();
  }

  static @Nullable Stage stage(Context gl, int type) {
    Stage stage = stageOrNull(gl, type);
    if (stage == null) {
      gl.errors.invalidEnum("the shader type", type);
    }
    return stage;
  }

  /** The stage that a shader type stands for, if the context has it. */
  static @Nullable Stage stageOrNull(Context gl, int type) {
    for (int i = 0; i < STAGES.size(); i++) {
      if (typeOf(STAGES.get(i)) == type && isSupported(gl, STAGES.get(i))) {
        return STAGES.get(i);
      }
    }
    return null;
  }

  static boolean isSupported(Context gl, Stage stage) {
    return switch (stage) {
      case VERTEX, FRAGMENT -> true;
      case GEOMETRY -> gl.profile.version() >= GL_3_2;
      case TESS_CONTROL, TESS_EVALUATION -> gl.has(Extension.ARB_tessellation_shader);
      case COMPUTE -> gl.has(Extension.ARB_compute_shader);
    };
  }

  static int typeOf(Stage stage) {
    return switch (stage) {
      case VERTEX -> GL_VERTEX_SHADER;
      case TESS_CONTROL -> GL_TESS_CONTROL_SHADER;
      case TESS_EVALUATION -> GL_TESS_EVALUATION_SHADER;
      case GEOMETRY -> GL_GEOMETRY_SHADER;
      case FRAGMENT -> GL_FRAGMENT_SHADER;
      case COMPUTE -> GL_COMPUTE_SHADER;
    };
  }

  /** The string at an address. */
  static @Nullable String string(Context gl, long address) {
    if (address == 0) {
      gl.errors.nullPointer("the string");
      return null;
    }
    return Names.readString(address, -1);
  }

  /** The strings of an array of pointers; {@code lengths} may be null, and a length negative. */
  static @Nullable List<String> strings(Context gl, int count, long pointers, long lengths) {
    if (!Names.validArray(gl, count, pointers)) {
      return null;
    }
    List<String> strings = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long address = memGetAddress(pointers + (long) i * POINTER_SIZE);
      if (address == 0) {
        gl.errors.invalidOperation("string", i, "is a null pointer");
        return null;
      }
      strings.add(Names.readString(address, lengths == 0 ? -1 : Names.at(lengths, i)));
    }
    return strings;
  }

  /** All of a command that returns a string. Returns whether it was written. */
  static boolean answer(Context gl, String text, int bufSize, long length, long buffer) {
    if (bufSize < 0) {
      return gl.errors.negative("bufSize", bufSize);
    }
    Names.writeString(text, bufSize, length, buffer);
    return true;
  }

  /** The size of the buffer that a log or a source needs, which is 0 when there is none. */
  static int bufferSizeOf(String text) {
    return text.isEmpty() ? 0 : text.length() + 1;
  }

  /** Stores an integer unless the pointer is null. */
  static void put(long address, int value) {
    if (address != 0) {
      memPutInt(address, value);
    }
  }
}
