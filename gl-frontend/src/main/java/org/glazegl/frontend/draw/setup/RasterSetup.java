package org.glazegl.frontend.draw.setup;

import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_CCW;
import static org.lwjgl.opengl.GL11.GL_FILL;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL20.GL_UPPER_LEFT;
import static org.lwjgl.opengl.GL32.GL_FIRST_VERTEX_CONVENTION;
import static org.lwjgl.opengl.GL45.GL_NEGATIVE_ONE_TO_ONE;

import org.glazegl.frontend.draw.framebuffer.DrawTarget;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.frontend.state.raster.ViewportParams;
import org.glazegl.frontend.state.vertex.VertexParams;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.RasterState;
import org.glazegl.vk.command.Viewports;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.type.CullMode;
import org.glazegl.vk.type.FrontFace;
import org.glazegl.vk.type.LineMode;
import org.glazegl.vk.type.PolygonMode;

/** Sends the viewports and the rasterisation state to the stream. */
public final class RasterSetup {
  private final Values values;
  private final CommandStream stream;
  private final DrawTarget target;
  private final Capabilities device;

  RasterSetup(Values values, CommandStream stream, DrawTarget target, Capabilities device) {
    this.values = values;
    this.stream = stream;
    this.target = target;
    this.device = device;
  }

  boolean multisampling() {
    return target.samples > 1 && values.on(RasterParams.MULTISAMPLE);
  }

  boolean smoothsLinesInShader() {
    return values.on(RasterParams.LINE_SMOOTH)
        && !multisampling()
        && !device.has(Feature.SMOOTH_LINES);
  }

  /** Whether clip-space depth needs remapping by the shader. */
  boolean remapsDepth() {
    return values.get(ViewportParams.CLIP_DEPTH_MODE) == GL_NEGATIVE_ONE_TO_ONE
        && !device.has(Feature.DEPTH_CLIP_CONTROL);
  }

  public boolean firstProvokes() {
    return values.get(RasterParams.PROVOKING_VERTEX) == GL_FIRST_VERTEX_CONVENTION;
  }

  /**
   * Whether the device takes flat attributes from the first vertex, be it that GL wants the last.
   */
  public boolean firstProvokesOnDevice() {
    return firstProvokes() || !device.has(Feature.PROVOKING_VERTEX_LAST);
  }

  /** Whether polygons must be drawn once for each face, since Vulkan has one mode for both. */
  public boolean facesDiffer() {
    return !values.on(RasterParams.CULL_FACE)
        && values.get(RasterParams.POLYGON_MODE, 0) != values.get(RasterParams.POLYGON_MODE, 1);
  }

  /** The polygon mode of the faces that a draw of this shape can show. */
  public int polygonMode(int shape) {
    boolean back =
        (shape & DrawShape.BACK_ONLY) != 0
            || (values.on(RasterParams.CULL_FACE)
                && values.get(RasterParams.CULL_FACE_MODE) == GL_FRONT);
    return (shape & DrawShape.WINDOW) != 0
        ? GL_FILL
        : values.get(RasterParams.POLYGON_MODE, back ? 1 : 0);
  }

  /** Whether every face that can show is filled. */
  public boolean fills() {
    return polygonMode(0) == GL_FILL && !facesDiffer();
  }

  void applyViewports(int shape, int count) {
    Viewports viewports = stream.viewports;
    viewports.setCount(count);
    for (int i = 0; i < count; i++) {
      if ((shape & DrawShape.WINDOW) != 0) {
        viewports.setViewport(i, 0, 0, (float) target.width, (float) target.height, 0, 1);
      } else {
        float y = values.getFloat(ViewportParams.VIEWPORT, 4 * i + 1);
        float height = values.getFloat(ViewportParams.VIEWPORT, 4 * i + 3);
        viewports.setViewport(
            i,
            values.getFloat(ViewportParams.VIEWPORT, 4 * i),
            flipped() ? y + height : y,
            values.getFloat(ViewportParams.VIEWPORT, 4 * i + 2),
            flipped() ? -height : height,
            values.getFloat(ViewportParams.DEPTH_RANGE, 2 * i),
            values.getFloat(ViewportParams.DEPTH_RANGE, 2 * i + 1));
      }
      Param box = ViewportParams.SCISSOR_BOX;
      if (values.on(ViewportParams.SCISSOR_TEST, i)) {
        viewports.setScissor(
            i,
            values.get(box, 4 * i),
            values.get(box, 4 * i + 1),
            values.get(box, 4 * i + 2),
            values.get(box, 4 * i + 3));
      } else {
        viewports.disableScissor(i);
      }
    }
  }

  private boolean flipped() {
    return values.get(ViewportParams.CLIP_ORIGIN) == GL_UPPER_LEFT;
  }

  /**
   * Applies the state for primitives of class {@code emitted}, drawn as those of class {@code
   * drawn}.
   */
  void apply(int shape, int emitted, int drawn) {
    RasterState raster = stream.raster;
    boolean window = (shape & DrawShape.WINDOW) != 0;
    raster.setDiscard(
        values.on(RasterParams.RASTERIZER_DISCARD) || (shape & DrawShape.REPORTED) != 0);
    raster.setDepthClamp(values.on(ViewportParams.DEPTH_CLAMP));
    raster.setNegativeOneToOne(
        !window && values.get(ViewportParams.CLIP_DEPTH_MODE) == GL_NEGATIVE_ONE_TO_ONE);
    raster.setProvokingLast(!firstProvokes());
    raster.setPatchSize(values.get(VertexParams.PATCH_VERTICES));
    // Vulkan's y axis points the other way, and nothing flips it back until the frame is shown.
    boolean clockwise = window || (values.get(RasterParams.FRONT_FACE) == GL_CCW) != flipped();
    raster.setFrontFace(clockwise ? FrontFace.CLOCKWISE : FrontFace.COUNTER_CLOCKWISE);
    boolean polygons = emitted == DrawShape.TRIANGLES && !window;
    raster.setCullMode(polygons ? cullMode(shape) : CullMode.NONE);
    raster.setPolygonMode(
        !polygons || drawn == DrawShape.TRIANGLES
            ? PolygonMode.FILL
            : drawn == DrawShape.LINES ? PolygonMode.LINE : PolygonMode.POINT);
    Param offset =
        drawn == DrawShape.TRIANGLES
            ? RasterParams.POLYGON_OFFSET_FILL
            : drawn == DrawShape.LINES
                ? RasterParams.POLYGON_OFFSET_LINE
                : RasterParams.POLYGON_OFFSET_POINT;
    raster.setDepthBias(
        polygons && values.on(offset),
        values.getFloat(RasterParams.POLYGON_OFFSET_UNITS),
        values.getFloat(RasterParams.POLYGON_OFFSET_FACTOR),
        values.getFloat(RasterParams.POLYGON_OFFSET_CLAMP));
    applyLines(drawn == DrawShape.LINES);
  }

  private CullMode cullMode(int shape) {
    if (!values.on(RasterParams.CULL_FACE)) {
      return (shape & DrawShape.FRONT_ONLY) != 0
          ? CullMode.BACK
          : (shape & DrawShape.BACK_ONLY) != 0 ? CullMode.FRONT : CullMode.NONE;
    }
    int face = values.get(RasterParams.CULL_FACE_MODE);
    return face == GL_BACK
        ? CullMode.BACK
        : face == GL_FRONT ? CullMode.FRONT : CullMode.FRONT_AND_BACK;
  }

  /** Line state is left neutral for other primitives, so that it makes no pipelines for them. */
  private void applyLines(boolean lines) {
    RasterState raster = stream.raster;
    raster.setLineStipple(
        lines && values.on(RasterParams.LINE_STIPPLE),
        values.get(RasterParams.LINE_STIPPLE_REPEAT),
        values.get(RasterParams.LINE_STIPPLE_PATTERN));
    if (!lines) {
      raster.setLineMode(LineMode.DEFAULT);
      return;
    }
    float width = values.getFloat(RasterParams.LINE_WIDTH);
    if (multisampling() || smoothsLinesInShader()) {
      raster.setLineMode(LineMode.RECTANGULAR);
      width += multisampling() ? 0 : 1;
    } else if (values.on(RasterParams.LINE_SMOOTH)) {
      raster.setLineMode(LineMode.RECTANGULAR_SMOOTH);
    } else {
      raster.setLineMode(LineMode.BRESENHAM);
      width = (float) Math.round(width);
    }
    raster.setLineWidth(Range.clamp(width, 1, values.getFloat(LimitParams.LINE_WIDTH_RANGE, 1)));
  }

  void applyMultisample() {
    if (!multisampling()) {
      stream.raster.setMultisample(false, false, -1, 0);
      return;
    }
    int mask =
        values.on(RasterParams.SAMPLE_MASK) ? values.get(RasterParams.SAMPLE_MASK_VALUE) : -1;
    if (values.on(RasterParams.SAMPLE_COVERAGE)) {
      int covered =
          (int)
                  (1L
                      << Math.round(
                          values.getFloat(RasterParams.SAMPLE_COVERAGE_VALUE)
                              * (float) target.samples))
              - 1;
      mask &= values.on(RasterParams.SAMPLE_COVERAGE_INVERT) ? ~covered : covered;
    }
    boolean usesAlpha = !target.present(0) || !target.numeric(0).isInteger();
    stream.raster.setMultisample(
        usesAlpha && values.on(RasterParams.SAMPLE_ALPHA_TO_COVERAGE),
        usesAlpha && values.on(RasterParams.SAMPLE_ALPHA_TO_ONE),
        mask,
        values.on(RasterParams.SAMPLE_SHADING)
            ? values.getFloat(RasterParams.MIN_SAMPLE_SHADING_VALUE)
            : 0);
  }
}
