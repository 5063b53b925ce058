package org.glazegl.frontend.api.buffer;

import static org.glazegl.codegen.Listing.IMMEDIATE;
import static org.glazegl.frontend.state.core.Version.GL_1_5;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.lwjgl.opengl.GL15.GL_READ_ONLY;
import static org.lwjgl.opengl.GL15.GL_READ_WRITE;
import static org.lwjgl.opengl.GL15.GL_WRITE_ONLY;
import static org.lwjgl.opengl.GL30.GL_MAP_FLUSH_EXPLICIT_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_INVALIDATE_BUFFER_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_INVALIDATE_RANGE_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_READ_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_UNSYNCHRONIZED_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL44.GL_MAP_COHERENT_BIT;
import static org.lwjgl.opengl.GL44.GL_MAP_PERSISTENT_BIT;

import org.glazegl.codegen.ByValue;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.jspecify.annotations.Nullable;

/** Mapping buffers into the program's memory. */
final class BufferMapCommands {
  private static final int DISCARDING =
      GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
  private static final int GRANTED_BY_STORAGE =
      GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;

  private BufferMapCommands() {}

  @Command(since = GL_1_5, alias = "ARB")
  static long glMapBuffer(Context gl, int target, int access) {
    return mapWhole(gl, Buffers.bound(gl, target), access);
  }

  @Command(extension = "ARB_direct_state_access")
  static long glMapNamedBuffer(Context gl, int buffer, int access) {
    return mapWhole(gl, Buffers.named(gl, buffer), access);
  }

  private static long mapWhole(Context gl, @Nullable BufferObject buffer, int access) {
    int bits =
        switch (access) {
          case GL_READ_ONLY -> GL_MAP_READ_BIT;
          case GL_WRITE_ONLY -> GL_MAP_WRITE_BIT;
          case GL_READ_WRITE -> GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
          default -> 0;
        };
    if (bits == 0) {
      gl.errors.invalidEnum("access", access);
      return 0;
    }
    return buffer == null ? 0 : map(gl, buffer, 0, buffer.size, bits);
  }

  @Command(since = GL_3_0)
  static long glMapBufferRange(
      Context gl, int target, @ByValue long offset, @ByValue long length, int access) {
    return map(gl, Buffers.bound(gl, target), offset, length, access);
  }

  @Command(extension = "ARB_direct_state_access")
  static long glMapNamedBufferRange(
      Context gl, int buffer, @ByValue long offset, @ByValue long length, int access) {
    return map(gl, Buffers.named(gl, buffer), offset, length, access);
  }

  private static long map(
      Context gl, @Nullable BufferObject buffer, long offset, long length, int access) {
    boolean valid =
        buffer != null
            && Buffers.validRange(gl, buffer, offset, length)
            && validAccess(gl, buffer, length, access);
    return valid && buffer != null ? gl.bufferMaps.map(buffer, offset, length, access) : 0;
  }

  private static boolean validAccess(Context gl, BufferObject buffer, long length, int access) {
    if ((access & ~(GRANTED_BY_STORAGE | DISCARDING | GL_MAP_FLUSH_EXPLICIT_BIT)) != 0) {
      return gl.errors.invalidValue("access", access, "has unknown bits");
    }
    if (length == 0) {
      return gl.errors.invalidOperation("the range is empty");
    }
    if (buffer.isMapped()) {
      return gl.errors.invalidOperation("buffer", buffer.name, "is already mapped");
    }
    if ((access & (GL_MAP_READ_BIT | GL_MAP_WRITE_BIT)) == 0) {
      return gl.errors.invalidOperation("access has neither GL_MAP_READ_BIT nor GL_MAP_WRITE_BIT");
    }
    if ((access & GL_MAP_READ_BIT) != 0 && (access & DISCARDING) != 0) {
      return gl.errors.invalidOperation(
          "a mapping that is read cannot be invalidated or unsynchronized");
    }
    if ((access & GL_MAP_FLUSH_EXPLICIT_BIT) != 0 && (access & GL_MAP_WRITE_BIT) == 0) {
      return gl.errors.invalidOperation("GL_MAP_FLUSH_EXPLICIT_BIT needs GL_MAP_WRITE_BIT");
    }
    return (access & GRANTED_BY_STORAGE & ~buffer.storageFlags) == 0
        || gl.errors.invalidOperation("the buffer's storage flags do not allow this access");
  }

  @Command(since = GL_3_0, list = IMMEDIATE, synchronous = true)
  static void glFlushMappedBufferRange(
      Context gl, int target, @ByValue long offset, @ByValue long length) {
    flush(gl, Buffers.bound(gl, target), offset, length);
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE, synchronous = true)
  static void glFlushMappedNamedBufferRange(
      Context gl, int buffer, @ByValue long offset, @ByValue long length) {
    flush(gl, Buffers.named(gl, buffer), offset, length);
  }

  private static void flush(Context gl, @Nullable BufferObject buffer, long offset, long length) {
    if (buffer == null) {
      return;
    }
    if (offset < 0 || length < 0) {
      gl.errors.invalidValue("the offset or the length is negative");
    } else if ((buffer.mapAccess & GL_MAP_FLUSH_EXPLICIT_BIT) == 0) {
      gl.errors.invalidOperation("the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT");
    } else if (length > buffer.mapLength - offset) {
      gl.errors.invalidValue("the range does not lie inside the mapping");
    } else {
      gl.bufferMaps.flush(buffer, offset, length);
    }
  }

  @Command(since = GL_1_5, alias = "ARB")
  static boolean glUnmapBuffer(Context gl, int target) {
    return unmap(gl, Buffers.bound(gl, target));
  }

  @Command(extension = "ARB_direct_state_access")
  static boolean glUnmapNamedBuffer(Context gl, int buffer) {
    return unmap(gl, Buffers.named(gl, buffer));
  }

  private static boolean unmap(Context gl, @Nullable BufferObject buffer) {
    if (buffer == null) {
      return false;
    }
    if (!buffer.isMapped()) {
      return gl.errors.invalidOperation("buffer", buffer.name, "is not mapped");
    }
    gl.bufferMaps.unmap(buffer);
    return true;
  }
}
