package org.glazegl.frontend.api.buffer;

import static org.glazegl.codegen.Listing.IMMEDIATE;
import static org.glazegl.frontend.state.core.Version.GL_1_5;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER;
import static org.lwjgl.system.MemoryUtil.memGetLong;

import org.glazegl.codegen.ByValue;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.buffer.BufferTarget;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.LimitParams;
import org.jspecify.annotations.Nullable;

/** Buffer names, and binding buffers to targets and to indexed binding points. */
final class BufferBindingCommands {
  private BufferBindingCommands() {}

  @Command(since = GL_1_5, alias = "ARB")
  static void glGenBuffers(Context gl, int n, long buffers) {
    Names.generate(gl, gl.shared.buffers, n, buffers);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCreateBuffers(Context gl, int n, long buffers) {
    if (Names.generate(gl, gl.shared.buffers, n, buffers)) {
      for (int i = 0; i < n; i++) {
        Buffers.materialize(gl, Names.at(buffers, i), true);
      }
    }
  }

  @Command(since = GL_1_5, alias = "ARB")
  static void glDeleteBuffers(Context gl, int n, long buffers) {
    if (!Names.validArray(gl, n, buffers)) {
      return;
    }
    for (int i = 0; i < n; i++) {
      BufferObject buffer = gl.shared.buffers.get(Names.at(buffers, i));
      if (buffer != null) {
        gl.bufferMaps.unmap(buffer);
        gl.buffers.unbind(buffer);
        gl.arrays.bound.unbind(buffer);
        gl.dirty.mark(Dirty.VERTEX_ARRAYS | Dirty.SHADER_RESOURCES | Dirty.TRANSFORM_FEEDBACK);
      }
      gl.shared.buffers.delete(Names.at(buffers, i));
    }
  }

  @Command(since = GL_1_5, alias = "ARB")
  static boolean glIsBuffer(Context gl, int buffer) {
    return gl.shared.buffers.get(buffer) != null;
  }

  @Command(since = GL_1_5, alias = "ARB", list = IMMEDIATE)
  static void glBindBuffer(Context gl, int target, int buffer) {
    BufferTarget known = Buffers.target(gl, target);
    if (known == null || !Buffers.materialize(gl, buffer, gl.profile.core())) {
      return;
    }
    BufferObject object = gl.shared.buffers.get(buffer);
    if (known == BufferTarget.ELEMENT_ARRAY) {
      gl.arrays.bound.elements = GlObject.rebind(gl.arrays.bound.elements, object);
    } else {
      gl.buffers.bind(known, object);
    }
  }

  @Command(since = GL_3_0, alias = "EXT", list = IMMEDIATE)
  static void glBindBufferBase(Context gl, int target, int index, int buffer) {
    BufferTarget known = indexedTarget(gl, target);
    if (known != null) {
      bindIndexed(gl, known, index, buffer, 0, 0);
    }
  }

  @Command(extension = "EXT_transform_feedback", list = IMMEDIATE)
  static void glBindBufferOffsetEXT(
      Context gl, int target, int index, int buffer, @ByValue long offset) {
    if (target != GL_TRANSFORM_FEEDBACK_BUFFER) {
      gl.errors.invalidEnum("target", target);
    } else if (indexedTarget(gl, target) != null
        && validRange(gl, BufferTarget.TRANSFORM_FEEDBACK, offset, 4)) {
      bindIndexed(gl, BufferTarget.TRANSFORM_FEEDBACK, index, buffer, offset, 0);
    }
  }

  @Command(since = GL_3_0, alias = "EXT", list = IMMEDIATE)
  static void glBindBufferRange(
      Context gl, int target, int index, int buffer, @ByValue long offset, @ByValue long size) {
    BufferTarget known = indexedTarget(gl, target);
    if (known != null && (buffer == 0 || validRange(gl, known, offset, size))) {
      bindIndexed(gl, known, index, buffer, buffer == 0 ? 0 : offset, buffer == 0 ? 0 : size);
    }
  }

  private static void bindIndexed(
      Context gl, BufferTarget target, int index, int name, long offset, long size) {
    if (index < 0 || index >= bindingCount(gl, target)) {
      gl.errors.invalidValue("index", index, "is past the target's last binding point");
    } else if (Buffers.materialize(gl, name, gl.profile.core())) {
      BufferObject buffer = gl.shared.buffers.get(name);
      gl.buffers.bind(target, buffer);
      setRange(gl, target, index, buffer, offset, size);
    }
  }

  @Command(extension = "ARB_multi_bind")
  static void glBindBuffersBase(Context gl, int target, int first, int count, long buffers) {
    bindMany(gl, target, first, count, buffers, 0, 0);
  }

  @Command(extension = "ARB_multi_bind")
  static void glBindBuffersRange(
      Context gl, int target, int first, int count, long buffers, long offsets, long sizes) {
    if (buffers != 0 && (offsets == 0 || sizes == 0)) {
      gl.errors.nullPointer("offsets or sizes");
      return;
    }
    bindMany(gl, target, first, count, buffers, offsets, sizes);
  }

  private static void bindMany(
      Context gl, int target, int first, int count, long buffers, long offsets, long sizes) {
    BufferTarget known = indexedTarget(gl, target);
    if (known == null) {
      return;
    }
    if (count < 0) {
      gl.errors.negative("count", count);
      return;
    }
    if (first < 0 || (long) first + count > bindingCount(gl, known)) {
      gl.errors.invalidOperation("first + count is past the target's last binding point");
      return;
    }
    for (int i = 0; i < count; i++) {
      int name = buffers == 0 ? 0 : Names.at(buffers, i);
      BufferObject buffer = name == 0 ? null : Buffers.named(gl, name);
      boolean ranged = buffer != null && sizes != 0;
      long offset = ranged ? memGetLong(offsets + 8L * i) : 0;
      long size = ranged ? memGetLong(sizes + 8L * i) : 0;
      if (name == 0 || (buffer != null && (!ranged || validRange(gl, known, offset, size)))) {
        setRange(gl, known, first + i, buffer, offset, size);
      }
    }
  }

  private static void setRange(
      Context gl,
      BufferTarget target,
      int index,
      @Nullable BufferObject buffer,
      long offset,
      long size) {
    if (buffer != null) {
      buffer.seenByShaders = true;
    }
    if (gl.buffers.ranges(target)[index].bind(buffer, offset, size) || gl.shared.isShared()) {
      gl.dirty.mark(
          target == BufferTarget.TRANSFORM_FEEDBACK
              ? Dirty.TRANSFORM_FEEDBACK
              : Dirty.SHADER_RESOURCES);
    }
  }

  private static @Nullable BufferTarget indexedTarget(Context gl, int target) {
    BufferTarget known = Buffers.target(gl, target);
    if (known != null && gl.buffers.ranges(known).length == 0) {
      gl.errors.invalidEnum("target", target);
      return null;
    }
    if (known == BufferTarget.TRANSFORM_FEEDBACK && gl.buffers.feedbackActive) {
      gl.errors.invalidOperation("transform feedback is active");
      return null;
    }
    return known;
  }

  static int bindingCount(Context gl, BufferTarget target) {
    return target == BufferTarget.TRANSFORM_FEEDBACK
        ? gl.values.get(LimitParams.MAX_TRANSFORM_FEEDBACK_BUFFERS)
        : gl.buffers.ranges(target).length;
  }

  private static boolean validRange(Context gl, BufferTarget target, long offset, long size) {
    int alignment =
        switch (target) {
          case UNIFORM -> gl.values.get(LimitParams.UNIFORM_BUFFER_OFFSET_ALIGNMENT);
          case SHADER_STORAGE -> gl.values.get(LimitParams.SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT);
          default -> 4;
        };
    if (offset < 0 || offset % alignment != 0) {
      return gl.errors.invalidValue(
          "offset", (double) offset, "is negative or not aligned as the target needs");
    }
    if (size <= 0) {
      return gl.errors.invalidValue("size", (double) size, "is not positive");
    }
    return target != BufferTarget.TRANSFORM_FEEDBACK
        || size % 4 == 0
        || gl.errors.invalidValue("size", (double) size, "is not a multiple of 4");
  }
}
