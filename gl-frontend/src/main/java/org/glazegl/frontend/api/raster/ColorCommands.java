package org.glazegl.frontend.api.raster;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_1_4;
import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_4_0;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL30.GL_CLAMP_FRAGMENT_COLOR;
import static org.lwjgl.opengl.GL30.GL_CLAMP_READ_COLOR;
import static org.lwjgl.opengl.GL30.GL_CLAMP_VERTEX_COLOR;
import static org.lwjgl.opengl.GL30.GL_FIXED_ONLY;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.raster.ColorParams;
import org.glazegl.frontend.state.raster.RasterEnums;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.vk.type.BlendFactor;

/** The alpha test, blending, logic operations, and colour masks and clamping. */
final class ColorCommands {
  private ColorCommands() {}

  @Command(since = GL_1_0, legacy = true)
  static void glAlphaFunc(Context gl, int func, float ref) {
    if (RasterEnums.comparison(func) == null) {
      gl.errors.invalidEnum("func", func);
      return;
    }
    gl.values.set(ColorParams.ALPHA_TEST_FUNC, func);
    gl.values.setFloat(ColorParams.ALPHA_TEST_REF, ref);
  }

  @Command(since = GL_1_0)
  static void glBlendFunc(Context gl, int sfactor, int dfactor) {
    glBlendFuncSeparate(gl, sfactor, dfactor, sfactor, dfactor);
  }

  @Command(since = GL_1_4, alias = "EXT")
  static void glBlendFuncSeparate(Context gl, int srcRgb, int dstRgb, int srcAlpha, int dstAlpha) {
    setFactors(gl, 0, Capacity.DRAW_BUFFERS, srcRgb, dstRgb, srcAlpha, dstAlpha);
  }

  @Command(since = GL_4_0, alias = "ARB")
  static void glBlendFunci(Context gl, int buf, int src, int dst) {
    glBlendFuncSeparatei(gl, buf, src, dst, src, dst);
  }

  @Command(since = GL_4_0, alias = "ARB")
  static void glBlendFuncSeparatei(
      Context gl, int buf, int srcRgb, int dstRgb, int srcAlpha, int dstAlpha) {
    if (validBuffer(gl, buf)) {
      setFactors(gl, buf, buf + 1, srcRgb, dstRgb, srcAlpha, dstAlpha);
    }
  }

  private static void setFactors(
      Context gl, int first, int end, int srcRgb, int dstRgb, int srcAlpha, int dstAlpha) {
    if (validFactor(gl, srcRgb)
        && validFactor(gl, dstRgb)
        && validFactor(gl, srcAlpha)
        && validFactor(gl, dstAlpha)) {
      for (int buffer = first; buffer < end; buffer++) {
        gl.values.set(ColorParams.BLEND_SRC_RGB, buffer, srcRgb);
        gl.values.set(ColorParams.BLEND_DST_RGB, buffer, dstRgb);
        gl.values.set(ColorParams.BLEND_SRC_ALPHA, buffer, srcAlpha);
        gl.values.set(ColorParams.BLEND_DST_ALPHA, buffer, dstAlpha);
      }
    }
  }

  private static boolean validFactor(Context gl, int factor) {
    BlendFactor known = RasterEnums.blendFactor(factor);
    return (known != null
            && (known.compareTo(BlendFactor.SRC1_COLOR) < 0
                || gl.has(Extension.ARB_blend_func_extended)))
        || gl.errors.invalidEnum("the blend factor", factor);
  }

  @Command(since = GL_1_4, alias = "EXT")
  static void glBlendEquation(Context gl, int mode) {
    glBlendEquationSeparate(gl, mode, mode);
  }

  @Command(since = GL_2_0, alias = "EXT")
  static void glBlendEquationSeparate(Context gl, int modeRgb, int modeAlpha) {
    if (validEquation(gl, modeRgb) && validEquation(gl, modeAlpha)) {
      gl.values.setEach(ColorParams.BLEND_EQUATION_RGB, modeRgb);
      gl.values.setEach(ColorParams.BLEND_EQUATION_ALPHA, modeAlpha);
    }
  }

  @Command(since = GL_4_0, alias = "ARB")
  static void glBlendEquationi(Context gl, int buf, int mode) {
    glBlendEquationSeparatei(gl, buf, mode, mode);
  }

  @Command(since = GL_4_0, alias = "ARB")
  static void glBlendEquationSeparatei(Context gl, int buf, int modeRgb, int modeAlpha) {
    if (validBuffer(gl, buf) && validEquation(gl, modeRgb) && validEquation(gl, modeAlpha)) {
      gl.values.set(ColorParams.BLEND_EQUATION_RGB, buf, modeRgb);
      gl.values.set(ColorParams.BLEND_EQUATION_ALPHA, buf, modeAlpha);
    }
  }

  private static boolean validEquation(Context gl, int mode) {
    return RasterEnums.blendOp(mode) != null || gl.errors.invalidEnum("mode", mode);
  }

  @Command(since = GL_1_4, alias = "EXT")
  static void glBlendColor(Context gl, float red, float green, float blue, float alpha) {
    gl.values.setVector(ColorParams.BLEND_COLOR, 0, red, green, blue, alpha);
  }

  @Command(since = GL_1_0)
  static void glLogicOp(Context gl, int opcode) {
    if (RasterEnums.logicOp(opcode) == null) {
      gl.errors.invalidEnum("opcode", opcode);
      return;
    }
    gl.values.set(ColorParams.LOGIC_OP_MODE, opcode);
  }

  @Command(since = GL_1_0)
  static void glColorMask(Context gl, boolean red, boolean green, boolean blue, boolean alpha) {
    for (int buffer = 0; buffer < Capacity.DRAW_BUFFERS; buffer++) {
      glColorMaski(gl, buffer, red, green, blue, alpha);
    }
  }

  @Command(since = GL_3_0, alias = "glColorMaskIndexedEXT")
  static void glColorMaski(
      Context gl, int buf, boolean red, boolean green, boolean blue, boolean alpha) {
    if (validBuffer(gl, buf)) {
      gl.values.set(ColorParams.COLOR_WRITEMASK, 4 * buf, red);
      gl.values.set(ColorParams.COLOR_WRITEMASK, 4 * buf + 1, green);
      gl.values.set(ColorParams.COLOR_WRITEMASK, 4 * buf + 2, blue);
      gl.values.set(ColorParams.COLOR_WRITEMASK, 4 * buf + 3, alpha);
    }
  }

  private static boolean validBuffer(Context gl, int buf) {
    return (buf >= 0 && buf < Capacity.DRAW_BUFFERS)
        || gl.errors.invalidValue("buf", buf, "is not below GL_MAX_DRAW_BUFFERS");
  }

  @Command(since = GL_1_0)
  static void glClearColor(Context gl, float red, float green, float blue, float alpha) {
    gl.values.setVector(ColorParams.COLOR_CLEAR_VALUE, 0, red, green, blue, alpha);
  }

  @Command(since = GL_3_0, alias = "ARB")
  static void glClampColor(Context gl, int target, int clamp) {
    Param param =
        switch (target) {
          case GL_CLAMP_VERTEX_COLOR -> RasterParams.CLAMP_VERTEX_COLOR;
          case GL_CLAMP_FRAGMENT_COLOR -> ColorParams.CLAMP_FRAGMENT_COLOR;
          case GL_CLAMP_READ_COLOR -> ColorParams.CLAMP_READ_COLOR;
          default -> null;
        };
    if (param == null || (param.legacy() && gl.profile.core())) {
      gl.errors.invalidEnum("target", target);
    } else if (clamp != GL_TRUE && clamp != GL_FALSE && clamp != GL_FIXED_ONLY) {
      gl.errors.invalidEnum("clamp", clamp);
    } else {
      gl.values.set(param, clamp);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glIndexMask(Context gl, int mask) {
    gl.values.set(ColorParams.INDEX_WRITEMASK, mask);
  }

  @Command(since = GL_1_0, legacy = true)
  static void glClearIndex(Context gl, float c) {
    gl.values.setFloat(ColorParams.INDEX_CLEAR_VALUE, c);
  }
}
