package org.glazegl.frontend.draw.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glazegl.frontend.draw.vertex.Runs;
import org.glazegl.shader.variant.ReportedVertex;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of one point, line or polygon, which it can clip. Their arrays are kept for the next
 * one.
 */
final class Outline {
  private List<float[]> vertices = new ArrayList<>();
  private List<float[]> clipped = new ArrayList<>();
  private int count;
  private @Nullable VertexSource source;
  private @Nullable Runs order;
  private int first;

  int count() {
    return count;
  }

  float[] vertex(int index) {
    return vertices.get(index);
  }

  void clear() {
    count = 0;
  }

  /** Names the vertices that {@link #add} counts among: those of a draw from a position on. */
  void readFrom(VertexSource source, Runs order, int first) {
    this.source = source;
    this.order = order;
    this.first = first;
  }

  float[] add(int position) {
    float[] shaded = slot(vertices, count++);
    Objects.requireNonNull(source)
        .fetch(Objects.requireNonNull(order).vertex(first + position), shaded);
    return shaded;
  }

  /** Cuts away what is outside the volume, which may be everything. */
  void clip(ClipVolume volume) {
    int planes = volume.planes();
    int cutting = 0;
    int excluding = planes;
    for (int i = 0; i < count; i++) {
      int outside = volume.outside(planes, vertex(i));
      cutting |= outside;
      excluding &= outside;
    }
    count = excluding != 0 ? 0 : count;
    boolean closed = count > 2;
    for (; cutting != 0 && count > 0; cutting &= cutting - 1) {
      clip(volume, Integer.numberOfTrailingZeros(cutting), closed);
    }
  }

  /** One pass of Sutherland and Hodgman's algorithm. */
  private void clip(ClipVolume volume, int plane, boolean closed) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      float[] from = vertex(i);
      float[] to = vertex((i + 1) % count);
      float here = volume.distance(plane, from);
      float there = volume.distance(plane, to);
      if (here >= 0) {
        System.arraycopy(from, 0, slot(clipped, kept++), 0, ReportedVertex.SIZE);
      }
      if ((here >= 0) != (there >= 0) && (closed || i == 0)) {
        float[] crossing = slot(clipped, kept++);
        float fraction = here / (here - there);
        for (int k = 0; k < ReportedVertex.SIZE; k++) {
          crossing[k] = from[k] + fraction * (to[k] - from[k]);
        }
        // An edge that clipping adds is a boundary; the rest of a cut edge stays as it was.
        crossing[ReportedVertex.EDGE_FLAG] = here >= 0 ? 1 : from[ReportedVertex.EDGE_FLAG];
      }
    }
    List<float[]> spare = vertices;
    vertices = clipped;
    clipped = spare;
    count = kept;
  }

  private static float[] slot(List<float[]> list, int index) {
    if (index == list.size()) {
      list.add(new float[ReportedVertex.SIZE]);
    }
    return list.get(index);
  }
}
