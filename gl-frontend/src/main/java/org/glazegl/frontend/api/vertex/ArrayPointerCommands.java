package org.glazegl.frontend.api.vertex;

import static org.glazegl.codegen.Listing.IMMEDIATE;
import static org.glazegl.frontend.state.core.Version.GL_1_1;
import static org.glazegl.frontend.state.core.Version.GL_1_3;
import static org.glazegl.frontend.state.core.Version.GL_1_4;
import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_4_1;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_T4F_C4F_N3F_V4F;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_V2F;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;

import org.glazegl.codegen.ByValue;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.buffer.BufferTarget;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Selectors;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexArray;
import org.glazegl.frontend.state.vertex.VertexParams;

/** The gl*Pointer commands, and switching arrays on and off. */
final class ArrayPointerCommands {
  /**
   * For each format from GL_V2F on: the texture, colour and position sizes, and whether it has a
   * normal.
   */
  private static final String[] INTERLEAVED = {
    "002-", "003-", "0b2-", "0b3-", "033-", "003n", "043n", "203-", "404-", "2b3-", "233-", "203n",
    "243n", "444n"
  };

  private ArrayPointerCommands() {}

  @Command(since = GL_1_1, legacy = true, list = IMMEDIATE)
  static void glVertexPointer(Context gl, int size, int type, int stride, @ByValue long pointer) {
    point(gl, Slot.POSITION, ArrayRules.VERTEX, size, type, stride, pointer);
  }

  @Command(since = GL_1_1, legacy = true, list = IMMEDIATE)
  static void glNormalPointer(Context gl, int type, int stride, @ByValue long pointer) {
    point(gl, Slot.NORMAL, ArrayRules.NORMAL, 3, type, stride, pointer);
  }

  @Command(since = GL_1_1, legacy = true, list = IMMEDIATE)
  static void glColorPointer(Context gl, int size, int type, int stride, @ByValue long pointer) {
    point(gl, Slot.COLOR, ArrayRules.COLOR, size, type, stride, pointer);
  }

  @Command(since = GL_1_4, alias = "EXT", legacy = true, list = IMMEDIATE)
  static void glSecondaryColorPointer(
      Context gl, int size, int type, int stride, @ByValue long pointer) {
    point(gl, Slot.SECONDARY_COLOR, ArrayRules.SECONDARY_COLOR, size, type, stride, pointer);
  }

  @Command(since = GL_1_1, legacy = true, list = IMMEDIATE)
  static void glTexCoordPointer(Context gl, int size, int type, int stride, @ByValue long pointer) {
    point(gl, texCoordSlot(gl), ArrayRules.TEX_COORD, size, type, stride, pointer);
  }

  @Command(since = GL_1_4, alias = "EXT", legacy = true, list = IMMEDIATE)
  static void glFogCoordPointer(Context gl, int type, int stride, @ByValue long pointer) {
    point(gl, Slot.FOG_COORD, ArrayRules.FOG_COORD, 1, type, stride, pointer);
  }

  @Command(since = GL_1_1, legacy = true, list = IMMEDIATE)
  static void glIndexPointer(Context gl, int type, int stride, @ByValue long pointer) {
    point(gl, Slot.COLOR_INDEX, ArrayRules.INDEX, 1, type, stride, pointer);
  }

  @Command(since = GL_1_1, legacy = true, list = IMMEDIATE)
  static void glEdgeFlagPointer(Context gl, int stride, @ByValue long pointer) {
    point(gl, Slot.EDGE_FLAG, ArrayRules.EDGE_FLAG, 1, GL_UNSIGNED_BYTE, stride, pointer);
  }

  @Command(extension = "EXT_vertex_array", legacy = true, list = IMMEDIATE)
  static void glVertexPointerEXT(
      Context gl, int size, int type, int stride, int count, @ByValue long pointer) {
    glVertexPointer(gl, size, type, stride, pointer);
  }

  @Command(extension = "EXT_vertex_array", legacy = true, list = IMMEDIATE)
  static void glNormalPointerEXT(
      Context gl, int type, int stride, int count, @ByValue long pointer) {
    glNormalPointer(gl, type, stride, pointer);
  }

  @Command(extension = "EXT_vertex_array", legacy = true, list = IMMEDIATE)
  static void glColorPointerEXT(
      Context gl, int size, int type, int stride, int count, @ByValue long pointer) {
    glColorPointer(gl, size, type, stride, pointer);
  }

  @Command(extension = "EXT_vertex_array", legacy = true, list = IMMEDIATE)
  static void glTexCoordPointerEXT(
      Context gl, int size, int type, int stride, int count, @ByValue long pointer) {
    glTexCoordPointer(gl, size, type, stride, pointer);
  }

  @Command(extension = "EXT_vertex_array", legacy = true, list = IMMEDIATE)
  static void glIndexPointerEXT(
      Context gl, int type, int stride, int count, @ByValue long pointer) {
    glIndexPointer(gl, type, stride, pointer);
  }

  @Command(extension = "EXT_vertex_array", legacy = true, list = IMMEDIATE)
  static void glEdgeFlagPointerEXT(Context gl, int stride, int count, @ByValue long pointer) {
    glEdgeFlagPointer(gl, stride, pointer);
  }

  @Command(since = GL_2_0, alias = "ARB", list = IMMEDIATE)
  static void glVertexAttribPointer(
      Context gl,
      int index,
      int size,
      int type,
      boolean normalized,
      int stride,
      @ByValue long pointer) {
    if (GenericAttributeCommands.validIndex(gl, index)) {
      point(gl, index, ArrayRules.generic(normalized), size, type, stride, pointer);
    }
  }

  @Command(since = GL_3_0, alias = "EXT", list = IMMEDIATE)
  static void glVertexAttribIPointer(
      Context gl, int index, int size, int type, int stride, @ByValue long pointer) {
    if (GenericAttributeCommands.validIndex(gl, index)) {
      point(gl, index, ArrayRules.GENERIC_INTEGER, size, type, stride, pointer);
    }
  }

  @Command(since = GL_4_1, list = IMMEDIATE)
  static void glVertexAttribLPointer(
      Context gl, int index, int size, int type, int stride, @ByValue long pointer) {
    if (GenericAttributeCommands.validIndex(gl, index)) {
      point(gl, index, ArrayRules.GENERIC_LONG, size, type, stride, pointer);
    }
  }

  private static void point(
      Context gl, int slot, ArrayRules rules, int size, int type, int stride, long pointer) {
    VertexArray array = VertexArrayCommands.bound(gl);
    BufferObject buffer = gl.buffers.bound(BufferTarget.ARRAY);
    if (array == null) {
      return;
    }
    if (stride < 0) {
      gl.errors.negative("stride", stride);
      return;
    }
    if (buffer == null
        && pointer != 0
        && !array.takesClientMemory
        && (gl.profile.core() || gl.profile.strict())) {
      gl.errors.invalidOperation("a vertex array object cannot point into client memory");
      return;
    }
    int format = rules.format(gl, size, type);
    if (format != ArrayRules.INVALID) {
      array.point(slot, format, stride, buffer, pointer);
      gl.dirty.mark(Dirty.VERTEX_ARRAYS);
    }
  }

  @Command(since = GL_1_1, legacy = true, list = IMMEDIATE)
  static void glInterleavedArrays(Context gl, int format, int stride, @ByValue long pointer) {
    if (stride < 0) {
      gl.errors.negative("stride", stride);
      return;
    }
    if (format < GL_V2F || format > GL_T4F_C4F_N3F_V4F) {
      gl.errors.invalidEnum("format", format);
      return;
    }
    String layout = INTERLEAVED[format - GL_V2F];
    boolean byteColor = layout.charAt(1) == 'b';
    int texture = layout.charAt(0) - '0';
    int color = byteColor ? 4 : layout.charAt(1) - '0';
    int position = layout.charAt(2) - '0';
    int normal = layout.charAt(3) == 'n' ? 3 : 0;
    int colorAt = 4 * texture;
    int normalAt = colorAt + (byteColor ? 4 : 4 * color);
    int positionAt = normalAt + 4 * normal;
    int step = stride != 0 ? stride : positionAt + 4 * position;
    gl.arrays.bound.enabled &=
        ~(1L << Slot.EDGE_FLAG
            | 1L << Slot.COLOR_INDEX
            | 1L << Slot.SECONDARY_COLOR
            | 1L << Slot.FOG_COORD);
    interleave(gl, texCoordSlot(gl), ArrayRules.TEX_COORD, texture, GL_FLOAT, step, pointer);
    interleave(
        gl,
        Slot.COLOR,
        ArrayRules.COLOR,
        color,
        byteColor ? GL_UNSIGNED_BYTE : GL_FLOAT,
        step,
        pointer + colorAt);
    interleave(gl, Slot.NORMAL, ArrayRules.NORMAL, normal, GL_FLOAT, step, pointer + normalAt);
    interleave(
        gl, Slot.POSITION, ArrayRules.VERTEX, position, GL_FLOAT, step, pointer + positionAt);
  }

  private static void interleave(
      Context gl, int slot, ArrayRules rules, int size, int type, int stride, long pointer) {
    VertexArrayCommands.enable(gl, gl.arrays.bound, slot, size > 0);
    if (size > 0) {
      point(gl, slot, rules, size, type, stride, pointer);
    }
  }

  @Command(since = GL_1_3, alias = "ARB", legacy = true, list = IMMEDIATE)
  static void glClientActiveTexture(Context gl, int texture) {
    if (AttributeCommands.validCoordinateSet(gl, texture)) {
      gl.values.set(Selectors.CLIENT_ACTIVE_TEXTURE, texture);
    }
  }

  static int texCoordSlot(Context gl) {
    return Slot.TEX_COORD_0 + gl.values.get(Selectors.CLIENT_ACTIVE_TEXTURE) - GL_TEXTURE0;
  }

  @Command(since = GL_1_1, legacy = true, list = IMMEDIATE)
  static void glEnableClientState(Context gl, int array) {
    if (!ArrayQueries.setEnabled(gl, array, true)) {
      gl.errors.invalidEnum("array", array);
    }
  }

  @Command(since = GL_1_1, legacy = true, list = IMMEDIATE)
  static void glDisableClientState(Context gl, int array) {
    if (!ArrayQueries.setEnabled(gl, array, false)) {
      gl.errors.invalidEnum("array", array);
    }
  }

  // Locking is only a hint: each draw reads just the vertices that it needs anyway.
  @Command(extension = "EXT_compiled_vertex_array", legacy = true, list = IMMEDIATE)
  static void glLockArraysEXT(Context gl, int first, int count) {
    if (first < 0 || count <= 0) {
      gl.errors.invalidValue("first is negative or count is not positive");
    } else if (gl.values.on(VertexParams.ARRAY_ELEMENT_LOCK_COUNT)) {
      gl.errors.invalidOperation("the arrays are already locked");
    } else {
      gl.values.set(VertexParams.ARRAY_ELEMENT_LOCK_FIRST, first);
      gl.values.set(VertexParams.ARRAY_ELEMENT_LOCK_COUNT, count);
    }
  }

  @Command(extension = "EXT_compiled_vertex_array", legacy = true, list = IMMEDIATE)
  static void glUnlockArraysEXT(Context gl) {
    if (!gl.values.on(VertexParams.ARRAY_ELEMENT_LOCK_COUNT)) {
      gl.errors.invalidOperation("the arrays are not locked");
      return;
    }
    gl.values.set(VertexParams.ARRAY_ELEMENT_LOCK_FIRST, 0);
    gl.values.set(VertexParams.ARRAY_ELEMENT_LOCK_COUNT, 0);
  }
}
