package org.glazegl.frontend.api.buffer;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.buffer.BufferTarget;
import org.glazegl.frontend.state.core.NameTable;
import org.jspecify.annotations.Nullable;

/** Finds the buffer object that a command means, raising the error if there is none. */
public final class Buffers {
  private Buffers() {}

  static @Nullable BufferTarget target(Context gl, int target) {
    BufferTarget known = BufferTarget.of(target);
    if (known == null
        || (known.compareTo(BufferTarget.PIXEL_UNPACK) > 0 && !gl.has(known.extension))) {
      gl.errors.invalidEnum("target", target);
      return null;
    }
    return known;
  }

  static @Nullable BufferObject binding(Context gl, BufferTarget target) {
    return target == BufferTarget.ELEMENT_ARRAY
        ? gl.arrays.bound.elements
        : gl.buffers.bound(target);
  }

  public static @Nullable BufferObject bound(Context gl, int target) {
    BufferTarget known = target(gl, target);
    BufferObject buffer = known == null ? null : binding(gl, known);
    if (known != null && buffer == null) {
      gl.errors.invalidOperation("no buffer is bound to the target");
    }
    return buffer;
  }

  public static @Nullable BufferObject named(Context gl, int name) {
    BufferObject buffer = gl.shared.buffers.get(name);
    if (buffer == null) {
      gl.errors.invalidOperation("buffer", name, "is not the name of a buffer object");
    }
    return buffer;
  }

  /**
   * Makes sure that a name other than 0 has an object, as binding it does.
   *
   * @param generated whether the name must have come from glGenBuffers
   */
  public static boolean materialize(Context gl, int name, boolean generated) {
    NameTable<BufferObject> names = gl.shared.buffers;
    if (name != 0 && names.get(name) == null) {
      if (generated && !names.inUse(name)) {
        return gl.errors.invalidOperation("buffer", name, "did not come from glGenBuffers");
      }
      names.put(new BufferObject(name));
    }
    return true;
  }

  /** Whether the range lies in the buffer; raises GL_INVALID_VALUE if not. */
  public static boolean validRange(Context gl, BufferObject buffer, long offset, long size) {
    return buffer.contains(offset, size)
        || gl.errors.invalidValue("the range does not lie inside the buffer");
  }

  /** Whether no mapping, other than a persistent one, is in the way. */
  public static boolean unmapped(Context gl, BufferObject buffer) {
    return !buffer.isLockedByMapping()
        || gl.errors.invalidOperation("buffer", buffer.name, "is mapped");
  }

  /** Like {@link #unmapped}, but a mapping of another part of the buffer does not matter. */
  public static boolean unmapped(Context gl, BufferObject buffer, long offset, long size) {
    return offset >= buffer.mapOffset + buffer.mapLength
        || offset + size <= buffer.mapOffset
        || unmapped(gl, buffer);
  }
}
