package org.glazegl.frontend.draw.select;

/** Vertices that have been through vertex processing, or go through it when asked for. */
interface VertexSource {
  /** Fills an array that is laid out as a {@link ReportedVertex}. */
  void fetch(int vertex, float[] shaded);
}
