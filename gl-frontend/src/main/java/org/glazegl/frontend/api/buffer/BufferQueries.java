package org.glazegl.frontend.api.buffer;

import static org.glazegl.frontend.api.core.StateSource.answer;
import static org.glazegl.frontend.state.core.Version.GL_1_5;
import static org.glazegl.frontend.state.core.Version.GL_3_2;
import static org.lwjgl.opengl.GL15.GL_BUFFER_ACCESS;
import static org.lwjgl.opengl.GL15.GL_BUFFER_MAPPED;
import static org.lwjgl.opengl.GL15.GL_BUFFER_MAP_POINTER;
import static org.lwjgl.opengl.GL15.GL_BUFFER_SIZE;
import static org.lwjgl.opengl.GL15.GL_BUFFER_USAGE;
import static org.lwjgl.opengl.GL30.GL_BUFFER_ACCESS_FLAGS;
import static org.lwjgl.opengl.GL30.GL_BUFFER_MAP_LENGTH;
import static org.lwjgl.opengl.GL30.GL_BUFFER_MAP_OFFSET;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER_SIZE;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER_START;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BUFFER_BINDING;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BUFFER_SIZE;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BUFFER_START;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_BINDING;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_SIZE;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER_START;
import static org.lwjgl.opengl.GL43.GL_SHADER_STORAGE_BUFFER_BINDING;
import static org.lwjgl.opengl.GL43.GL_SHADER_STORAGE_BUFFER_SIZE;
import static org.lwjgl.opengl.GL43.GL_SHADER_STORAGE_BUFFER_START;
import static org.lwjgl.opengl.GL44.GL_BUFFER_IMMUTABLE_STORAGE;
import static org.lwjgl.opengl.GL44.GL_BUFFER_STORAGE_FLAGS;
import static org.lwjgl.system.MemoryUtil.memPutAddress;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.buffer.BufferRange;
import org.glazegl.frontend.state.buffer.BufferTarget;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.Scalar;
import org.jspecify.annotations.Nullable;

/** The parameters of buffer objects, and glGet's answers about their bindings. */
public final class BufferQueries implements StateSource {

  @Command(since = GL_1_5, name = "glGetBufferParameteriv", alias = "ARB")
  static void integerParameter(Context gl, int target, int pname, long params) {
    parameter(gl, Buffers.bound(gl, target), pname, Scalar.INT, params);
  }

  @Command(since = GL_3_2)
  static void glGetBufferParameteri64v(Context gl, int target, int pname, long params) {
    parameter(gl, Buffers.bound(gl, target), pname, Scalar.INT64, params);
  }

  @Command(extension = "ARB_direct_state_access", name = "glGetNamedBufferParameter{i,i64}v")
  static void namedParameter(Context gl, @Suffix Scalar type, int buffer, int pname, long params) {
    parameter(gl, Buffers.named(gl, buffer), pname, type, params);
  }

  private static void parameter(
      Context gl, @Nullable BufferObject buffer, int pname, Scalar type, long params) {
    if (buffer == null) {
      return;
    }
    long value =
        switch (pname) {
          case GL_BUFFER_SIZE -> buffer.size;
          case GL_BUFFER_USAGE -> buffer.usage;
          case GL_BUFFER_ACCESS -> buffer.access;
          case GL_BUFFER_ACCESS_FLAGS -> buffer.mapAccess;
          case GL_BUFFER_MAPPED -> buffer.isMapped() ? 1 : 0;
          case GL_BUFFER_MAP_OFFSET -> buffer.mapOffset;
          case GL_BUFFER_MAP_LENGTH -> buffer.mapLength;
          case GL_BUFFER_IMMUTABLE_STORAGE -> buffer.immutable ? 1 : 0;
          case GL_BUFFER_STORAGE_FLAGS -> buffer.storageFlags;
          default -> -1;
        };
    if (value < 0) {
      gl.errors.invalidEnum("pname", pname);
    } else if (params == 0) {
      gl.errors.nullPointer("params");
    } else {
      type.writeInt(params, 0, value);
    }
  }

  @Command(since = GL_1_5, alias = "ARB")
  static void glGetBufferPointerv(Context gl, int target, int pname, long params) {
    pointer(gl, Buffers.bound(gl, target), pname, params);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetNamedBufferPointerv(Context gl, int buffer, int pname, long params) {
    pointer(gl, Buffers.named(gl, buffer), pname, params);
  }

  private static void pointer(Context gl, @Nullable BufferObject buffer, int pname, long params) {
    if (pname != GL_BUFFER_MAP_POINTER) {
      gl.errors.invalidEnum("pname", pname);
    } else if (params == 0) {
      gl.errors.nullPointer("params");
    } else if (buffer != null) {
      memPutAddress(params, buffer.mapPointer);
    }
  }

  @Override
  public boolean get(Context gl, int pname, Scalar type, long out) {
    for (int i = 0; i < BufferTarget.ALL.size(); i++) {
      if (BufferTarget.ALL.get(i).bindingName == pname) {
        return answer(type, out, GlObject.nameOf(Buffers.binding(gl, BufferTarget.ALL.get(i))));
      }
    }
    return false;
  }

  @Override
  public boolean getIndexed(Context gl, int pname, int index, Scalar type, long out) {
    BufferTarget target =
        switch (pname) {
          case GL_UNIFORM_BUFFER_BINDING, GL_UNIFORM_BUFFER_START, GL_UNIFORM_BUFFER_SIZE ->
              BufferTarget.UNIFORM;
          case GL_SHADER_STORAGE_BUFFER_BINDING,
              GL_SHADER_STORAGE_BUFFER_START,
              GL_SHADER_STORAGE_BUFFER_SIZE ->
              BufferTarget.SHADER_STORAGE;
          case GL_ATOMIC_COUNTER_BUFFER_BINDING,
              GL_ATOMIC_COUNTER_BUFFER_START,
              GL_ATOMIC_COUNTER_BUFFER_SIZE ->
              BufferTarget.ATOMIC_COUNTER;
          case GL_TRANSFORM_FEEDBACK_BUFFER_BINDING,
              GL_TRANSFORM_FEEDBACK_BUFFER_START,
              GL_TRANSFORM_FEEDBACK_BUFFER_SIZE ->
              BufferTarget.TRANSFORM_FEEDBACK;
          default -> null;
        };
    if (target == null) {
      return false;
    }
    if (index < 0 || index >= BufferBindingCommands.bindingCount(gl, target)) {
      return !gl.errors.invalidValue("index", index, "is past the target's last binding point");
    }
    BufferRange range = gl.buffers.ranges(target)[index];
    return switch (pname) {
      case GL_UNIFORM_BUFFER_START,
          GL_SHADER_STORAGE_BUFFER_START,
          GL_ATOMIC_COUNTER_BUFFER_START,
          GL_TRANSFORM_FEEDBACK_BUFFER_START ->
          answer(type, out, range.offset);
      default ->
          answer(
              type, out, pname == target.bindingName ? GlObject.nameOf(range.buffer) : range.size);
    };
  }
}
