package org.glazegl.frontend.api.vertex;

import static org.glazegl.codegen.Listing.IMMEDIATE;
import static org.glazegl.frontend.state.core.Version.GL_3_1;
import static org.glazegl.frontend.state.core.Version.GL_4_0;
import static org.lwjgl.opengl.GL40.GL_PATCH_DEFAULT_INNER_LEVEL;
import static org.lwjgl.opengl.GL40.GL_PATCH_DEFAULT_OUTER_LEVEL;
import static org.lwjgl.opengl.GL40.GL_PATCH_VERTICES;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.vertex.VertexParams;

/** How vertices are grouped into primitives: the restart index, and patches. */
final class GroupingCommands {
  private GroupingCommands() {}

  @Command(since = GL_3_1, alias = "NV", list = IMMEDIATE)
  static void glPrimitiveRestartIndex(Context gl, int index) {
    gl.values.set(VertexParams.PRIMITIVE_RESTART_INDEX, index);
  }

  @Command(since = GL_4_0)
  static void glPatchParameteri(Context gl, int pname, int value) {
    if (pname != GL_PATCH_VERTICES) {
      gl.errors.invalidEnum("pname", pname);
    } else if (value <= 0 || value > gl.values.get(LimitParams.MAX_PATCH_VERTICES)) {
      gl.errors.invalidValue("value", value, "is not from 1 to GL_MAX_PATCH_VERTICES");
    } else {
      gl.values.set(VertexParams.PATCH_VERTICES, value);
    }
  }

  @Command(since = GL_4_0)
  static void glPatchParameterfv(Context gl, int pname, @Reads("levelBytes(pname)") long values) {
    if (levelBytes(pname) == 0) {
      gl.errors.invalidEnum("pname", pname);
    } else if (values == 0) {
      gl.errors.nullPointer("values");
    } else {
      gl.values.load(
          pname == GL_PATCH_DEFAULT_OUTER_LEVEL
              ? VertexParams.PATCH_DEFAULT_OUTER_LEVEL
              : VertexParams.PATCH_DEFAULT_INNER_LEVEL,
          0,
          Scalar.FLOAT,
          values);
    }
  }

  static int levelBytes(int pname) {
    return pname == GL_PATCH_DEFAULT_OUTER_LEVEL
        ? 16
        : pname == GL_PATCH_DEFAULT_INNER_LEVEL ? 8 : 0;
  }
}
