package org.glazegl.frontend.api.vertex;

import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_4_1;
import static org.lwjgl.system.MemoryUtil.memPutDouble;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.LimitParams;

/** The current values of the generic attributes. Between Begin and End, attribute 0 is a vertex. */
final class GenericAttributeCommands {
  private GenericAttributeCommands() {}

  @Command(
      since = GL_2_0,
      name = {
        "glVertexAttrib{1,2,3,4}{s,f,d}{,v}",
        "glVertexAttrib4{b,ub,us,i,ui}v",
        "glVertexAttrib4N{b,ub,s,us,i,ui}v",
        "glVertexAttrib4Nub"
      },
      alias = "ARB",
      vertexData = true,
      components = 4)
  static void floats(Context gl, int index, float x, float y, float z, float w) {
    integers(
        gl,
        index,
        Float.floatToRawIntBits(x),
        Float.floatToRawIntBits(y),
        Float.floatToRawIntBits(z),
        Float.floatToRawIntBits(w));
  }

  @Command(
      since = GL_3_0,
      name = {"glVertexAttribI{1,2,3,4}{i,ui}{,v}", "glVertexAttribI4{b,ub,s,us}v"},
      alias = "EXT",
      vertexData = true,
      components = 4)
  static void integers(Context gl, int index, int x, int y, int z, int w) {
    if (validIndex(gl, index)) {
      long at =
          index == 0 && gl.immediate.inside()
              ? gl.immediate.nextVertex()
              : gl.immediate.changing(index);
      memPutInt(at, x);
      memPutInt(at + 4, y);
      memPutInt(at + 8, z);
      memPutInt(at + 12, w);
    }
  }

  @Command(
      since = GL_4_1,
      name = "glVertexAttribL{1,2,3,4}d{,v}",
      vertexData = true,
      components = 4)
  static void doubles(Context gl, int index, double x, double y, double z, double w) {
    if (validIndex(gl, index)) {
      long at = gl.immediate.changing(index);
      memPutDouble(at, x);
      memPutDouble(at + 8, y);
      memPutDouble(at + 16, z);
      memPutDouble(at + 24, w);
      if (index == 0 && gl.immediate.inside()) {
        gl.immediate.vertex((float) x, (float) y, (float) z, (float) w);
      }
    }
  }

  static boolean validIndex(Context gl, int index) {
    return (index >= 0 && index < gl.values.get(LimitParams.MAX_VERTEX_ATTRIBS))
        || gl.errors.invalidValue("index", index, "is not below GL_MAX_VERTEX_ATTRIBS");
  }
}
