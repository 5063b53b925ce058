package org.glazegl.frontend.draw.buffer;

import static org.lwjgl.opengl.GL15.GL_DYNAMIC_READ;
import static org.lwjgl.opengl.GL15.GL_READ_WRITE;
import static org.lwjgl.opengl.GL15.GL_STATIC_READ;
import static org.lwjgl.opengl.GL15.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL15.GL_STREAM_READ;
import static org.lwjgl.opengl.GL44.GL_CLIENT_STORAGE_BIT;
import static org.lwjgl.opengl.GL44.GL_MAP_PERSISTENT_BIT;
import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memSet;
import static org.lwjgl.system.MemoryUtil.nmemAlignedAlloc;

import java.util.Objects;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.jspecify.annotations.Nullable;

/**
 * The storage of buffer objects. A write to storage that draws still read goes straight in if no
 * draw can have seen those bytes, gives the buffer new storage if that is cheap, and is otherwise
 * staged.
 */
public final class BufferData {
  /** Up to this size, copying a buffer costs less than the barrier that a staged write needs. */
  private static final long SMALL_BYTES = 64 << 10;

  private static final int MAP_ALIGNMENT = 64;

  private final GlState gl;
  private final Device device;
  private final CommandStream stream;

  public BufferData(GlState gl, Device device, CommandStream stream) {
    this.gl = gl;
    this.device = device;
    this.stream = stream;
  }

  /** Gives a buffer new storage, with the caller's data or else zeros. */
  public void allocate(BufferObject buffer, long size, long data, int usage, int flags) {
    if (size > device.capabilities().largestHeapBytes) {
      throw new OutOfMemoryError("the buffer is larger than any heap");
    }
    BufferKind kind = kindFor(usage, flags);
    Buffer storage =
        size == 0
            ? null
            : data == 0 ? device.createBuffer(size, kind) : device.createUnfilledBuffer(size, kind);
    buffer.forgetMapping();
    if (size != buffer.size) {
      buffer.dropShadow();
    }
    buffer.shadowValid = false;
    buffer.size = size;
    buffer.usage = usage;
    buffer.access = GL_READ_WRITE;
    buffer.storageFlags = flags;
    buffer.writtenEnd = 0;
    replace(buffer, storage);
    if (storage != null
        && storage.address() == 0
        && size <= SMALL_BYTES
        && !buffer.writtenByShaders) {
      memSet(shadow(buffer), 0, size);
      buffer.shadowValid = true;
    }
    if (data != 0) {
      write(buffer, 0, size, data);
    }
  }

  private static BufferKind kindFor(int usage, int flags) {
    if ((flags & (GL_MAP_PERSISTENT_BIT | GL_CLIENT_STORAGE_BIT)) != 0) {
      return BufferKind.UPLOAD;
    }
    return switch (usage) {
      case GL_STREAM_DRAW -> BufferKind.UPLOAD;
      case GL_STREAM_READ, GL_STATIC_READ, GL_DYNAMIC_READ -> BufferKind.READBACK;
      default -> BufferKind.DEVICE;
    };
  }

  private void replace(BufferObject buffer, @Nullable Buffer storage) {
    if (buffer.storage != null) {
      buffer.storage.release();
    }
    buffer.storage = storage;
    gl.storageChanged(
        buffer.seenByShaders
            ? Dirty.VERTEX_ARRAYS
                | Dirty.SHADER_RESOURCES
                | Dirty.TEXTURES
                | Dirty.TRANSFORM_FEEDBACK
            : Dirty.VERTEX_ARRAYS);
  }

  /**
   * Says that the contents no longer matter, so that later writes need not mind the draws before.
   */
  public void orphan(BufferObject buffer) {
    Buffer storage = buffer.storage;
    if (storage != null && storage.isBusy() && canRename(buffer)) {
      replace(buffer, device.createBuffer(buffer.size, storage.kind));
      buffer.writtenEnd = 0;
      buffer.shadowValid = false;
    }
  }

  private boolean canRename(BufferObject buffer) {
    return !buffer.isMapped() && !(buffer.seenByShaders && gl.buffers.feedbackActive);
  }

  /**
   * Moves a buffer to idle storage that the host can write, if its contents are at hand.
   *
   * @param limit the most bytes that are worth copying
   */
  boolean rename(BufferObject buffer, Buffer storage, long limit) {
    boolean fastToRead =
        storage.address() != 0 && storage.isCoherent() && device.capabilities().runsOnCpu;
    long contents = buffer.shadowValid ? buffer.shadow : fastToRead ? storage.address() : 0;
    if (contents == 0
        || buffer.writtenEnd > limit
        || storage.isBeingWritten()
        || !canRename(buffer)) {
      return false;
    }
    BufferKind kind = storage.address() == 0 ? BufferKind.UPLOAD : storage.kind;
    Buffer next =
        buffer.writtenEnd == buffer.size
            ? device.createUnfilledBuffer(buffer.size, kind)
            : device.createBuffer(buffer.size, kind);
    memCopy(contents, next.address(), buffer.writtenEnd);
    next.flush(0, buffer.writtenEnd);
    replace(buffer, next);
    return true;
  }

  /** Writes the caller's bytes to a range that lies inside the buffer. It never waits. */
  public void write(BufferObject buffer, long offset, long bytes, long data) {
    Buffer storage = buffer.storage;
    if (storage == null || bytes == 0) {
      return;
    }
    boolean unseen = isUnseen(buffer, storage, offset);
    if (!unseen && storage.isBusy()) {
      if (bytes == buffer.size && canRename(buffer)) {
        replace(
            buffer,
            device.createUnfilledBuffer(
                bytes,
                bytes <= SMALL_BYTES && storage.address() == 0 ? BufferKind.UPLOAD : storage.kind));
      } else {
        rename(buffer, storage, SMALL_BYTES);
      }
      storage = Objects.requireNonNull(buffer.storage);
    }
    if (unseen) {
      memCopy(data, storage.address() + offset, bytes);
      storage.flush(offset, bytes);
    } else {
      stream.transfers.upload(storage, offset, data, bytes);
    }
    if (buffer.shadowValid && data != buffer.shadow + offset) {
      memCopy(data, buffer.shadow + offset, bytes);
    }
    buffer.writtenEnd = Math.max(buffer.writtenEnd, offset + bytes);
  }

  /**
   * Whether the host can write from {@code offset} on without changing what any recorded command
   * does.
   */
  static boolean isUnseen(BufferObject buffer, Buffer storage, long offset) {
    return storage.address() != 0
        && offset >= buffer.writtenEnd
        && !buffer.writtenByShaders
        && !storage.isBeingWritten();
  }

  public void copy(BufferObject from, long fromOffset, BufferObject to, long toOffset, long bytes) {
    if (from.storage != null && to.storage != null && bytes > 0) {
      stream.transfers.copy(from.storage, fromOffset, to.storage, toOffset, bytes);
      to.deviceWrites();
    }
  }

  /**
   * The shadow, for a mapping whose old contents GL lets go, holding them unless that keeps
   * waiting.
   */
  long overwritable(BufferObject buffer) {
    if (buffer.writtenByShaders || buffer.shadowValid) {
      return shadow(buffer);
    } else if (buffer.writtenEnd == 0) {
      memSet(shadow(buffer), 0, buffer.size);
      buffer.shadowValid = true;
    }
    return readable(buffer);
  }

  /**
   * The address of the buffer's contents, for reading until the buffer next changes. It may wait.
   */
  public long readable(BufferObject buffer) {
    Buffer storage = buffer.storage;
    if (storage == null || buffer.shadowValid) {
      return buffer.shadow;
    }
    if (storage.address() != 0) {
      stream.awaitWrites(storage);
      storage.invalidate(0, buffer.size);
      return storage.address();
    }
    Buffer staging = device.createUnfilledBuffer(buffer.size, BufferKind.READBACK);
    try {
      stream.transfers.copy(storage, 0, staging, 0, buffer.size);
      stream.awaitWrites(staging);
      staging.invalidate(0, buffer.size);
      memCopy(staging.address(), shadow(buffer), buffer.size);
    } finally {
      staging.release();
    }
    // Shaders and transform feedback write without a command that names the buffer.
    buffer.shadowValid = !buffer.writtenByShaders;
    return buffer.shadow;
  }

  static long shadow(BufferObject buffer) {
    if (buffer.shadow == 0) {
      buffer.shadow =
          nmemAlignedAlloc(MAP_ALIGNMENT, (buffer.size + MAP_ALIGNMENT - 1) & -MAP_ALIGNMENT);
      if (buffer.shadow == 0) {
        throw new OutOfMemoryError("no room for a buffer's shadow");
      }
      // A mapping may show it before anything is copied in.
      memSet(buffer.shadow, 0, buffer.size);
    }
    return buffer.shadow;
  }
}
