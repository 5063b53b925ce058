package org.glazegl.frontend.api.vertex;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_1_3;
import static org.glazegl.frontend.state.core.Version.GL_1_4;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;
import static org.lwjgl.system.MemoryUtil.memGetByte;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.vertex.Slot;

/** glVertex, and the current values of the conventional attributes. */
final class AttributeCommands {
  private AttributeCommands() {}

  @Command(
      since = GL_1_0,
      name = "glVertex{2,3,4}{s,i,f,d}{,v}",
      legacy = true,
      vertexData = true,
      components = 4)
  static void vertex(Context gl, float x, float y, float z, float w) {
    gl.immediate.vertex(x, y, z, w);
  }

  @Command(
      since = GL_1_0,
      name = "glColor{3,4}{b,ub,s,us,i,ui,f,d}{,v}",
      legacy = true,
      vertexData = true,
      components = 4,
      normalized = true)
  static void color(Context gl, float red, float green, float blue, float alpha) {
    gl.immediate.attribute(Slot.COLOR, red, green, blue, alpha);
  }

  @Command(
      since = GL_1_0,
      name = "glNormal3{b,s,i,f,d}{,v}",
      legacy = true,
      vertexData = true,
      components = 3,
      normalized = true)
  static void normal(Context gl, float x, float y, float z) {
    gl.immediate.attribute(Slot.NORMAL, x, y, z, 1);
  }

  @Command(
      since = GL_1_0,
      name = "glTexCoord{1,2,3,4}{s,i,f,d}{,v}",
      legacy = true,
      vertexData = true,
      components = 4)
  static void texCoord(Context gl, float s, float t, float r, float q) {
    gl.immediate.attribute(Slot.TEX_COORD_0, s, t, r, q);
  }

  @Command(
      since = GL_1_3,
      name = "glMultiTexCoord{1,2,3,4}{s,i,f,d}{,v}",
      alias = "ARB",
      legacy = true,
      vertexData = true,
      components = 4)
  static void multiTexCoord(Context gl, int target, float s, float t, float r, float q) {
    if (validCoordinateSet(gl, target)) {
      gl.immediate.attribute(Slot.TEX_COORD_0 + target - GL_TEXTURE0, s, t, r, q);
    }
  }

  static boolean validCoordinateSet(Context gl, int texture) {
    return (texture >= GL_TEXTURE0 && texture < GL_TEXTURE0 + Capacity.FIXED_TEXTURE_UNITS)
        || gl.errors.invalidEnum("texture", texture);
  }

  @Command(
      since = GL_1_4,
      name = "glSecondaryColor3{b,ub,s,us,i,ui,f,d}{,v}",
      alias = "EXT",
      legacy = true,
      vertexData = true,
      components = 3,
      normalized = true)
  static void secondaryColor(Context gl, float red, float green, float blue) {
    gl.immediate.attribute(Slot.SECONDARY_COLOR, red, green, blue, 1);
  }

  @Command(
      since = GL_1_4,
      name = "glFogCoord{f,d}{,v}",
      alias = "EXT",
      legacy = true,
      vertexData = true,
      components = 1)
  static void fogCoord(Context gl, float coord) {
    gl.immediate.attribute(Slot.FOG_COORD, coord, 0, 0, 1);
  }

  @Command(
      since = GL_1_0,
      name = "glIndex{ub,s,i,f,d}{,v}",
      legacy = true,
      vertexData = true,
      components = 1)
  static void index(Context gl, float c) {
    gl.immediate.attribute(Slot.COLOR_INDEX, c, 0, 0, 1);
  }

  @Command(since = GL_1_0, legacy = true, vertexData = true)
  static void glEdgeFlag(Context gl, boolean flag) {
    gl.immediate.attribute(Slot.EDGE_FLAG, flag ? 1 : 0, 0, 0, 1);
  }

  @Command(since = GL_1_0, legacy = true, vertexData = true)
  static void glEdgeFlagv(Context gl, @Reads("1") long flag) {
    if (flag == 0) {
      gl.errors.nullPointer("flag");
      return;
    }
    glEdgeFlag(gl, memGetByte(flag) != 0);
  }
}
