package org.glazegl.frontend.state.evaluator;

import org.glazegl.frontend.state.core.Scalar;

/** A Bézier surface of any number of components. A curve is one whose order in v is 1. */
public final class EvaluatorMap {
  /** One parameter's domain and order, with room for the basis at one value of it. */
  public static final class Axis {
    private final float[] weights = new float[EvaluatorParams.MAX_ORDER];
    private final float[] slopes = new float[EvaluatorParams.MAX_ORDER];
    private float from;
    private float to = 1;
    private int order = 1;

    public void define(float from, float to, int order) {
      this.from = from;
      this.to = to;
      this.order = order;
    }

    public float from() {
      return from;
    }

    public float to() {
      return to;
    }

    public int order() {
      return order;
    }

    /** Raises the Bernstein basis one degree at a time; the slopes come from the last but one. */
    private void moveTo(float parameter) {
      float t = (parameter - from) / (to - from);
      weights[0] = 1;
      slopes[0] = 0;
      for (int degree = 1; degree < order; degree++) {
        float previous = 0;
        weights[degree] = 0;
        for (int i = 0; i <= degree; i++) {
          float lower = weights[i];
          weights[i] = (1 - t) * lower + t * previous;
          slopes[i] = degree * (previous - lower) / (to - from);
          previous = lower;
        }
      }
    }
  }

  public final Axis u = new Axis();
  public final Axis v = new Axis();
  public final int components;
  private float[] points;

  EvaluatorMap(int target) {
    components = MapTarget.components(target);
    points = MapTarget.initialPoint(target);
  }

  /** Copies the control points for the orders that the axes now have. Strides count values. */
  public void load(Scalar type, long address, int uStride, int vStride) {
    if (points.length < size()) {
      points = new float[size()];
    }
    int next = 0;
    for (int i = 0; i < u.order; i++) {
      for (int j = 0; j < v.order; j++) {
        long point = address + ((long) i * uStride + (long) j * vStride) * type.bytes;
        for (int c = 0; c < components; c++) {
          points[next++] = (float) type.read(point, c);
        }
      }
    }
  }

  /** How many coefficients there are. */
  public int size() {
    return u.order * v.order * components;
  }

  public float coefficient(int index) {
    return points[index];
  }

  /** Chooses the place that the other methods evaluate at. */
  public void moveTo(float uParameter, float vParameter) {
    u.moveTo(uParameter);
    v.moveTo(vParameter);
  }

  /** One component of the value; those that the map lacks are 0, 0, 0, 1. */
  public float value(int component) {
    return component < components ? sum(u.weights, v.weights, component) : component == 3 ? 1 : 0;
  }

  /** One component of the partial derivative along u or v. */
  public float slope(Axis along, int component) {
    if (component >= components) {
      return 0;
    }
    return along == u ? sum(u.slopes, v.weights, component) : sum(u.weights, v.slopes, component);
  }

  private float sum(float[] uBasis, float[] vBasis, int component) {
    float total = 0;
    int at = component;
    for (int i = 0; i < u.order; i++) {
      float row = 0;
      for (int j = 0; j < v.order; j++, at += components) {
        row += vBasis[j] * points[at];
      }
      total += uBasis[i] * row;
    }
    return total;
  }
}
