package org.glazegl.frontend.api.raster;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_1_1;
import static org.glazegl.frontend.state.core.Version.GL_1_3;
import static org.glazegl.frontend.state.core.Version.GL_1_4;
import static org.glazegl.frontend.state.core.Version.GL_3_2;
import static org.glazegl.frontend.state.core.Version.GL_4_0;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_CCW;
import static org.lwjgl.opengl.GL11.GL_CW;
import static org.lwjgl.opengl.GL11.GL_FILL;
import static org.lwjgl.opengl.GL11.GL_FLAT;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL11.GL_LINE;
import static org.lwjgl.opengl.GL11.GL_POINT;
import static org.lwjgl.opengl.GL11.GL_SMOOTH;
import static org.lwjgl.opengl.GL14.GL_POINT_DISTANCE_ATTENUATION;
import static org.lwjgl.opengl.GL14.GL_POINT_FADE_THRESHOLD_SIZE;
import static org.lwjgl.opengl.GL14.GL_POINT_SIZE_MAX;
import static org.lwjgl.opengl.GL14.GL_POINT_SIZE_MIN;
import static org.lwjgl.opengl.GL20.GL_LOWER_LEFT;
import static org.lwjgl.opengl.GL20.GL_POINT_SPRITE_COORD_ORIGIN;
import static org.lwjgl.opengl.GL20.GL_UPPER_LEFT;
import static org.lwjgl.opengl.GL32.GL_FIRST_VERTEX_CONVENTION;
import static org.lwjgl.opengl.GL32.GL_LAST_VERTEX_CONVENTION;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.raster.RasterEnums;
import org.glazegl.frontend.state.raster.RasterParams;

/** The shape of points, lines and polygons, and multisampling. */
final class RasterCommands {
  private RasterCommands() {}

  @Command(since = GL_1_0, legacy = true)
  static void glShadeModel(Context gl, int mode) {
    setChoice(gl, RasterParams.SHADE_MODEL, mode, GL_FLAT, GL_SMOOTH);
  }

  @Command(since = GL_3_2, alias = "EXT")
  static void glProvokingVertex(Context gl, int mode) {
    setChoice(
        gl,
        RasterParams.PROVOKING_VERTEX,
        mode,
        GL_FIRST_VERTEX_CONVENTION,
        GL_LAST_VERTEX_CONVENTION);
  }

  @Command(since = GL_1_0)
  static void glFrontFace(Context gl, int mode) {
    setChoice(gl, RasterParams.FRONT_FACE, mode, GL_CW, GL_CCW);
  }

  private static void setChoice(Context gl, Param param, int mode, int one, int other) {
    if (mode != one && mode != other) {
      gl.errors.invalidEnum("mode", mode);
      return;
    }
    gl.values.set(param, mode);
  }

  @Command(since = GL_1_0)
  static void glPointSize(Context gl, float size) {
    if (size <= 0) {
      gl.errors.invalidValue("size", size, "is not positive");
      return;
    }
    gl.values.setFloat(RasterParams.POINT_SIZE, size);
  }

  @Command(
      since = GL_1_4,
      name = "glPointParameter{f,i}",
      alias = {"ARB", "EXT"},
      components = 1)
  static void pointParameter(Context gl, int pname, float param) {
    Param row =
        switch (pname) {
          case GL_POINT_SIZE_MIN -> RasterParams.POINT_SIZE_MIN;
          case GL_POINT_SIZE_MAX -> RasterParams.POINT_SIZE_MAX;
          case GL_POINT_FADE_THRESHOLD_SIZE -> RasterParams.POINT_FADE_THRESHOLD_SIZE;
          default -> null;
        };
    if (pname == GL_POINT_SPRITE_COORD_ORIGIN) {
      setChoice(
          gl, RasterParams.POINT_SPRITE_COORD_ORIGIN, (int) param, GL_LOWER_LEFT, GL_UPPER_LEFT);
    } else if (row == null || (row.legacy() && gl.profile.core())) {
      gl.errors.invalidEnum("pname", pname);
    } else if (param < 0) {
      gl.errors.negative("param", param);
    } else {
      gl.values.setFloat(row, param);
    }
  }

  @Command(
      since = GL_1_4,
      name = "glPointParameter{f,i}v",
      alias = {"ARB", "EXT"})
  static void pointParameters(
      Context gl,
      @Suffix Scalar type,
      int pname,
      @Reads("pointParameterBytes(pname)") long params) {
    if (params == 0) {
      gl.errors.nullPointer("params");
    } else if (pname == GL_POINT_DISTANCE_ATTENUATION && !gl.profile.core()) {
      gl.values.load(RasterParams.POINT_DISTANCE_ATTENUATION, 0, type, params);
    } else {
      pointParameter(gl, pname, (float) type.read(params, 0));
    }
  }

  static int pointParameterBytes(int pname) {
    return pname == GL_POINT_DISTANCE_ATTENUATION ? 12 : 4;
  }

  @Command(since = GL_1_0)
  static void glLineWidth(Context gl, float width) {
    if (width <= 0) {
      gl.errors.invalidValue("width", width, "is not positive");
    } else if (width > 1 && gl.profile.forwardCompatible()) {
      gl.errors.invalidValue("width", width, "is above 1 in a forward-compatible context");
    } else {
      gl.values.setFloat(RasterParams.LINE_WIDTH, width);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glLineStipple(Context gl, int factor, short pattern) {
    gl.values.set(RasterParams.LINE_STIPPLE_REPEAT, Range.clamp(factor, 1, 256));
    gl.values.set(RasterParams.LINE_STIPPLE_PATTERN, pattern & 0xFFFF);
  }

  @Command(since = GL_1_0)
  static void glCullFace(Context gl, int mode) {
    if (!RasterEnums.isFace(mode)) {
      gl.errors.invalidEnum("mode", mode);
      return;
    }
    gl.values.set(RasterParams.CULL_FACE_MODE, mode);
  }

  @Command(since = GL_1_0)
  static void glPolygonMode(Context gl, int face, int mode) {
    if (gl.profile.core() ? face != GL_FRONT_AND_BACK : !RasterEnums.isFace(face)) {
      gl.errors.invalidEnum("face", face);
      return;
    }
    if (mode != GL_POINT && mode != GL_LINE && mode != GL_FILL) {
      gl.errors.invalidEnum("mode", mode);
      return;
    }
    if (face != GL_BACK) {
      gl.values.set(RasterParams.POLYGON_MODE, 0, mode);
    }
    if (face != GL_FRONT) {
      gl.values.set(RasterParams.POLYGON_MODE, 1, mode);
    }
  }

  @Command(since = GL_1_1)
  static void glPolygonOffset(Context gl, float factor, float units) {
    glPolygonOffsetClamp(gl, factor, units, 0);
  }

  @Command(extension = "ARB_polygon_offset_clamp", alias = "EXT")
  static void glPolygonOffsetClamp(Context gl, float factor, float units, float clamp) {
    gl.values.setFloat(RasterParams.POLYGON_OFFSET_FACTOR, factor);
    gl.values.setFloat(RasterParams.POLYGON_OFFSET_UNITS, units);
    gl.values.setFloat(RasterParams.POLYGON_OFFSET_CLAMP, clamp);
  }

  @Command(since = GL_1_3, alias = "ARB")
  static void glSampleCoverage(Context gl, float value, boolean invert) {
    gl.values.setFloat(RasterParams.SAMPLE_COVERAGE_VALUE, Range.unit(value));
    gl.values.set(RasterParams.SAMPLE_COVERAGE_INVERT, invert);
  }

  @Command(since = GL_3_2)
  static void glSampleMaski(Context gl, int maskNumber, int mask) {
    if (maskNumber != 0) {
      gl.errors.invalidValue("maskNumber", maskNumber, "is not below GL_MAX_SAMPLE_MASK_WORDS");
      return;
    }
    gl.values.set(RasterParams.SAMPLE_MASK_VALUE, mask);
  }

  @Command(since = GL_4_0, alias = "ARB")
  static void glMinSampleShading(Context gl, float value) {
    gl.values.setFloat(RasterParams.MIN_SAMPLE_SHADING_VALUE, Range.unit(value));
  }
}
