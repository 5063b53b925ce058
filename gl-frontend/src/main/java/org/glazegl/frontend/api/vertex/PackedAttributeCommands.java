package org.glazegl.frontend.api.vertex;

import static org.glazegl.frontend.state.core.Version.GL_3_3;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_10F_11F_11F_REV;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Digit;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.vertex.ArrayFormat;
import org.glazegl.frontend.state.vertex.ElementDecoder;
import org.glazegl.frontend.state.vertex.Slot;

/** Attribute values given as one packed word. */
final class PackedAttributeCommands {
  private PackedAttributeCommands() {}

  @Command(
      since = GL_3_3,
      name = "glVertexP{2,3,4}ui{,v}",
      legacy = true,
      vertexData = true,
      components = 1)
  static void vertex(Context gl, @Digit int size, int type, int value) {
    set(gl, Slot.POSITION, size, type, false, value);
  }

  @Command(
      since = GL_3_3,
      name = "glNormalP3ui{,v}",
      legacy = true,
      vertexData = true,
      components = 1)
  static void normal(Context gl, int type, int value) {
    set(gl, Slot.NORMAL, 3, type, true, value);
  }

  @Command(
      since = GL_3_3,
      name = "glColorP{3,4}ui{,v}",
      legacy = true,
      vertexData = true,
      components = 1)
  static void color(Context gl, @Digit int size, int type, int value) {
    set(gl, Slot.COLOR, size, type, true, value);
  }

  @Command(
      since = GL_3_3,
      name = "glSecondaryColorP3ui{,v}",
      legacy = true,
      vertexData = true,
      components = 1)
  static void secondaryColor(Context gl, int type, int value) {
    set(gl, Slot.SECONDARY_COLOR, 3, type, true, value);
  }

  @Command(
      since = GL_3_3,
      name = "glTexCoordP{1,2,3,4}ui{,v}",
      legacy = true,
      vertexData = true,
      components = 1)
  static void texCoord(Context gl, @Digit int size, int type, int value) {
    set(gl, Slot.TEX_COORD_0, size, type, false, value);
  }

  @Command(
      since = GL_3_3,
      name = "glMultiTexCoordP{1,2,3,4}ui{,v}",
      legacy = true,
      vertexData = true,
      components = 1)
  static void multiTexCoord(Context gl, @Digit int size, int texture, int type, int value) {
    if (AttributeCommands.validCoordinateSet(gl, texture)) {
      set(gl, Slot.TEX_COORD_0 + texture - GL_TEXTURE0, size, type, false, value);
    }
  }

  @Command(
      since = GL_3_3,
      name = "glVertexAttribP{1,2,3,4}ui{,v}",
      vertexData = true,
      components = 1)
  static void generic(
      Context gl, @Digit int size, int index, int type, boolean normalized, int value) {
    if (GenericAttributeCommands.validIndex(gl, index)) {
      set(gl, index, size, type, normalized, value);
    }
  }

  private static void set(Context gl, int slot, int size, int type, boolean normalized, int value) {
    if (!ArrayFormat.isPacked(type)
        || (type == GL_UNSIGNED_INT_10F_11F_11F_REV && (slot >= Slot.POSITION || size == 4))) {
      gl.errors.invalidEnum("type", type);
      return;
    }
    boolean isVertex = slot == Slot.POSITION || (slot == 0 && gl.immediate.inside());
    long to = isVertex ? gl.immediate.nextVertex() : gl.immediate.changing(slot);
    ElementDecoder.decodePacked(
        ArrayFormat.of(type, size, normalized ? ArrayFormat.NORMALIZED : 0), value, to);
  }
}
