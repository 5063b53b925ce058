package org.glazegl.frontend.api.raster;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_4_1;
import static org.lwjgl.opengl.GL20.GL_LOWER_LEFT;
import static org.lwjgl.opengl.GL20.GL_UPPER_LEFT;
import static org.lwjgl.opengl.GL45.GL_NEGATIVE_ONE_TO_ONE;
import static org.lwjgl.opengl.GL45.GL_ZERO_TO_ONE;
import static org.lwjgl.system.MemoryUtil.memGetFloat;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.raster.ViewportParams;

/** Viewports, depth ranges and scissor boxes, singly and as arrays. */
final class ViewportCommands {
  private ViewportCommands() {}

  @Command(since = GL_1_0)
  static void glViewport(Context gl, int x, int y, int width, int height) {
    if (validSize(gl, width, height)) {
      gl.window.viewportChanged(width, height);
      for (int index = 0; index < Capacity.VIEWPORTS; index++) {
        setViewport(gl, index, (float) x, (float) y, (float) width, (float) height);
      }
    }
  }

  @Command(since = GL_4_1, name = "glViewportIndexedf{,v}", components = 4)
  static void viewportIndexed(Context gl, int index, float x, float y, float width, float height) {
    if (validRange(gl, index, 1) && validSize(gl, width, height)) {
      setViewport(gl, index, x, y, width, height);
    }
  }

  @Command(since = GL_4_1)
  static void glViewportArrayv(Context gl, int first, int count, @Reads("16L * count") long v) {
    if (validBoxes(gl, first, count, Scalar.FLOAT, v)) {
      for (int i = 0; i < count; i++) {
        long box = v + 16L * i;
        setViewport(
            gl,
            first + i,
            memGetFloat(box),
            memGetFloat(box + 4),
            memGetFloat(box + 8),
            memGetFloat(box + 12));
      }
    }
  }

  private static void setViewport(
      Context gl, int index, float x, float y, float width, float height) {
    Values values = gl.values;
    float least = values.getFloat(LimitParams.VIEWPORT_BOUNDS_RANGE, 0);
    float greatest = values.getFloat(LimitParams.VIEWPORT_BOUNDS_RANGE, 1);
    values.setVector(
        ViewportParams.VIEWPORT,
        index,
        Range.clamp(x, least, greatest),
        Range.clamp(y, least, greatest),
        Range.clamp(width, 0, (float) values.get(LimitParams.MAX_VIEWPORT_DIMS, 0)),
        Range.clamp(height, 0, (float) values.get(LimitParams.MAX_VIEWPORT_DIMS, 1)));
  }

  @Command(since = GL_1_0)
  static void glDepthRange(Context gl, double near, double far) {
    for (int index = 0; index < Capacity.VIEWPORTS; index++) {
      setDepthRange(gl, index, near, far);
    }
  }

  @Command(since = GL_4_1)
  static void glDepthRangef(Context gl, float near, float far) {
    glDepthRange(gl, near, far);
  }

  @Command(since = GL_4_1)
  static void glDepthRangeIndexed(Context gl, int index, double near, double far) {
    if (validRange(gl, index, 1)) {
      setDepthRange(gl, index, near, far);
    }
  }

  @Command(since = GL_4_1)
  static void glDepthRangeArrayv(Context gl, int first, int count, @Reads("16L * count") long v) {
    if (validArray(gl, first, count, v)) {
      for (int i = 0; i < count; i++) {
        setDepthRange(
            gl, first + i, Scalar.DOUBLE.read(v, 2 * i), Scalar.DOUBLE.read(v, 2 * i + 1));
      }
    }
  }

  private static void setDepthRange(Context gl, int index, double near, double far) {
    gl.values.setFloat(ViewportParams.DEPTH_RANGE, 2 * index, Range.unit((float) near));
    gl.values.setFloat(ViewportParams.DEPTH_RANGE, 2 * index + 1, Range.unit((float) far));
  }

  @Command(since = GL_1_0)
  static void glScissor(Context gl, int x, int y, int width, int height) {
    if (validSize(gl, width, height)) {
      for (int index = 0; index < Capacity.VIEWPORTS; index++) {
        setScissor(gl, index, x, y, width, height);
      }
    }
  }

  @Command(since = GL_4_1)
  static void glScissorIndexed(Context gl, int index, int left, int bottom, int width, int height) {
    if (validRange(gl, index, 1) && validSize(gl, width, height)) {
      setScissor(gl, index, left, bottom, width, height);
    }
  }

  @Command(since = GL_4_1)
  static void glScissorIndexedv(Context gl, int index, @Reads("16") long v) {
    glScissorArrayv(gl, index, 1, v);
  }

  @Command(since = GL_4_1)
  static void glScissorArrayv(Context gl, int first, int count, @Reads("16L * count") long v) {
    if (validBoxes(gl, first, count, Scalar.INT, v)) {
      for (int i = 0; i < count; i++) {
        gl.values.load(ViewportParams.SCISSOR_BOX, first + i, Scalar.INT, v + 16L * i);
      }
    }
  }

  private static void setScissor(Context gl, int index, int x, int y, int width, int height) {
    gl.values.set(ViewportParams.SCISSOR_BOX, 4 * index, x);
    gl.values.set(ViewportParams.SCISSOR_BOX, 4 * index + 1, y);
    gl.values.set(ViewportParams.SCISSOR_BOX, 4 * index + 2, width);
    gl.values.set(ViewportParams.SCISSOR_BOX, 4 * index + 3, height);
  }

  @Command(extension = "ARB_clip_control")
  static void glClipControl(Context gl, int origin, int depth) {
    if (origin != GL_LOWER_LEFT && origin != GL_UPPER_LEFT) {
      gl.errors.invalidEnum("origin", origin);
    } else if (depth != GL_NEGATIVE_ONE_TO_ONE && depth != GL_ZERO_TO_ONE) {
      gl.errors.invalidEnum("depth", depth);
    } else {
      gl.values.set(ViewportParams.CLIP_ORIGIN, origin);
      gl.values.set(ViewportParams.CLIP_DEPTH_MODE, depth);
    }
  }

  private static boolean validSize(Context gl, double width, double height) {
    return width < 0
        ? gl.errors.negative("width", width)
        : !(height < 0) || gl.errors.negative("height", height);
  }

  private static boolean validRange(Context gl, int first, int count) {
    return (first >= 0
            && count >= 0
            && (long) first + count <= gl.values.get(LimitParams.MAX_VIEWPORTS))
        || gl.errors.invalidValue("the viewport indices are not all below GL_MAX_VIEWPORTS");
  }

  private static boolean validArray(Context gl, int first, int count, long v) {
    return validRange(gl, first, count) && (count == 0 || gl.errors.given("v", v));
  }

  private static boolean validBoxes(Context gl, int first, int count, Scalar type, long v) {
    boolean valid = validArray(gl, first, count, v);
    for (int i = 0; valid && i < count; i++) {
      valid = validSize(gl, type.read(v, 4 * i + 2), type.read(v, 4 * i + 3));
    }
    return valid;
  }
}
