package org.glazegl.frontend.api.program;

import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_3_1;
import static org.glazegl.frontend.state.core.Version.GL_3_3;
import static org.glazegl.frontend.state.core.Version.GL_4_2;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL31.GL_INVALID_INDEX;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BLOCK_BINDING;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BLOCK_DATA_SIZE;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BLOCK_INDEX;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BLOCK_NAME_LENGTH;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_IS_ROW_MAJOR;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_MATRIX_STRIDE;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_NAME_LENGTH;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_OFFSET;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_SIZE;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_TYPE;
import static org.lwjgl.opengl.GL40.GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_CONTROL_SHADER;
import static org.lwjgl.opengl.GL40.GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_EVALUATION_SHADER;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTERS;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTER_INDICES;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_BINDING;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_DATA_SIZE;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_GEOMETRY_SHADER;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_CONTROL_SHADER;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_EVALUATION_SHADER;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_VERTEX_SHADER;
import static org.lwjgl.opengl.GL42.GL_UNIFORM_ATOMIC_COUNTER_BUFFER_INDEX;
import static org.lwjgl.opengl.GL43.GL_ACTIVE_VARIABLES;
import static org.lwjgl.opengl.GL43.GL_ARRAY_SIZE;
import static org.lwjgl.opengl.GL43.GL_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL43.GL_ATOMIC_COUNTER_BUFFER_INDEX;
import static org.lwjgl.opengl.GL43.GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_COMPUTE_SHADER;
import static org.lwjgl.opengl.GL43.GL_BLOCK_INDEX;
import static org.lwjgl.opengl.GL43.GL_BUFFER_BINDING;
import static org.lwjgl.opengl.GL43.GL_BUFFER_DATA_SIZE;
import static org.lwjgl.opengl.GL43.GL_IS_ROW_MAJOR;
import static org.lwjgl.opengl.GL43.GL_MATRIX_STRIDE;
import static org.lwjgl.opengl.GL43.GL_NAME_LENGTH;
import static org.lwjgl.opengl.GL43.GL_NUM_ACTIVE_VARIABLES;
import static org.lwjgl.opengl.GL43.GL_OFFSET;
import static org.lwjgl.opengl.GL43.GL_PROGRAM_INPUT;
import static org.lwjgl.opengl.GL43.GL_PROGRAM_OUTPUT;
import static org.lwjgl.opengl.GL43.GL_REFERENCED_BY_COMPUTE_SHADER;
import static org.lwjgl.opengl.GL43.GL_REFERENCED_BY_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL43.GL_REFERENCED_BY_GEOMETRY_SHADER;
import static org.lwjgl.opengl.GL43.GL_REFERENCED_BY_TESS_CONTROL_SHADER;
import static org.lwjgl.opengl.GL43.GL_REFERENCED_BY_TESS_EVALUATION_SHADER;
import static org.lwjgl.opengl.GL43.GL_REFERENCED_BY_VERTEX_SHADER;
import static org.lwjgl.opengl.GL43.GL_TRANSFORM_FEEDBACK_VARYING;
import static org.lwjgl.opengl.GL43.GL_TYPE;
import static org.lwjgl.opengl.GL43.GL_UNIFORM;
import static org.lwjgl.opengl.GL43.GL_UNIFORM_BLOCK;
import static org.lwjgl.opengl.GL43.GL_UNIFORM_BLOCK_REFERENCED_BY_COMPUTE_SHADER;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.Pointer.POINTER_SIZE;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.shader.Stage;
import org.glazegl.shader.reflect.Resource;
import org.jspecify.annotations.Nullable;

/** The queries that each kind of resource had of its own before the program interface queries. */
final class ActiveResourceQueries {
  private ActiveResourceQueries() {}

  @Command(since = GL_2_0, alias = "ARB", refused = Resource.NONE)
  static int glGetUniformLocation(Context gl, int program, long name) {
    return ResourceQueries.glGetProgramResourceLocation(gl, program, GL_UNIFORM, name);
  }

  @Command(since = GL_2_0, alias = "ARB", refused = Resource.NONE)
  static int glGetAttribLocation(Context gl, int program, long name) {
    return locationIn(gl, program, Stage.VERTEX, GL_PROGRAM_INPUT, name);
  }

  @Command(since = GL_3_0, alias = "EXT", refused = Resource.NONE)
  static int glGetFragDataLocation(Context gl, int program, long name) {
    return locationIn(gl, program, Stage.FRAGMENT, GL_PROGRAM_OUTPUT, name);
  }

  private static int locationIn(
      Context gl, int program, Stage stage, int programInterface, long name) {
    Executable executable = Lookup.executable(gl, program);
    return executable == null || executable.stage(stage) == null
        ? Resource.NONE
        : ResourceQueries.glGetProgramResourceLocation(gl, program, programInterface, name);
  }

  @Command(since = GL_3_3, refused = Resource.NONE)
  static int glGetFragDataIndex(Context gl, int program, long name) {
    return ResourceQueries.glGetProgramResourceLocationIndex(gl, program, GL_PROGRAM_OUTPUT, name);
  }

  @Command(since = GL_2_0, alias = "ARB")
  static void glGetActiveUniform(
      Context gl,
      int program,
      int index,
      int bufSize,
      long length,
      long size,
      long type,
      long name) {
    describe(
        gl,
        ResourceProperties.at(gl, program, GL_UNIFORM, index),
        bufSize,
        length,
        size,
        type,
        name);
  }

  @Command(since = GL_2_0, alias = "ARB")
  static void glGetActiveAttrib(
      Context gl,
      int program,
      int index,
      int bufSize,
      long length,
      long size,
      long type,
      long name) {
    ResourceProperties found = ResourceProperties.at(gl, program, GL_PROGRAM_INPUT, index);
    if (found != null && found.executable().stage(Stage.VERTEX) == null) {
      gl.errors.invalidValue("the program has no vertex shader");
    } else {
      describe(gl, found, bufSize, length, size, type, name);
    }
  }

  @Command(since = GL_3_0, alias = "EXT")
  static void glGetTransformFeedbackVarying(
      Context gl,
      int program,
      int index,
      int bufSize,
      long length,
      long size,
      long type,
      long name) {
    describe(
        gl,
        ResourceProperties.at(gl, program, GL_TRANSFORM_FEEDBACK_VARYING, index),
        bufSize,
        length,
        size,
        type,
        name);
  }

  private static void describe(
      Context gl,
      @Nullable ResourceProperties found,
      int bufSize,
      long length,
      long size,
      long type,
      long name) {
    if (found != null && Lookup.answer(gl, found.resource().name(), bufSize, length, name)) {
      Lookup.put(size, found.value(GL_ARRAY_SIZE));
      Lookup.put(type, found.value(GL_TYPE));
    }
  }

  @Command(since = GL_3_1)
  static void glGetUniformIndices(Context gl, int program, int count, long names, long indices) {
    if (Lookup.program(gl, program) == null
        || !Names.validArray(gl, count, names)
        || !Names.validArray(gl, count, indices)) {
      return;
    }
    for (int i = 0; i < count; i++) {
      long name = memGetAddress(names + (long) i * POINTER_SIZE);
      memPutInt(
          indices + 4L * i,
          ResourceQueries.glGetProgramResourceIndex(gl, program, GL_UNIFORM, name));
    }
  }

  @Command(since = GL_3_1)
  static void glGetActiveUniformName(
      Context gl, int program, int index, int bufSize, long length, long name) {
    ResourceQueries.glGetProgramResourceName(gl, program, GL_UNIFORM, index, bufSize, length, name);
  }

  @Command(since = GL_3_1)
  static void glGetActiveUniformsiv(
      Context gl, int program, int count, long indices, int pname, long params) {
    if (Lookup.program(gl, program) == null || !Names.validArray(gl, count, indices)) {
      return;
    }
    List<ResourceProperties> uniforms = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ResourceProperties found =
          ResourceProperties.at(gl, program, GL_UNIFORM, Names.at(indices, i));
      if (found == null) {
        return;
      }
      uniforms.add(found);
    }
    int property = uniformProperty(pname);
    if (property == GL_NONE) {
      gl.errors.invalidEnum("pname", pname);
      return;
    }
    for (int i = 0; i < count && params != 0; i++) {
      memPutInt(params + 4L * i, uniforms.get(i).value(property));
    }
  }

  private static int uniformProperty(int pname) {
    return switch (pname) {
      case GL_UNIFORM_TYPE -> GL_TYPE;
      case GL_UNIFORM_SIZE -> GL_ARRAY_SIZE;
      case GL_UNIFORM_NAME_LENGTH -> GL_NAME_LENGTH;
      case GL_UNIFORM_BLOCK_INDEX -> GL_BLOCK_INDEX;
      case GL_UNIFORM_OFFSET -> GL_OFFSET;
      case GL_UNIFORM_ARRAY_STRIDE -> GL_ARRAY_STRIDE;
      case GL_UNIFORM_MATRIX_STRIDE -> GL_MATRIX_STRIDE;
      case GL_UNIFORM_IS_ROW_MAJOR -> GL_IS_ROW_MAJOR;
      case GL_UNIFORM_ATOMIC_COUNTER_BUFFER_INDEX -> GL_ATOMIC_COUNTER_BUFFER_INDEX;
      default -> GL_NONE;
    };
  }

  @Command(since = GL_3_1, refused = GL_INVALID_INDEX)
  static int glGetUniformBlockIndex(Context gl, int program, long name) {
    return ResourceQueries.glGetProgramResourceIndex(gl, program, GL_UNIFORM_BLOCK, name);
  }

  @Command(since = GL_3_1)
  static void glGetActiveUniformBlockName(
      Context gl, int program, int index, int bufSize, long length, long name) {
    ResourceQueries.glGetProgramResourceName(
        gl, program, GL_UNIFORM_BLOCK, index, bufSize, length, name);
  }

  @Command(since = GL_3_1)
  static void glGetActiveUniformBlockiv(
      Context gl, int program, int index, int pname, long params) {
    int property =
        switch (pname) {
          case GL_UNIFORM_BLOCK_BINDING -> GL_BUFFER_BINDING;
          case GL_UNIFORM_BLOCK_DATA_SIZE -> GL_BUFFER_DATA_SIZE;
          case GL_UNIFORM_BLOCK_NAME_LENGTH -> GL_NAME_LENGTH;
          case GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS -> GL_NUM_ACTIVE_VARIABLES;
          case GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES -> GL_ACTIVE_VARIABLES;
          case GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER -> GL_REFERENCED_BY_VERTEX_SHADER;
          case GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_CONTROL_SHADER ->
              GL_REFERENCED_BY_TESS_CONTROL_SHADER;
          case GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_EVALUATION_SHADER ->
              GL_REFERENCED_BY_TESS_EVALUATION_SHADER;
          case GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER -> GL_REFERENCED_BY_GEOMETRY_SHADER;
          case GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER -> GL_REFERENCED_BY_FRAGMENT_SHADER;
          case GL_UNIFORM_BLOCK_REFERENCED_BY_COMPUTE_SHADER -> GL_REFERENCED_BY_COMPUTE_SHADER;
          default -> GL_NONE;
        };
    answer(
        gl, ResourceProperties.at(gl, program, GL_UNIFORM_BLOCK, index), pname, property, params);
  }

  @Command(since = GL_4_2)
  static void glGetActiveAtomicCounterBufferiv(
      Context gl, int program, int index, int pname, long params) {
    int property =
        switch (pname) {
          case GL_ATOMIC_COUNTER_BUFFER_BINDING -> GL_BUFFER_BINDING;
          case GL_ATOMIC_COUNTER_BUFFER_DATA_SIZE -> GL_BUFFER_DATA_SIZE;
          case GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTERS -> GL_NUM_ACTIVE_VARIABLES;
          case GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTER_INDICES -> GL_ACTIVE_VARIABLES;
          case GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_VERTEX_SHADER ->
              GL_REFERENCED_BY_VERTEX_SHADER;
          case GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_CONTROL_SHADER ->
              GL_REFERENCED_BY_TESS_CONTROL_SHADER;
          case GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_EVALUATION_SHADER ->
              GL_REFERENCED_BY_TESS_EVALUATION_SHADER;
          case GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_GEOMETRY_SHADER ->
              GL_REFERENCED_BY_GEOMETRY_SHADER;
          case GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_FRAGMENT_SHADER ->
              GL_REFERENCED_BY_FRAGMENT_SHADER;
          case GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_COMPUTE_SHADER ->
              GL_REFERENCED_BY_COMPUTE_SHADER;
          default -> GL_NONE;
        };
    answer(
        gl,
        ResourceProperties.at(gl, program, GL_ATOMIC_COUNTER_BUFFER, index),
        pname,
        property,
        params);
  }

  /** Writes the property that {@code pname} stands for, which is GL_NONE if it is not valid. */
  static void answer(
      Context gl, @Nullable ResourceProperties found, int pname, int property, long params) {
    if (found != null && property == GL_NONE) {
      gl.errors.invalidEnum("pname", pname);
    } else if (found != null) {
      found.write(property, params, Integer.MAX_VALUE);
    }
  }
}
