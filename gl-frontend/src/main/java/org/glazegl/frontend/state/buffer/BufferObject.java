package org.glazegl.frontend.state.buffer;

import static org.lwjgl.opengl.GL15.GL_READ_WRITE;
import static org.lwjgl.opengl.GL15.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL30.GL_MAP_READ_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL44.GL_DYNAMIC_STORAGE_BIT;
import static org.lwjgl.opengl.GL44.GL_MAP_PERSISTENT_BIT;
import static org.lwjgl.system.MemoryUtil.nmemAlignedFree;

import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.vk.resource.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * A GL buffer. Its storage can be replaced under it, so that writing never waits for the device.
 */
public final class BufferObject extends GlObject {
  /** Null while the size is 0. */
  public @Nullable Buffer storage;

  public long size;
  public int usage = GL_STATIC_DRAW;
  public boolean immutable;
  public int storageFlags = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_DYNAMIC_STORAGE_BIT;

  /**
   * Whether it was ever bound where more than vertex arrays and indices would see its storage
   * change.
   */
  public boolean seenByShaders;

  /**
   * The contents in ordinary memory, for storage that the host cannot read or cannot read fast; 0
   * until something needs them. It also backs the mappings of such storage.
   */
  public long shadow;

  /**
   * Whether {@link #shadow} is up to date. Anything that has the device write the buffer clears it.
   */
  public boolean shadowValid;

  /** Whether shaders or transform feedback may write it, so that a shadow cannot be trusted. */
  public boolean writtenByShaders;

  /** Nothing has been stored from here on, so no draw in flight can depend on those bytes. */
  public long writtenEnd;

  /** Whether glFlushMappedBufferRange has been called on the present mapping. */
  public boolean mapFlushed;

  /** What the program was given by glMapBuffer*; 0 when the buffer is not mapped. */
  public long mapPointer;

  public long mapOffset;
  public long mapLength;
  public int mapAccess;

  /** What GL_BUFFER_ACCESS reports. */
  public int access = GL_READ_WRITE;

  public BufferObject(int name) {
    super(name);
  }

  public boolean isMapped() {
    return mapPointer != 0;
  }

  /** Whether a mapping keeps GL commands from using the buffer; a persistent one does not. */
  public boolean isLockedByMapping() {
    return mapPointer != 0 && (mapAccess & GL_MAP_PERSISTENT_BIT) == 0;
  }

  /** Whether {@code length} bytes from {@code offset} lie inside the buffer. */
  public boolean contains(long offset, long length) {
    return offset >= 0 && length >= 0 && offset <= size && length <= size - offset;
  }

  /** Call when recording a command that has the device write the buffer. */
  public void deviceWrites() {
    shadowValid = false;
    writtenEnd = size;
  }

  /** Call when binding the buffer where any later draw may write it. */
  public void shadersWrite() {
    writtenByShaders = true;
    deviceWrites();
  }

  public void forgetMapping() {
    mapPointer = 0;
    mapOffset = 0;
    mapLength = 0;
    mapAccess = 0;
    mapFlushed = false;
  }

  public void dropShadow() {
    nmemAlignedFree(shadow);
    shadow = 0;
    shadowValid = false;
  }

  @Override
  protected void destroy() {
    dropShadow();
    if (storage != null) {
      storage.release();
      storage = null;
    }
  }
}
