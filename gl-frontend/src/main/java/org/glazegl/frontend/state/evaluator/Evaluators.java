package org.glazegl.frontend.state.evaluator;

import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.vertex.ImmediateVertices;
import org.jspecify.annotations.Nullable;

/** One context's maps, each made when it is first needed. */
public final class Evaluators {
  private final @Nullable EvaluatorMap[] maps = new EvaluatorMap[2 * MapTarget.COUNT];
  private final Values values;
  private @Nullable VertexEvaluator evaluator;

  public Evaluators(Values values) {
    this.values = values;
  }

  /** The one- or two-dimensional map of a {@link MapTarget}. */
  public EvaluatorMap map(boolean surface, int target) {
    int index = surface ? MapTarget.COUNT + target : target;
    EvaluatorMap map = maps[index];
    if (map == null) {
      map = new EvaluatorMap(target);
      maps[index] = map;
    }
    return map;
  }

  /** Whether a map for positions is enabled, without which evaluating does nothing. */
  public boolean makesVertices(boolean surface) {
    return values.mask(surface ? EvaluatorParams.SURFACE : EvaluatorParams.CURVE)
            >> MapTarget.VERTEX_3
        != 0;
  }

  /** Gives {@code out} the vertex at a place on the enabled curves or surfaces. */
  public void evaluate(ImmediateVertices out, boolean surface, float u, float v) {
    if (evaluator == null) {
      evaluator = new VertexEvaluator(this, values);
    }
    evaluator.evaluate(out, surface, u, v);
  }
}
