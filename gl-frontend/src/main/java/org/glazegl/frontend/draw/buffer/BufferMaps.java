package org.glazegl.frontend.draw.buffer;

import static org.lwjgl.opengl.GL15.GL_READ_ONLY;
import static org.lwjgl.opengl.GL15.GL_READ_WRITE;
import static org.lwjgl.opengl.GL15.GL_WRITE_ONLY;
import static org.lwjgl.opengl.GL30.GL_MAP_INVALIDATE_BUFFER_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_INVALIDATE_RANGE_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_READ_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_UNSYNCHRONIZED_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL44.GL_MAP_PERSISTENT_BIT;
import static org.lwjgl.system.MemoryUtil.memCopy;

import java.util.Objects;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.resource.Buffer;

/**
 * Mappings of buffer objects. A program gets the storage itself where it can write that without
 * waiting, and otherwise the buffer's shadow, which is written back like any other data. Bytes that
 * the program leaves alone keep their values even where GL would let them go: programs rely on it.
 */
public final class BufferMaps {
  private static final long ALWAYS_WORTH_COPYING = 256 << 10;

  private final BufferData data;
  private final CommandStream stream;

  public BufferMaps(BufferData data, CommandStream stream) {
    this.data = data;
    this.stream = stream;
  }

  /** Maps a range that lies inside the buffer and is not empty. */
  public long map(BufferObject buffer, long offset, long length, int access) {
    boolean writes = (access & GL_MAP_WRITE_BIT) != 0;
    long base = writes ? writable(buffer, offset, length, access) : data.readable(buffer);
    buffer.mapPointer = base + offset;
    buffer.mapOffset = offset;
    buffer.mapLength = length;
    buffer.mapAccess = access;
    buffer.access =
        !writes ? GL_READ_ONLY : (access & GL_MAP_READ_BIT) != 0 ? GL_READ_WRITE : GL_WRITE_ONLY;
    if (writes && base != buffer.shadow) {
      buffer.writtenEnd = Math.max(buffer.writtenEnd, offset + length);
      buffer.shadowValid = false;
    }
    return buffer.mapPointer;
  }

  private long writable(BufferObject buffer, long offset, long length, int access) {
    Buffer storage = Objects.requireNonNull(buffer.storage);
    boolean discardsAll =
        (access & GL_MAP_INVALIDATE_BUFFER_BIT) != 0
            || ((access & GL_MAP_INVALIDATE_RANGE_BIT) != 0 && length == buffer.size);
    boolean discards = discardsAll || (access & GL_MAP_INVALIDATE_RANGE_BIT) != 0;
    if (storage.address() == 0) {
      return discards ? data.overwritable(buffer) : data.readable(buffer);
    }
    boolean unsynchronized =
        (access & GL_MAP_UNSYNCHRONIZED_BIT) != 0 && !discardsAll && !storage.isBeingWritten();
    if (!unsynchronized
        && storage.isBusy()
        && !BufferData.isUnseen(buffer, storage, offset)
        && !data.rename(buffer, storage, Math.max(ALWAYS_WORTH_COPYING, 4 * length))) {
      if (discardsAll) {
        data.orphan(buffer);
      } else if ((access & GL_MAP_PERSISTENT_BIT) == 0) {
        long contents =
            discards && storage.isBeingWritten() ? buffer.shadow : data.readable(buffer);
        if (contents != buffer.shadow) {
          memCopy(contents + offset, BufferData.shadow(buffer) + offset, length);
        }
        return BufferData.shadow(buffer);
      }
      stream.awaitIdle(Objects.requireNonNull(buffer.storage));
    }
    storage = Objects.requireNonNull(buffer.storage);
    storage.invalidate(offset, length);
    return storage.address();
  }

  /**
   * Makes part of a mapping visible to the device; the offset counts from the start of the mapping.
   */
  public void flush(BufferObject buffer, long offset, long length) {
    buffer.mapFlushed = true;
    long start = buffer.mapOffset + offset;
    if (buffer.mapPointer == buffer.shadow + buffer.mapOffset) {
      data.write(buffer, start, length, buffer.shadow + start);
    } else if (buffer.storage != null) {
      buffer.storage.flush(start, length);
    }
  }

  /** Ends the buffer's mapping, if it has one. */
  public void unmap(BufferObject buffer) {
    if ((buffer.mapAccess & GL_MAP_WRITE_BIT) != 0 && !buffer.mapFlushed) {
      flush(buffer, 0, buffer.mapLength);
    }
    buffer.forgetMapping();
  }
}
