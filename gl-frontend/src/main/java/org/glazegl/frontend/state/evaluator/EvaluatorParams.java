package org.glazegl.frontend.state.evaluator;

import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.capability;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.GL11.GL_AUTO_NORMAL;
import static org.lwjgl.opengl.GL11.GL_EVAL_BIT;
import static org.lwjgl.opengl.GL11.GL_MAP1_COLOR_4;
import static org.lwjgl.opengl.GL11.GL_MAP1_GRID_DOMAIN;
import static org.lwjgl.opengl.GL11.GL_MAP1_GRID_SEGMENTS;
import static org.lwjgl.opengl.GL11.GL_MAP2_COLOR_4;
import static org.lwjgl.opengl.GL11.GL_MAP2_GRID_DOMAIN;
import static org.lwjgl.opengl.GL11.GL_MAP2_GRID_SEGMENTS;
import static org.lwjgl.opengl.GL11.GL_MAX_EVAL_ORDER;

import org.glazegl.frontend.state.core.Param;

/** Which maps are enabled, and the grids. */
public final class EvaluatorParams {
  public static final int MAX_ORDER = 30;

  /** One instance for each {@link MapTarget}. */
  public static final Param CURVE =
      capability(GL_MAP1_COLOR_4, GL_EVAL_BIT)
          .each(Param.Scope.CONSECUTIVE, MapTarget.COUNT)
          .legacy()
          .initially(0);

  public static final Param SURFACE =
      capability(GL_MAP2_COLOR_4, GL_EVAL_BIT)
          .each(Param.Scope.CONSECUTIVE, MapTarget.COUNT)
          .legacy()
          .initially(0);
  public static final Param AUTO_NORMAL =
      capability(GL_AUTO_NORMAL, GL_EVAL_BIT).legacy().initially(0);
  public static final Param CURVE_GRID_DOMAIN = grid(GL_MAP1_GRID_DOMAIN, FLOAT).initially(0, 1);
  public static final Param CURVE_GRID_SEGMENTS = grid(GL_MAP1_GRID_SEGMENTS, INT).initially(1);
  public static final Param SURFACE_GRID_DOMAIN =
      grid(GL_MAP2_GRID_DOMAIN, FLOAT).initially(0, 1, 0, 1);
  public static final Param SURFACE_GRID_SEGMENTS =
      grid(GL_MAP2_GRID_SEGMENTS, INT).initially(1, 1);

  static {
    row(GL_MAX_EVAL_ORDER, INT).legacy().initially(MAX_ORDER);
  }

  private EvaluatorParams() {}

  private static Param.Row grid(int name, Param.Kind kind) {
    return row(name, kind).legacy().saved(GL_EVAL_BIT);
  }
}
