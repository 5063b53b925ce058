package org.glazegl.frontend.draw.select;

import static org.lwjgl.opengl.GL11.GL_FEEDBACK;
import static org.lwjgl.opengl.GL11.GL_SELECT;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD;
import static org.lwjgl.system.MemoryUtil.memPutFloat;

import org.glazegl.frontend.draw.setup.DrawSetup;
import org.glazegl.frontend.draw.setup.DrawShape;
import org.glazegl.frontend.draw.setup.StageChoice;
import org.glazegl.frontend.draw.vertex.Runs;
import org.glazegl.frontend.draw.vertex.VertexBuilder;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.fixed.FixedState;
import org.glazegl.frontend.state.fixed.FogParams;
import org.glazegl.frontend.state.fixed.RasterPositionParams;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexStore;
import org.glazegl.frontend.state.vertex.Vertices;
import org.glazegl.shader.variant.ReportedVertex;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;

/** One context's way in to the raster position, selection and feedback. */
public final class HostVertexPath implements VertexBuilder.Reporter {
  private final GlState gl;
  private final FixedState state;
  private final Values values;
  private final DrawSetup setup;
  private final HostTransform transform;
  private final CapturedVertices captured;
  private final PrimitiveReporter reporter;
  private final ClipVolume volume;
  private final VertexStore single = new VertexStore();
  private final float[] shaded = new float[ReportedVertex.SIZE];

  public HostVertexPath(
      GlState gl, Device device, CommandStream stream, DrawSetup setup, VertexBuilder builder) {
    this.gl = gl;
    captured = new CapturedVertices(device, stream, builder, gl.current);
    this.setup = setup;
    state = gl.fixed;
    values = gl.values;
    transform = new HostTransform(state);
    reporter = new PrimitiveReporter(state);
    volume = new ClipVolume(values);
  }

  @Override
  public void report(int mode, Vertices vertices, Runs runs) {
    StageChoice stages = setup.stages;
    boolean shaders = (stages.hasUserVertex() || stages.reshapes()) && captured.isPossible();
    reporter.setColorRules(
        clampsColors(), !shaders || values.on(RasterParams.VERTEX_PROGRAM_TWO_SIDE));
    if (shaders && stages.reshapes()) {
      reporter.report(
          DrawShape.listMode(stages.emitted(DrawShape.of(mode))),
          captured,
          captured.primitivesOf(mode, vertices, runs),
          0);
      return;
    }
    boolean colors = state.renderMode() == GL_FEEDBACK && state.feedback.hasColor();
    VertexSource source =
        shaders ? captured.eachOf(vertices) : transform.over(vertices, colors ? 1 : 0);
    for (int run = 0; run < runs.size; run++) {
      reporter.report(mode, source, runs, run);
    }
  }

  /** Treats a point as a vertex, and makes the result the raster position unless it is clipped. */
  public void setRasterPosition(float x, float y, float z, float w) {
    long position = single.add(Slot.POSITION);
    single.count = 1;
    memPutFloat(position, x);
    memPutFloat(position + 4, y);
    memPutFloat(position + 8, z);
    memPutFloat(position + 12, w);
    if (gl.assembly.vertex.running() == null || !captured.isPossible()) {
      transform.over(single, Capacity.FIXED_TEXTURE_UNITS).fetch(0, shaded);
    } else if (setup.admitsFragments()) {
      captured.eachOf(single).fetch(0, shaded);
    } else {
      return;
    }
    if (volume.outside(volume.planes(), shaded) != 0) {
      values.set(RasterPositionParams.VALID, false);
    } else {
      store(
          volume.window(0, shaded),
          volume.window(1, shaded),
          volume.window(2, shaded),
          shaded[ReportedVertex.POSITION + 3]);
    }
  }

  /** Sets the raster position in window coordinates, with the current attributes as they are. */
  public void setWindowPosition(float x, float y, float z) {
    for (int i = 0; i < 4; i++) {
      shaded[ReportedVertex.COLOR + i] = state.current.get(Slot.COLOR, i);
      shaded[ReportedVertex.SECONDARY_COLOR + i] = state.current.get(Slot.SECONDARY_COLOR, i);
      for (int unit = 0; unit < Capacity.FIXED_TEXTURE_UNITS; unit++) {
        shaded[ReportedVertex.TEX_COORDS + 4 * unit + i] =
            state.current.get(Slot.TEX_COORD_0 + unit, i);
      }
    }
    shaded[ReportedVertex.FOG] =
        values.get(FogParams.COORD_SOURCE) == GL_FOG_COORD
            ? state.current.get(Slot.FOG_COORD, 0)
            : 0;
    store(x, y, volume.depth(z), 1);
  }

  private void store(float x, float y, float z, float w) {
    values.set(RasterPositionParams.VALID, true);
    values.setVector(RasterPositionParams.POSITION, 0, x, y, z, w);
    values.setFloat(RasterPositionParams.DISTANCE, shaded[ReportedVertex.FOG]);
    boolean clamp = clampsColors();
    for (int i = 0; i < 4; i++) {
      float primary = shaded[ReportedVertex.COLOR + i];
      float secondary = shaded[ReportedVertex.SECONDARY_COLOR + i];
      values.setFloat(RasterPositionParams.COLOR, i, clamp ? Range.unit(primary) : primary);
      values.setFloat(
          RasterPositionParams.SECONDARY_COLOR, i, clamp ? Range.unit(secondary) : secondary);
    }
    for (int i = ReportedVertex.TEX_COORDS; i < ReportedVertex.SIZE; i++) {
      values.setFloat(RasterPositionParams.TEX_COORDS, i - ReportedVertex.TEX_COORDS, shaded[i]);
    }
    if (state.renderMode() == GL_SELECT) {
      state.selection.hit(z);
    }
  }

  private boolean clampsColors() {
    return setup.state.clampsVertices();
  }

  public void free() {
    single.free();
    captured.free();
  }
}
