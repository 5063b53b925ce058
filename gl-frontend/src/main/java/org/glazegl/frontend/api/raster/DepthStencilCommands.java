package org.glazegl.frontend.api.raster;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.glazegl.frontend.state.core.Version.GL_4_1;
import static org.glazegl.frontend.state.raster.DepthStencilParams.ACTIVE_STENCIL_FACE;
import static org.glazegl.frontend.state.raster.DepthStencilParams.BACK;
import static org.glazegl.frontend.state.raster.DepthStencilParams.FRONT;
import static org.glazegl.frontend.state.raster.DepthStencilParams.TWO_SIDE_BACK;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_FRONT;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.raster.DepthStencilParams;
import org.glazegl.frontend.state.raster.DepthStencilParams.Face;
import org.glazegl.frontend.state.raster.RasterEnums;

/** The depth and stencil tests. */
final class DepthStencilCommands {
  private static final Face[] FRONT_ONLY = {FRONT};
  private static final Face[] BACK_ONLY = {BACK};
  private static final Face[] BOTH = {FRONT, BACK};
  private static final Face[] TWO_SIDE_BACK_ONLY = {TWO_SIDE_BACK};
  private static final Face[] NEITHER = {};

  private DepthStencilCommands() {}

  @Command(since = GL_1_0)
  static void glDepthFunc(Context gl, int func) {
    if (RasterEnums.comparison(func) == null) {
      gl.errors.invalidEnum("func", func);
      return;
    }
    gl.values.set(DepthStencilParams.DEPTH_FUNC, func);
  }

  @Command(since = GL_1_0)
  static void glDepthMask(Context gl, boolean flag) {
    gl.values.set(DepthStencilParams.DEPTH_WRITEMASK, flag);
  }

  @Command(since = GL_1_0)
  static void glClearDepth(Context gl, double depth) {
    glClearDepthf(gl, (float) depth);
  }

  @Command(since = GL_4_1)
  static void glClearDepthf(Context gl, float depth) {
    gl.values.setFloat(DepthStencilParams.DEPTH_CLEAR_VALUE, Range.unit(depth));
  }

  @Command(since = GL_1_0)
  static void glClearStencil(Context gl, int s) {
    gl.values.set(DepthStencilParams.STENCIL_CLEAR_VALUE, s);
  }

  @Command(since = GL_1_0)
  static void glStencilFunc(Context gl, int func, int ref, int mask) {
    setFunc(gl, activeFaces(gl), func, ref, mask);
  }

  @Command(since = GL_2_0)
  static void glStencilFuncSeparate(Context gl, int face, int func, int ref, int mask) {
    setFunc(gl, faces(gl, face), func, ref, mask);
  }

  private static void setFunc(Context gl, Face[] faces, int func, int ref, int mask) {
    if (RasterEnums.comparison(func) == null) {
      gl.errors.invalidEnum("func", func);
      return;
    }
    for (Face face : faces) {
      gl.values.set(face.func(), func);
      gl.values.set(face.ref(), ref);
      gl.values.set(face.valueMask(), mask);
    }
  }

  @Command(since = GL_1_0)
  static void glStencilOp(Context gl, int sfail, int dpfail, int dppass) {
    setOps(gl, activeFaces(gl), sfail, dpfail, dppass);
  }

  @Command(since = GL_2_0)
  static void glStencilOpSeparate(Context gl, int face, int sfail, int dpfail, int dppass) {
    setOps(gl, faces(gl, face), sfail, dpfail, dppass);
  }

  private static void setOps(Context gl, Face[] faces, int sfail, int dpfail, int dppass) {
    if (validOp(gl, "sfail", sfail)
        && validOp(gl, "dpfail", dpfail)
        && validOp(gl, "dppass", dppass)) {
      for (Face face : faces) {
        gl.values.set(face.fail(), sfail);
        gl.values.set(face.depthFail(), dpfail);
        gl.values.set(face.pass(), dppass);
      }
    }
  }

  private static boolean validOp(Context gl, String argument, int op) {
    return RasterEnums.stencilOp(op) != null || gl.errors.invalidEnum(argument, op);
  }

  @Command(since = GL_1_0)
  static void glStencilMask(Context gl, int mask) {
    for (Face face : activeFaces(gl)) {
      gl.values.set(face.writeMask(), mask);
    }
  }

  @Command(since = GL_2_0)
  static void glStencilMaskSeparate(Context gl, int face, int mask) {
    for (Face chosen : faces(gl, face)) {
      gl.values.set(chosen.writeMask(), mask);
    }
  }

  @Command(extension = "EXT_stencil_two_side", legacy = true)
  static void glActiveStencilFaceEXT(Context gl, int face) {
    if (face != GL_FRONT && face != GL_BACK) {
      gl.errors.invalidEnum("face", face);
      return;
    }
    gl.values.set(ACTIVE_STENCIL_FACE, face);
  }

  private static Face[] activeFaces(Context gl) {
    return gl.values.get(ACTIVE_STENCIL_FACE) == GL_BACK ? TWO_SIDE_BACK_ONLY : BOTH;
  }

  private static Face[] faces(Context gl, int face) {
    if (!RasterEnums.isFace(face)) {
      gl.errors.invalidEnum("face", face);
      return NEITHER;
    }
    return face == GL_FRONT ? FRONT_ONLY : face == GL_BACK ? BACK_ONLY : BOTH;
  }
}
