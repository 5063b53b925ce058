package org.glazegl.frontend.api.fixed;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_COEFF;
import static org.lwjgl.opengl.GL11.GL_DOMAIN;
import static org.lwjgl.opengl.GL11.GL_MAP1_COLOR_4;
import static org.lwjgl.opengl.GL11.GL_MAP2_COLOR_4;
import static org.lwjgl.opengl.GL11.GL_ORDER;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.evaluator.EvaluatorMap;
import org.glazegl.frontend.state.evaluator.EvaluatorParams;
import org.glazegl.frontend.state.evaluator.MapTarget;
import org.jspecify.annotations.Nullable;

/** Defines and reports evaluator maps and grids. */
final class MapCommands {
  private MapCommands() {}

  @Command(since = GL_1_0, legacy = true)
  static void glMap1f(
      Context gl,
      int target,
      float u1,
      float u2,
      int stride,
      int order,
      @Reads("4 * extent(target, stride, order, 4, 1)") long points) {
    curve(gl, Scalar.FLOAT, target, u1, u2, stride, order, points);
  }

  @Command(since = GL_1_0, legacy = true)
  static void glMap1d(
      Context gl,
      int target,
      double u1,
      double u2,
      int stride,
      int order,
      @Reads("8 * extent(target, stride, order, 4, 1)") long points) {
    curve(gl, Scalar.DOUBLE, target, (float) u1, (float) u2, stride, order, points);
  }

  private static void curve(
      Context gl, Scalar type, int target, float u1, float u2, int stride, int order, long points) {
    EvaluatorMap map = definable(gl, false, target, points);
    if (map != null && validAxis(gl, map, u1, u2, stride, order)) {
      map.u.define(u1, u2, order);
      map.load(type, points, stride, 0);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glMap2f(
      Context gl,
      int target,
      float u1,
      float u2,
      int ustride,
      int uorder,
      float v1,
      float v2,
      int vstride,
      int vorder,
      @Reads("4 * extent(target, ustride, uorder, vstride, vorder)") long points) {
    surface(gl, Scalar.FLOAT, target, u1, u2, ustride, uorder, v1, v2, vstride, vorder, points);
  }

  @Command(since = GL_1_0, legacy = true)
  static void glMap2d(
      Context gl,
      int target,
      double u1,
      double u2,
      int ustride,
      int uorder,
      double v1,
      double v2,
      int vstride,
      int vorder,
      @Reads("8 * extent(target, ustride, uorder, vstride, vorder)") long points) {
    surface(
        gl,
        Scalar.DOUBLE,
        target,
        (float) u1,
        (float) u2,
        ustride,
        uorder,
        (float) v1,
        (float) v2,
        vstride,
        vorder,
        points);
  }

  private static void surface(
      Context gl,
      Scalar type,
      int target,
      float u1,
      float u2,
      int ustride,
      int uorder,
      float v1,
      float v2,
      int vstride,
      int vorder,
      long points) {
    EvaluatorMap map = definable(gl, true, target, points);
    if (map != null
        && validAxis(gl, map, u1, u2, ustride, uorder)
        && validAxis(gl, map, v1, v2, vstride, vorder)) {
      map.u.define(u1, u2, uorder);
      map.v.define(v1, v2, vorder);
      map.load(type, points, ustride, vstride);
    }
  }

  /** How many values the control points span; 0 if the command will be refused. */
  static long extent(int name, int ustride, int uorder, int vstride, int vorder) {
    int target = Math.max(MapTarget.of(name, GL_MAP1_COLOR_4), MapTarget.of(name, GL_MAP2_COLOR_4));
    if (target == MapTarget.NONE
        || !isOrder(uorder)
        || !isOrder(vorder)
        || Math.min(ustride, vstride) < MapTarget.components(target)) {
      return 0;
    }
    return (uorder - 1L) * ustride + (vorder - 1L) * vstride + MapTarget.components(target);
  }

  private static @Nullable EvaluatorMap definable(
      Context gl, boolean surface, int name, long points) {
    int target = MapTarget.of(name, surface ? GL_MAP2_COLOR_4 : GL_MAP1_COLOR_4);
    if (target == MapTarget.NONE) {
      gl.errors.invalidEnum("target", name);
    } else if (gl.activeTextureUnit() != 0) {
      gl.errors.invalidOperation("the active texture unit is not the first");
    } else if (points == 0) {
      gl.errors.nullPointer("points");
    } else {
      return gl.fixed.evaluators.map(surface, target);
    }
    return null;
  }

  private static boolean validAxis(
      Context gl, EvaluatorMap map, float from, float to, int stride, int order) {
    if (from == to) {
      return gl.errors.invalidValue("the two ends of the domain are the same");
    }
    if (!isOrder(order)) {
      return gl.errors.invalidValue("order", order, "is not between 1 and GL_MAX_EVAL_ORDER");
    }
    return stride >= map.components
        || gl.errors.invalidValue("stride", stride, "is less than the size of a control point");
  }

  private static boolean isOrder(int order) {
    return order >= 1 && order <= EvaluatorParams.MAX_ORDER;
  }

  @Command(since = GL_1_0, name = "glGetMap{i,f,d}v", legacy = true)
  static void getMap(Context gl, @Suffix Scalar type, int target, int query, long v) {
    getBoundedMap(gl, type, target, query, Integer.MAX_VALUE, v);
  }

  @Command(extension = "ARB_robustness", name = "glGetnMap{i,f,d}v", alias = "ARB", legacy = true)
  static void getBoundedMap(
      Context gl, @Suffix Scalar type, int target, int query, int bufSize, long v) {
    boolean surface = target >= GL_MAP2_COLOR_4;
    int which = MapTarget.of(target, surface ? GL_MAP2_COLOR_4 : GL_MAP1_COLOR_4);
    if (which == MapTarget.NONE) {
      gl.errors.invalidEnum("target", target);
      return;
    }
    EvaluatorMap map = gl.fixed.evaluators.map(surface, which);
    int axes = surface ? 2 : 1;
    int count = query == GL_COEFF ? map.size() : query == GL_DOMAIN ? 2 * axes : axes;
    if (query != GL_COEFF && query != GL_DOMAIN && query != GL_ORDER) {
      gl.errors.invalidEnum("query", query);
    } else if (count * type.bytes > bufSize) {
      gl.errors.invalidOperation("bufSize", bufSize, "is too small for the result");
    } else if (v == 0) {
      gl.errors.nullPointer("v");
    } else {
      for (int i = 0; i < count; i++) {
        type.write(v, i, answer(map, query, i));
      }
    }
  }

  private static double answer(EvaluatorMap map, int query, int index) {
    if (query == GL_COEFF) {
      return map.coefficient(index);
    }
    if (query == GL_ORDER) {
      return (index == 0 ? map.u : map.v).order();
    }
    EvaluatorMap.Axis axis = index < 2 ? map.u : map.v;
    return index % 2 == 0 ? axis.from() : axis.to();
  }

  @Command(since = GL_1_0, name = "glMapGrid1f", legacy = true)
  static void curveGrid(Context gl, int un, float u1, float u2) {
    if (validSegments(gl, un)) {
      gl.values.set(EvaluatorParams.CURVE_GRID_SEGMENTS, un);
      gl.values.setFloat(EvaluatorParams.CURVE_GRID_DOMAIN, 0, u1);
      gl.values.setFloat(EvaluatorParams.CURVE_GRID_DOMAIN, 1, u2);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glMapGrid1d(Context gl, int un, double u1, double u2) {
    curveGrid(gl, un, (float) u1, (float) u2);
  }

  @Command(since = GL_1_0, name = "glMapGrid2f", legacy = true)
  static void surfaceGrid(Context gl, int un, float u1, float u2, int vn, float v1, float v2) {
    if (validSegments(gl, un) && validSegments(gl, vn)) {
      gl.values.set(EvaluatorParams.SURFACE_GRID_SEGMENTS, 0, un);
      gl.values.set(EvaluatorParams.SURFACE_GRID_SEGMENTS, 1, vn);
      gl.values.setVector(EvaluatorParams.SURFACE_GRID_DOMAIN, 0, u1, u2, v1, v2);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glMapGrid2d(Context gl, int un, double u1, double u2, int vn, double v1, double v2) {
    surfaceGrid(gl, un, (float) u1, (float) u2, vn, (float) v1, (float) v2);
  }

  private static boolean validSegments(Context gl, int segments) {
    return segments > 0
        || gl.errors.invalidValue("the number of segments", segments, "is not positive");
  }
}
