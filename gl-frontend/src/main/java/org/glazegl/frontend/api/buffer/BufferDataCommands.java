package org.glazegl.frontend.api.buffer;

import static org.glazegl.codegen.Listing.IMMEDIATE;
import static org.glazegl.frontend.state.core.Version.GL_1_5;
import static org.glazegl.frontend.state.core.Version.GL_3_1;
import static org.glazegl.frontend.state.core.Version.GL_4_3;
import static org.lwjgl.opengl.GL15.GL_DYNAMIC_COPY;
import static org.lwjgl.opengl.GL15.GL_DYNAMIC_DRAW;
import static org.lwjgl.opengl.GL15.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL30.GL_MAP_READ_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL44.GL_CLIENT_STORAGE_BIT;
import static org.lwjgl.opengl.GL44.GL_DYNAMIC_STORAGE_BIT;
import static org.lwjgl.opengl.GL44.GL_MAP_COHERENT_BIT;
import static org.lwjgl.opengl.GL44.GL_MAP_PERSISTENT_BIT;
import static org.lwjgl.system.MemoryUtil.memCopy;

import org.glazegl.codegen.ByValue;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.jspecify.annotations.Nullable;

/** Giving buffers storage, and writing, reading and copying their data. */
final class BufferDataCommands {
  private static final int MAPPABLE = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
  private static final int STORAGE_FLAGS =
      MAPPABLE
          | GL_MAP_PERSISTENT_BIT
          | GL_MAP_COHERENT_BIT
          | GL_DYNAMIC_STORAGE_BIT
          | GL_CLIENT_STORAGE_BIT;

  private BufferDataCommands() {}

  @Command(since = GL_1_5, alias = "ARB")
  static void glBufferData(Context gl, int target, @ByValue long size, long data, int usage) {
    data(gl, Buffers.bound(gl, target), size, data, usage);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glNamedBufferData(Context gl, int buffer, @ByValue long size, long data, int usage) {
    data(gl, Buffers.named(gl, buffer), size, data, usage);
  }

  private static void data(
      Context gl, @Nullable BufferObject buffer, long size, long data, int usage) {
    if (buffer == null) {
      return;
    }
    if (size < 0) {
      gl.errors.negative("size", (double) size);
    } else if (usage < GL_STREAM_DRAW || usage > GL_DYNAMIC_COPY || (usage & 3) == 3) {
      gl.errors.invalidEnum("usage", usage);
    } else if (mutable(gl, buffer)) {
      gl.bufferData.allocate(buffer, size, data, usage, MAPPABLE | GL_DYNAMIC_STORAGE_BIT);
    }
  }

  @Command(extension = "ARB_buffer_storage")
  static void glBufferStorage(Context gl, int target, @ByValue long size, long data, int flags) {
    storage(gl, Buffers.bound(gl, target), size, data, flags);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glNamedBufferStorage(
      Context gl, int buffer, @ByValue long size, long data, int flags) {
    storage(gl, Buffers.named(gl, buffer), size, data, flags);
  }

  private static void storage(
      Context gl, @Nullable BufferObject buffer, long size, long data, int flags) {
    if (buffer == null) {
      return;
    }
    if (size <= 0) {
      gl.errors.invalidValue("size", (double) size, "is not positive");
    } else if ((flags & ~STORAGE_FLAGS) != 0) {
      gl.errors.invalidValue("flags", flags, "has unknown bits");
    } else if ((flags & GL_MAP_PERSISTENT_BIT) != 0 && (flags & MAPPABLE) == 0) {
      gl.errors.invalidValue("GL_MAP_PERSISTENT_BIT needs GL_MAP_READ_BIT or GL_MAP_WRITE_BIT");
    } else if ((flags & GL_MAP_COHERENT_BIT) != 0 && (flags & GL_MAP_PERSISTENT_BIT) == 0) {
      gl.errors.invalidValue("GL_MAP_COHERENT_BIT needs GL_MAP_PERSISTENT_BIT");
    } else if (mutable(gl, buffer)) {
      gl.bufferData.allocate(buffer, size, data, GL_DYNAMIC_DRAW, flags);
      buffer.immutable = true;
    }
  }

  private static boolean mutable(Context gl, BufferObject buffer) {
    return !buffer.immutable
        || gl.errors.invalidOperation("buffer", buffer.name, "has immutable storage");
  }

  @Command(since = GL_1_5, alias = "ARB", list = IMMEDIATE)
  static void glBufferSubData(
      Context gl, int target, @ByValue long offset, @ByValue long size, long data) {
    subData(gl, Buffers.bound(gl, target), offset, size, data);
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE)
  static void glNamedBufferSubData(
      Context gl, int buffer, @ByValue long offset, @ByValue long size, long data) {
    subData(gl, Buffers.named(gl, buffer), offset, size, data);
  }

  private static void subData(
      Context gl, @Nullable BufferObject buffer, long offset, long size, long data) {
    if (buffer == null
        || !Buffers.validRange(gl, buffer, offset, size)
        || !Buffers.unmapped(gl, buffer, offset, size)) {
      return;
    }
    if ((buffer.storageFlags & GL_DYNAMIC_STORAGE_BIT) == 0) {
      gl.errors.invalidOperation("the storage was made without GL_DYNAMIC_STORAGE_BIT");
    } else if (data != 0) {
      gl.bufferData.write(buffer, offset, size, data);
    }
  }

  @Command(since = GL_1_5, alias = "ARB")
  static void glGetBufferSubData(
      Context gl, int target, @ByValue long offset, @ByValue long size, long data) {
    read(gl, Buffers.bound(gl, target), offset, size, data);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetNamedBufferSubData(
      Context gl, int buffer, @ByValue long offset, @ByValue long size, long data) {
    read(gl, Buffers.named(gl, buffer), offset, size, data);
  }

  private static void read(
      Context gl, @Nullable BufferObject buffer, long offset, long size, long data) {
    if (buffer == null
        || !Buffers.validRange(gl, buffer, offset, size)
        || !Buffers.unmapped(gl, buffer)
        || size == 0) {
      return;
    }
    if (data == 0) {
      gl.errors.nullPointer("data");
      return;
    }
    memCopy(gl.bufferData.readable(buffer) + offset, data, size);
  }

  @Command(since = GL_3_1, list = IMMEDIATE, synchronous = true)
  static void glCopyBufferSubData(
      Context gl,
      int readTarget,
      int writeTarget,
      @ByValue long readOffset,
      @ByValue long writeOffset,
      @ByValue long size) {
    copy(
        gl,
        Buffers.bound(gl, readTarget),
        Buffers.bound(gl, writeTarget),
        readOffset,
        writeOffset,
        size);
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE, synchronous = true)
  static void glCopyNamedBufferSubData(
      Context gl,
      int readBuffer,
      int writeBuffer,
      @ByValue long readOffset,
      @ByValue long writeOffset,
      @ByValue long size) {
    copy(
        gl,
        Buffers.named(gl, readBuffer),
        Buffers.named(gl, writeBuffer),
        readOffset,
        writeOffset,
        size);
  }

  private static void copy(
      Context gl,
      @Nullable BufferObject from,
      @Nullable BufferObject to,
      long readOffset,
      long writeOffset,
      long size) {
    if (from == null
        || to == null
        || !Buffers.unmapped(gl, from)
        || !Buffers.unmapped(gl, to)
        || !Buffers.validRange(gl, from, readOffset, size)
        || !Buffers.validRange(gl, to, writeOffset, size)) {
      return;
    }
    if (from == to && Math.abs(readOffset - writeOffset) < size) {
      gl.errors.invalidValue("the two ranges overlap");
      return;
    }
    gl.bufferData.copy(from, readOffset, to, writeOffset, size);
  }

  @Command(since = GL_4_3, list = IMMEDIATE)
  static void glInvalidateBufferData(Context gl, int buffer) {
    BufferObject object = gl.shared.buffers.get(buffer);
    glInvalidateBufferSubData(gl, buffer, 0, object == null ? 0 : object.size);
  }

  @Command(since = GL_4_3, list = IMMEDIATE)
  static void glInvalidateBufferSubData(
      Context gl, int buffer, @ByValue long offset, @ByValue long length) {
    BufferObject object = gl.shared.buffers.get(buffer);
    if (object == null) {
      gl.errors.invalidValue("buffer", buffer, "is not the name of a buffer object");
    } else if (Buffers.validRange(gl, object, offset, length)
        && Buffers.unmapped(gl, object, offset, length)
        && length == object.size) {
      gl.bufferData.orphan(object);
    }
  }
}
