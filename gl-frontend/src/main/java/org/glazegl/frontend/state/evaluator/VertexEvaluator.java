package org.glazegl.frontend.state.evaluator;

import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.transform.Vector3;
import org.glazegl.frontend.state.vertex.ImmediateVertices;
import org.glazegl.frontend.state.vertex.Slot;
import org.jspecify.annotations.Nullable;

/** Makes a vertex from the enabled maps. The current attributes are afterwards as they were. */
final class VertexEvaluator {
  private static final int MOST_ATTRIBUTES = 3;

  private final Evaluators maps;
  private final Values values;
  private final Vector3 alongU = new Vector3();
  private final Vector3 alongV = new Vector3();
  private final int[] replacedSlots = new int[MOST_ATTRIBUTES];
  private final float[] replacedValues = new float[4 * MOST_ATTRIBUTES];
  private int replaced;

  VertexEvaluator(Evaluators maps, Values values) {
    this.maps = maps;
    this.values = values;
  }

  void evaluate(ImmediateVertices out, boolean surface, float u, float v) {
    int enabled = values.mask(surface ? EvaluatorParams.SURFACE : EvaluatorParams.CURVE);
    EvaluatorMap position = widest(surface, enabled, MapTarget.VERTEX_3, MapTarget.VERTEX_4, u, v);
    if (position == null) {
      return;
    }
    replace(out, Slot.COLOR, widest(surface, enabled, MapTarget.COLOR, MapTarget.COLOR, u, v));
    replace(
        out,
        Slot.TEX_COORD_0,
        widest(surface, enabled, MapTarget.TEXTURE_COORD_1, MapTarget.TEXTURE_COORD_4, u, v));
    if (surface && values.on(EvaluatorParams.AUTO_NORMAL)) {
      tangent(position, position.u, alongU)
          .cross(tangent(position, position.v, alongV))
          .normalize();
      replace(out, Slot.NORMAL, alongU.x, alongU.y, alongU.z, 1);
    } else {
      replace(out, Slot.NORMAL, widest(surface, enabled, MapTarget.NORMAL, MapTarget.NORMAL, u, v));
    }
    out.vertex(position.value(0), position.value(1), position.value(2), position.value(3));
    while (replaced > 0) {
      int at = 4 * --replaced;
      out.attribute(
          replacedSlots[replaced],
          replacedValues[at],
          replacedValues[at + 1],
          replacedValues[at + 2],
          replacedValues[at + 3]);
    }
  }

  /** Of the enabled maps in a range of targets, the last, moved to the place. */
  private @Nullable EvaluatorMap widest(
      boolean surface, int enabled, int first, int last, float u, float v) {
    for (int target = last; target >= first; target--) {
      if ((enabled >> target & 1) != 0) {
        EvaluatorMap map = maps.map(surface, target);
        map.moveTo(u, v);
        return map;
      }
    }
    return null;
  }

  /** By the quotient rule, less a positive factor that normalising would take out. */
  private static Vector3 tangent(EvaluatorMap position, EvaluatorMap.Axis axis, Vector3 result) {
    result.set(position.slope(axis, 0), position.slope(axis, 1), position.slope(axis, 2));
    if (position.components == 4) {
      float slope = position.slope(axis, 3);
      result
          .scale(position.value(3))
          .add(-slope * position.value(0), -slope * position.value(1), -slope * position.value(2));
    }
    return result;
  }

  private void replace(ImmediateVertices out, int slot, @Nullable EvaluatorMap map) {
    if (map != null) {
      replace(out, slot, map.value(0), map.value(1), map.value(2), map.value(3));
    }
  }

  private void replace(ImmediateVertices out, int slot, float x, float y, float z, float w) {
    for (int i = 0; i < 4; i++) {
      replacedValues[4 * replaced + i] = out.current.get(slot, i);
    }
    replacedSlots[replaced++] = slot;
    out.attribute(slot, x, y, z, w);
  }
}
