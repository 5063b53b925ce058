package org.glazegl.frontend.draw.select;

import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_CCW;
import static org.lwjgl.opengl.GL11.GL_FEEDBACK;
import static org.lwjgl.opengl.GL11.GL_FILL;
import static org.lwjgl.opengl.GL11.GL_FLAT;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_LINE;
import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_LINE_LOOP;
import static org.lwjgl.opengl.GL11.GL_LINE_RESET_TOKEN;
import static org.lwjgl.opengl.GL11.GL_LINE_STRIP;
import static org.lwjgl.opengl.GL11.GL_LINE_TOKEN;
import static org.lwjgl.opengl.GL11.GL_POINT;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_POINT_TOKEN;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.GL_POLYGON_TOKEN;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_QUAD_STRIP;
import static org.lwjgl.opengl.GL11.GL_SELECT;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_FAN;
import static org.lwjgl.opengl.GL32.GL_FIRST_VERTEX_CONVENTION;
import static org.lwjgl.opengl.GL32.GL_LINES_ADJACENCY;
import static org.lwjgl.opengl.GL32.GL_LINE_STRIP_ADJACENCY;
import static org.lwjgl.opengl.GL32.GL_TRIANGLES_ADJACENCY;
import static org.lwjgl.opengl.GL32.GL_TRIANGLE_STRIP_ADJACENCY;

import org.glazegl.frontend.draw.vertex.Runs;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.fixed.FixedState;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.frontend.state.select.Feedback;
import org.glazegl.shader.variant.ReportedVertex;

/**
 * Assembles shaded vertices into primitives, clips and culls them, and makes hits or feedback of
 * the rest.
 */
final class PrimitiveReporter {
  private final FixedState state;
  private final Values values;
  private final ClipVolume volume;
  private final Outline outline = new Outline();
  private boolean clampColors;
  private boolean twoSided;

  PrimitiveReporter(FixedState state) {
    this.state = state;
    values = state.values;
    volume = new ClipVolume(values);
  }

  void setColorRules(boolean clampColors, boolean twoSided) {
    this.clampColors = clampColors;
    this.twoSided = twoSided;
  }

  void report(int mode, VertexSource vertices, Runs runs, int run) {
    outline.readFrom(vertices, runs, runs.first(run));
    int count = runs.length(run);
    switch (mode) {
      case GL_POINTS -> points(count);
      case GL_LINES -> lines(0, count, 2);
      case GL_LINES_ADJACENCY -> lines(1, count - 1, 4);
      case GL_LINE_STRIP -> lines(0, count, 1);
      case GL_LINE_STRIP_ADJACENCY -> lines(1, count - 1, 1);
      case GL_LINE_LOOP -> {
        lines(0, count, 1);
        if (count > 1) {
          line(count - 1, 0, false);
        }
      }
      case GL_TRIANGLES -> polygons(count, 3, 1);
      case GL_TRIANGLES_ADJACENCY -> polygons(count, 3, 2);
      case GL_QUADS -> polygons(count, 4, 1);
      case GL_POLYGON -> {
        if (count > 2) {
          gather(0, count, 1);
          polygon(0);
        }
      }
      default -> strip(mode, count);
    }
  }

  private void points(int count) {
    for (int i = 0; i < count; i++) {
      gather(i, 1, 1);
      outline.clip(volume);
      emitWhole(GL_POINT_TOKEN, ReportedVertex.COLOR);
    }
  }

  private void lines(int first, int end, int step) {
    for (int i = first; i + 1 < end; i += step) {
      line(i, i + 1, step > 1 || i == first);
    }
  }

  private void line(int from, int to, boolean resetsStipple) {
    gather(from, 2, to - from);
    flatten(firstProvokes() ? 0 : 1);
    outline.clip(volume);
    emitWhole(resetsStipple ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN, ReportedVertex.COLOR);
  }

  private void polygons(int count, int corners, int spacing) {
    for (int i = 0; i + corners * spacing <= count; i += corners * spacing) {
      gather(i, corners, spacing);
      polygon(firstProvokes() ? 0 : corners - 1);
    }
  }

  /** The modes whose polygons share vertices. All their edges are boundaries. */
  private void strip(int mode, int count) {
    int step = mode == GL_TRIANGLE_STRIP_ADJACENCY || mode == GL_QUAD_STRIP ? 2 : 1;
    int span = mode == GL_TRIANGLE_STRIP_ADJACENCY ? 6 : mode == GL_QUAD_STRIP ? 4 : 3;
    for (int i = 0; i + span <= count; i += step) {
      outline.clear();
      // Every other triangle of a strip swaps two corners, to keep the winding.
      int swap = mode == GL_TRIANGLE_FAN || mode == GL_QUAD_STRIP ? 0 : i / step % 2;
      if (mode == GL_QUAD_STRIP) {
        addBoundary(i);
        addBoundary(i + 1);
        addBoundary(i + 3);
        addBoundary(i + 2);
      } else {
        addBoundary(mode == GL_TRIANGLE_FAN ? 0 : i + swap * step);
        addBoundary(i + (1 - swap) * step);
        addBoundary(i + 2 * step);
      }
      polygon(!firstProvokes() ? 2 : mode == GL_TRIANGLE_FAN ? 1 : swap);
    }
  }

  private void addBoundary(int vertex) {
    outline.add(vertex)[ReportedVertex.EDGE_FLAG] = 1;
  }

  private void gather(int first, int count, int spacing) {
    outline.clear();
    for (int i = 0; i < count; i++) {
      outline.add(first + i * spacing);
    }
  }

  private void polygon(int provoking) {
    flatten(provoking);
    outline.clip(volume);
    if (outline.count() < 3) {
      return;
    }
    boolean front =
        (area() > 0) == ((values.get(RasterParams.FRONT_FACE) == GL_CCW) != volume.isFlipped());
    if (values.on(RasterParams.CULL_FACE)
        && values.get(RasterParams.CULL_FACE_MODE) != (front ? GL_BACK : GL_FRONT)) {
      return;
    }
    int color = twoSided && !front ? ReportedVertex.BACK_COLOR : ReportedVertex.COLOR;
    int fill = values.get(RasterParams.POLYGON_MODE, front ? 0 : 1);
    if (fill == GL_FILL || state.renderMode() == GL_SELECT) {
      emitWhole(GL_POLYGON_TOKEN, color);
    } else {
      emitBoundary(fill, color);
    }
  }

  private double area() {
    double twice = 0;
    for (int i = 0; i < outline.count(); i++) {
      float[] a = outline.vertex(i);
      float[] b = outline.vertex((i + 1) % outline.count());
      twice +=
          (double) volume.window(0, a) * volume.window(1, b)
              - (double) volume.window(0, b) * volume.window(1, a);
    }
    return twice;
  }

  private boolean firstProvokes() {
    return values.get(RasterParams.PROVOKING_VERTEX) == GL_FIRST_VERTEX_CONVENTION;
  }

  /** Clamps and flat-shades the colours, both of which come before clipping. */
  private void flatten(int provoking) {
    boolean flat = values.get(RasterParams.SHADE_MODEL) == GL_FLAT;
    for (int i = 0; i < outline.count() && state.renderMode() == GL_FEEDBACK; i++) {
      for (int at = ReportedVertex.COLOR; at < ReportedVertex.SECONDARY_COLOR; at++) {
        outline.vertex(i)[at] = clamped(outline.vertex(flat ? provoking : i)[at]);
      }
    }
  }

  private float clamped(float component) {
    return clampColors ? Range.unit(component) : component;
  }

  private void emitWhole(int token, int color) {
    if (outline.count() > 0 && state.renderMode() == GL_FEEDBACK) {
      state.feedback.put((float) token);
      if (token == GL_POLYGON_TOKEN) {
        state.feedback.put((float) outline.count());
      }
    }
    for (int i = 0; i < outline.count(); i++) {
      emit(outline.vertex(i), color);
    }
  }

  private void emitBoundary(int fill, int color) {
    int token = fill == GL_POINT ? GL_POINT_TOKEN : GL_LINE_RESET_TOKEN;
    for (int i = 0; i < outline.count(); i++) {
      if (outline.vertex(i)[ReportedVertex.EDGE_FLAG] != 0) {
        state.feedback.put((float) token);
        emit(outline.vertex(i), color);
        if (fill == GL_LINE) {
          emit(outline.vertex((i + 1) % outline.count()), color);
          token = GL_LINE_TOKEN;
        }
      }
    }
  }

  private void emit(float[] vertex, int color) {
    if (state.renderMode() == GL_SELECT) {
      state.selection.hit(volume.window(2, vertex));
      return;
    }
    Feedback feedback = state.feedback;
    feedback.putPosition(
        volume.window(0, vertex),
        volume.window(1, vertex),
        volume.window(2, vertex),
        vertex[ReportedVertex.POSITION + 3]);
    for (int i = 0; i < 4 && feedback.hasColor(); i++) {
      feedback.put(clamped(vertex[color + i]));
    }
    for (int i = 0; i < 4 && feedback.hasTexture(); i++) {
      feedback.put(vertex[ReportedVertex.TEX_COORDS + i]);
    }
  }
}
