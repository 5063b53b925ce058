package org.glazegl.frontend.state.evaluator;

import org.jspecify.annotations.Nullable;

/** One context's maps, each made when it is first needed. */
public final class Evaluators {
  private final @Nullable EvaluatorMap[] maps = new EvaluatorMap[2 * MapTarget.COUNT];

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
}
