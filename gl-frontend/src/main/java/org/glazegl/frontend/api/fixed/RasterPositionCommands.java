package org.glazegl.frontend.api.fixed;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_1_4;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;

/** glRasterPos and glWindowPos. */
final class RasterPositionCommands {
  private RasterPositionCommands() {}

  @Command(since = GL_1_0, name = "glRasterPos{2,3,4}{s,i,f,d}{,v}", legacy = true, components = 4)
  static void rasterPos(Context gl, float x, float y, float z, float w) {
    gl.hostVertices.setRasterPosition(x, y, z, w);
  }

  @Command(
      since = GL_1_4,
      name = "glWindowPos{2,3}{s,i,f,d}{,v}",
      alias = {"ARB", "MESA"},
      legacy = true,
      components = 3)
  static void windowPos(Context gl, float x, float y, float z) {
    gl.hostVertices.setWindowPosition(x, y, z);
  }
}
