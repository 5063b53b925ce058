package org.glazegl.frontend.draw.select;

import static org.lwjgl.opengl.GL20.GL_LOWER_LEFT;
import static org.lwjgl.opengl.GL45.GL_NEGATIVE_ONE_TO_ONE;

import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.raster.ViewportParams;
import org.glazegl.shader.variant.ReportedVertex;

/** The view volume with the enabled user planes, and the viewport that maps it to the window. */
final class ClipVolume {
  private static final int NEAR = 4;
  private static final int VIEW_PLANES = 6;

  private final Values values;

  ClipVolume(Values values) {
    this.values = values;
  }

  /** A bit for each plane that clips. */
  int planes() {
    return (values.on(ViewportParams.DEPTH_CLAMP) ? 0xF : 0x3F)
        | values.mask(ViewportParams.CLIP_DISTANCE) << VIEW_PLANES;
  }

  /** Negative outside the plane. */
  float distance(int plane, float[] vertex) {
    if (plane >= VIEW_PLANES) {
      return vertex[ReportedVertex.CLIP_DISTANCES + plane - VIEW_PLANES];
    }
    float coordinate = vertex[ReportedVertex.POSITION + plane / 2];
    float w = plane == NEAR && depthFromZero() ? 0 : vertex[ReportedVertex.POSITION + 3];
    return plane % 2 == 0 ? w + coordinate : w - coordinate;
  }

  /** A bit for each of these planes that a vertex is not inside of, which for NaN is all. */
  int outside(int planes, float[] vertex) {
    int outside = 0;
    for (int rest = planes; rest != 0; rest &= rest - 1) {
      outside |=
          distance(Integer.numberOfTrailingZeros(rest), vertex) >= 0
              ? 0
              : Integer.lowestOneBit(rest);
    }
    return outside;
  }

  /** Window x (0), y or z (2). */
  float window(int axis, float[] vertex) {
    float w = vertex[ReportedVertex.POSITION + 3];
    float normalized = w == 0 ? 0 : vertex[ReportedVertex.POSITION + axis] / w;
    if (axis == 2) {
      return depth(depthFromZero() ? normalized : (normalized + 1) / 2);
    }
    float signed = axis == 1 && isFlipped() ? -normalized : normalized;
    return values.getFloat(ViewportParams.VIEWPORT, axis)
        + (signed + 1) * values.getFloat(ViewportParams.VIEWPORT, 2 + axis) / 2;
  }

  /** The depth that lies this far through the depth range. */
  float depth(float fraction) {
    float near = values.getFloat(ViewportParams.DEPTH_RANGE, 0);
    return near + Range.unit(fraction) * (values.getFloat(ViewportParams.DEPTH_RANGE, 1) - near);
  }

  boolean isFlipped() {
    return values.get(ViewportParams.CLIP_ORIGIN) != GL_LOWER_LEFT;
  }

  private boolean depthFromZero() {
    return values.get(ViewportParams.CLIP_DEPTH_MODE) != GL_NEGATIVE_ONE_TO_ONE;
  }
}
