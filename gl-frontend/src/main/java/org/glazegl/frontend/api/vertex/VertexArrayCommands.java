package org.glazegl.frontend.api.vertex;

import static org.glazegl.codegen.Listing.IMMEDIATE;
import static org.glazegl.frontend.api.vertex.GenericAttributeCommands.validIndex;
import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_3_3;
import static org.glazegl.frontend.state.core.Version.GL_4_3;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetLong;

import org.glazegl.codegen.ByValue;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.buffer.Buffers;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.vertex.VertexArray;
import org.jspecify.annotations.Nullable;

/** Vertex array objects, and their formats and bindings set apart from each other. */
final class VertexArrayCommands {

  private VertexArrayCommands() {}

  /** The object that is bound; null, with the error, if that is 0 in the core profile. */
  static @Nullable VertexArray bound(Context gl) {
    if (gl.arrays.bound.name == 0
        && gl.profile.core()
        && gl.profile.strict()
        && gl.profile.version() > GL_3_0) {
      gl.errors.invalidOperation("no vertex array object is bound");
      return null;
    }
    return gl.arrays.bound;
  }

  static @Nullable VertexArray named(Context gl, int name) {
    VertexArray array =
        name == 0 && !gl.profile.core() ? gl.arrays.initial : gl.arrays.names.get(name);
    if (array == null) {
      gl.errors.invalidOperation("vaobj", name, "is not the name of a vertex array object");
    }
    return array;
  }

  @Command(since = GL_3_0, alias = "APPLE")
  static void glGenVertexArrays(Context gl, int n, long arrays) {
    Names.generate(gl, gl.arrays.names, n, arrays);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCreateVertexArrays(Context gl, int n, long arrays) {
    if (Names.generate(gl, gl.arrays.names, n, arrays)) {
      for (int i = 0; i < n; i++) {
        gl.arrays.names.put(new VertexArray(Names.at(arrays, i)));
      }
    }
  }

  @Command(since = GL_3_0, alias = "APPLE")
  static void glDeleteVertexArrays(Context gl, int n, long arrays) {
    if (Names.validArray(gl, n, arrays)) {
      for (int i = 0; i < n; i++) {
        if (gl.arrays.bound.name == Names.at(arrays, i)) {
          glBindVertexArray(gl, 0);
        }
        gl.arrays.names.delete(Names.at(arrays, i));
      }
    }
  }

  @Command(since = GL_3_0, alias = "APPLE")
  static boolean glIsVertexArray(Context gl, int array) {
    return gl.arrays.names.get(array) != null;
  }

  @Command(since = GL_3_0, list = IMMEDIATE)
  static void glBindVertexArray(Context gl, int array) {
    VertexArray next = array == 0 ? gl.arrays.initial : gl.arrays.names.get(array);
    if (next == null) {
      if (!gl.arrays.names.inUse(array)) {
        gl.errors.invalidOperation("array", array, "did not come from glGenVertexArrays");
        return;
      }
      next = gl.arrays.names.put(new VertexArray(array));
    }
    if (gl.arrays.bound != next) {
      gl.arrays.bound = next;
      gl.dirty.mark(Dirty.VERTEX_ARRAYS);
    }
  }

  /** The older form takes any name, and the objects that it makes may point into client memory. */
  @Command(extension = "APPLE_vertex_array_object", legacy = true, list = IMMEDIATE)
  static void glBindVertexArrayAPPLE(Context gl, int array) {
    if (array != 0 && gl.arrays.names.get(array) == null) {
      gl.arrays.names.put(new VertexArray(array)).takesClientMemory = true;
    }
    glBindVertexArray(gl, array);
  }

  @Command(since = GL_2_0, alias = "ARB", list = IMMEDIATE)
  static void glEnableVertexAttribArray(Context gl, int index) {
    enableGeneric(gl, bound(gl), index, true);
  }

  @Command(since = GL_2_0, alias = "ARB", list = IMMEDIATE)
  static void glDisableVertexAttribArray(Context gl, int index) {
    // With no object bound in the core profile nothing is enabled, so this modifies nothing.
    enableGeneric(gl, gl.arrays.bound, index, false);
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE)
  static void glEnableVertexArrayAttrib(Context gl, int vaobj, int index) {
    enableGeneric(gl, named(gl, vaobj), index, true);
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE)
  static void glDisableVertexArrayAttrib(Context gl, int vaobj, int index) {
    enableGeneric(gl, named(gl, vaobj), index, false);
  }

  private static void enableGeneric(
      Context gl, @Nullable VertexArray array, int index, boolean enabled) {
    if (array != null && validIndex(gl, index)) {
      enable(gl, array, index, enabled);
    }
  }

  static void enable(Context gl, VertexArray array, int slot, boolean enabled) {
    if (array.isEnabled(slot) != enabled) {
      array.enabled ^= 1L << slot;
      gl.dirty.mark(Dirty.VERTEX_ARRAYS);
    }
  }

  @Command(since = GL_4_3, list = IMMEDIATE)
  static void glVertexAttribFormat(
      Context gl, int attribindex, int size, int type, boolean normalized, int relativeoffset) {
    format(gl, bound(gl), attribindex, ArrayRules.generic(normalized), size, type, relativeoffset);
  }

  @Command(since = GL_4_3, list = IMMEDIATE)
  static void glVertexAttribIFormat(
      Context gl, int attribindex, int size, int type, int relativeoffset) {
    format(gl, bound(gl), attribindex, ArrayRules.GENERIC_INTEGER, size, type, relativeoffset);
  }

  @Command(since = GL_4_3, list = IMMEDIATE)
  static void glVertexAttribLFormat(
      Context gl, int attribindex, int size, int type, int relativeoffset) {
    format(gl, bound(gl), attribindex, ArrayRules.GENERIC_LONG, size, type, relativeoffset);
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE)
  static void glVertexArrayAttribFormat(
      Context gl,
      int vaobj,
      int attribindex,
      int size,
      int type,
      boolean normalized,
      int relativeoffset) {
    format(
        gl,
        named(gl, vaobj),
        attribindex,
        ArrayRules.generic(normalized),
        size,
        type,
        relativeoffset);
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE)
  static void glVertexArrayAttribIFormat(
      Context gl, int vaobj, int attribindex, int size, int type, int relativeoffset) {
    format(
        gl, named(gl, vaobj), attribindex, ArrayRules.GENERIC_INTEGER, size, type, relativeoffset);
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE)
  static void glVertexArrayAttribLFormat(
      Context gl, int vaobj, int attribindex, int size, int type, int relativeoffset) {
    format(gl, named(gl, vaobj), attribindex, ArrayRules.GENERIC_LONG, size, type, relativeoffset);
  }

  private static void format(
      Context gl,
      @Nullable VertexArray array,
      int index,
      ArrayRules rules,
      int size,
      int type,
      int offset) {
    if (array == null || !validIndex(gl, index)) {
      return;
    }
    if (offset < 0 || offset > gl.values.get(LimitParams.MAX_VERTEX_ATTRIB_RELATIVE_OFFSET)) {
      gl.errors.invalidValue(
          "relativeoffset", offset, "is above GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET");
      return;
    }
    int format = rules.format(gl, size, type);
    if (format != ArrayRules.INVALID) {
      array.attributes[index].format = format;
      array.attributes[index].relativeOffset = offset;
      gl.dirty.mark(Dirty.VERTEX_ARRAYS);
    }
  }

  @Command(since = GL_4_3, list = IMMEDIATE)
  static void glVertexAttribBinding(Context gl, int attribindex, int bindingindex) {
    associate(gl, bound(gl), attribindex, bindingindex);
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE)
  static void glVertexArrayAttribBinding(Context gl, int vaobj, int attribindex, int bindingindex) {
    associate(gl, named(gl, vaobj), attribindex, bindingindex);
  }

  private static void associate(Context gl, @Nullable VertexArray array, int index, int binding) {
    if (array != null && validIndex(gl, index) && validIndex(gl, binding)) {
      array.attributes[index].binding = binding;
      gl.dirty.mark(Dirty.VERTEX_ARRAYS);
    }
  }

  @Command(since = GL_4_3, list = IMMEDIATE)
  static void glVertexBindingDivisor(Context gl, int bindingindex, int divisor) {
    divisor(gl, bound(gl), bindingindex, divisor);
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE)
  static void glVertexArrayBindingDivisor(Context gl, int vaobj, int bindingindex, int divisor) {
    divisor(gl, named(gl, vaobj), bindingindex, divisor);
  }

  @Command(since = GL_3_3, alias = "ARB", list = IMMEDIATE)
  static void glVertexAttribDivisor(Context gl, int index, int divisor) {
    VertexArray array = bound(gl);
    if (array != null && validIndex(gl, index)) {
      associate(gl, array, index, index);
      divisor(gl, array, index, divisor);
    }
  }

  private static void divisor(Context gl, @Nullable VertexArray array, int binding, int divisor) {
    if (array != null && validIndex(gl, binding)) {
      array.bindings[binding].divisor = divisor;
      gl.dirty.mark(Dirty.VERTEX_ARRAYS);
    }
  }

  @Command(since = GL_4_3, list = IMMEDIATE)
  static void glBindVertexBuffer(
      Context gl, int bindingindex, int buffer, @ByValue long offset, int stride) {
    bindBuffer(gl, bound(gl), bindingindex, buffer, offset, stride);
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE)
  static void glVertexArrayVertexBuffer(
      Context gl, int vaobj, int bindingindex, int buffer, @ByValue long offset, int stride) {
    bindBuffer(gl, named(gl, vaobj), bindingindex, buffer, offset, stride);
  }

  private static void bindBuffer(
      Context gl, @Nullable VertexArray array, int binding, int buffer, long offset, int stride) {
    if (array == null || !validIndex(gl, binding)) {
      return;
    }
    if (offset < 0) {
      gl.errors.negative("offset", (double) offset);
    } else if (stride < 0 || stride > gl.values.get(LimitParams.MAX_VERTEX_ATTRIB_STRIDE)) {
      gl.errors.invalidValue("stride", stride, "is negative or above GL_MAX_VERTEX_ATTRIB_STRIDE");
    } else if (Buffers.materialize(gl, buffer, true)) {
      array.bind(binding, gl.shared.buffers.get(buffer), buffer == 0 ? 0 : offset, stride);
      gl.dirty.mark(Dirty.VERTEX_ARRAYS);
    }
  }

  @Command(extension = "ARB_multi_bind")
  static void glBindVertexBuffers(
      Context gl, int first, int count, long buffers, long offsets, long strides) {
    bindBuffers(gl, bound(gl), first, count, buffers, offsets, strides);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glVertexArrayVertexBuffers(
      Context gl, int vaobj, int first, int count, long buffers, long offsets, long strides) {
    bindBuffers(gl, named(gl, vaobj), first, count, buffers, offsets, strides);
  }

  private static void bindBuffers(
      Context gl,
      @Nullable VertexArray array,
      int first,
      int count,
      long buffers,
      long offsets,
      long strides) {
    if (count < 0) {
      gl.errors.negative("count", count);
    } else if (first < 0
        || (long) first + count > gl.values.get(LimitParams.MAX_VERTEX_ATTRIB_BINDINGS)) {
      gl.errors.invalidOperation("first + count is above GL_MAX_VERTEX_ATTRIB_BINDINGS");
    } else if (buffers != 0 && (offsets == 0 || strides == 0)) {
      gl.errors.nullPointer("offsets or strides");
    } else {
      for (int i = 0; i < count; i++) {
        if (buffers == 0) {
          bindBuffer(gl, array, first + i, 0, 0, 16);
        } else {
          bindBuffer(
              gl,
              array,
              first + i,
              Names.at(buffers, i),
              memGetLong(offsets + 8L * i),
              memGetInt(strides + 4L * i));
        }
      }
    }
  }

  @Command(extension = "ARB_direct_state_access", list = IMMEDIATE)
  static void glVertexArrayElementBuffer(Context gl, int vaobj, int buffer) {
    VertexArray array = named(gl, vaobj);
    if (array != null && (buffer == 0 || Buffers.named(gl, buffer) != null)) {
      array.elements = GlObject.rebind(array.elements, gl.shared.buffers.get(buffer));
    }
  }
}
