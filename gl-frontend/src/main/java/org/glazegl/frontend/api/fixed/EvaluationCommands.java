package org.glazegl.frontend.api.fixed;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_FILL;
import static org.lwjgl.opengl.GL11.GL_LINE;
import static org.lwjgl.opengl.GL11.GL_LINE_STRIP;
import static org.lwjgl.opengl.GL11.GL_POINT;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_QUAD_STRIP;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.vertex.BeginEndCommands;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.evaluator.EvaluatorParams;

/** Makes vertices from the evaluator maps, one at a time or over a grid. */
final class EvaluationCommands {
  private EvaluationCommands() {}

  @Command(
      since = GL_1_0,
      name = "glEvalCoord1{f,d}{,v}",
      legacy = true,
      beginEnd = true,
      components = 1)
  static void evalCoord1(Context gl, float u) {
    gl.fixed.evaluators.evaluate(gl.immediate, false, u, 0);
  }

  @Command(
      since = GL_1_0,
      name = "glEvalCoord2{f,d}{,v}",
      legacy = true,
      beginEnd = true,
      components = 2)
  static void evalCoord2(Context gl, float s, float t) {
    gl.fixed.evaluators.evaluate(gl.immediate, true, s, t);
  }

  @Command(since = GL_1_0, legacy = true, beginEnd = true)
  static void glEvalPoint1(Context gl, int i) {
    evalCoord1(
        gl,
        onGrid(gl, EvaluatorParams.CURVE_GRID_DOMAIN, EvaluatorParams.CURVE_GRID_SEGMENTS, 0, i));
  }

  @Command(since = GL_1_0, legacy = true, beginEnd = true)
  static void glEvalPoint2(Context gl, int i, int j) {
    Param domain = EvaluatorParams.SURFACE_GRID_DOMAIN;
    Param segments = EvaluatorParams.SURFACE_GRID_SEGMENTS;
    evalCoord2(gl, onGrid(gl, domain, segments, 0, i), onGrid(gl, domain, segments, 1, j));
  }

  /** The last point is exactly the domain's end, so that neighbouring patches meet. */
  private static float onGrid(Context gl, Param domain, Param segments, int axis, int step) {
    int count = gl.values.get(segments, axis);
    float from = gl.values.getFloat(domain, 2 * axis);
    float to = gl.values.getFloat(domain, 2 * axis + 1);
    return step == count ? to : (float) (from + step * ((double) to - from) / count);
  }

  @Command(since = GL_1_0, legacy = true)
  static void glEvalMesh1(Context gl, int mode, int i1, int i2) {
    if (mode != GL_POINT && mode != GL_LINE) {
      gl.errors.invalidEnum("mode", mode);
    } else if (gl.fixed.evaluators.makesVertices(false)
        && begin(gl, mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP)) {
      for (long i = i1; i <= i2; i++) {
        glEvalPoint1(gl, (int) i);
      }
      BeginEndCommands.glEnd(gl);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glEvalMesh2(Context gl, int mode, int i1, int i2, int j1, int j2) {
    if (mode != GL_POINT && mode != GL_LINE && mode != GL_FILL) {
      gl.errors.invalidEnum("mode", mode);
      return;
    }
    if (!gl.fixed.evaluators.makesVertices(true) || i2 < i1 || j2 < j1) {
      return;
    }
    int primitive = mode == GL_FILL ? GL_QUAD_STRIP : mode == GL_LINE ? GL_LINE_STRIP : GL_POINTS;
    for (long j = j1; j <= (mode == GL_FILL ? j2 - 1L : j2) && begin(gl, primitive); j++) {
      for (long i = i1; i <= i2; i++) {
        glEvalPoint2(gl, (int) i, (int) j);
        if (mode == GL_FILL) {
          glEvalPoint2(gl, (int) i, (int) j + 1);
        }
      }
      BeginEndCommands.glEnd(gl);
    }
    for (long i = i1; mode == GL_LINE && i <= i2 && begin(gl, primitive); i++) {
      for (long j = j1; j <= j2; j++) {
        glEvalPoint2(gl, (int) i, (int) j);
      }
      BeginEndCommands.glEnd(gl);
    }
  }

  private static boolean begin(Context gl, int mode) {
    BeginEndCommands.glBegin(gl, mode);
    return gl.immediate.inside();
  }
}
