package org.glazegl.frontend.draw.select;

import static org.lwjgl.opengl.GL11.GL_FEEDBACK;
import static org.lwjgl.opengl.GL11.GL_SELECT;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD;
import static org.lwjgl.system.MemoryUtil.memPutFloat;

import org.glazegl.frontend.draw.setup.DrawSetup;
import org.glazegl.frontend.draw.vertex.Runs;
import org.glazegl.frontend.draw.vertex.VertexBuilder;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.fixed.FixedState;
import org.glazegl.frontend.state.fixed.FogParams;
import org.glazegl.frontend.state.fixed.RasterPositionParams;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexStore;

/** One context's way in to the raster position, selection and feedback. */
public final class HostVertexPath implements VertexBuilder.Reporter {
  private final FixedState state;
  private final Values values;
  private final DrawSetup setup;
  private final HostTransform transform;
  private final PrimitiveReporter reporter;
  private final ClipVolume volume;
  private final VertexStore single = new VertexStore();
  private final float[] shaded = new float[Shaded.SIZE];

  public HostVertexPath(GlState gl, DrawSetup setup) {
    this.setup = setup;
    state = gl.fixed;
    values = gl.values;
    transform = new HostTransform(state);
    reporter = new PrimitiveReporter(state);
    volume = new ClipVolume(values);
  }

  /** Selects or feeds back the primitives of a draw. */
  @Override
  public void report(int mode, VertexStore vertices, Runs runs) {
    boolean colors = state.renderMode() == GL_FEEDBACK && state.feedback.hasColor();
    reporter.setColorRules(clampsColors(), true);
    for (int run = 0; run < runs.size; run++) {
      reporter.report(mode, transform.over(vertices, colors ? 1 : 0), runs, run);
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
    transform.over(single, Capacity.FIXED_TEXTURE_UNITS).fetch(0, shaded);
    if (volume.outside(volume.planes(), shaded) != 0) {
      values.set(RasterPositionParams.VALID, false);
    } else {
      store(
          volume.window(0, shaded),
          volume.window(1, shaded),
          volume.window(2, shaded),
          shaded[Shaded.POSITION + 3]);
    }
  }

  /** Sets the raster position in window coordinates, with the current attributes as they are. */
  public void setWindowPosition(float x, float y, float z) {
    for (int i = 0; i < 4; i++) {
      shaded[Shaded.COLOR + i] = state.current.get(Slot.COLOR, i);
      shaded[Shaded.SECONDARY_COLOR + i] = state.current.get(Slot.SECONDARY_COLOR, i);
      for (int unit = 0; unit < Capacity.FIXED_TEXTURE_UNITS; unit++) {
        shaded[Shaded.TEX_COORDS + 4 * unit + i] = state.current.get(Slot.TEX_COORD_0 + unit, i);
      }
    }
    shaded[Shaded.FOG] =
        values.get(FogParams.COORD_SOURCE) == GL_FOG_COORD
            ? state.current.get(Slot.FOG_COORD, 0)
            : 0;
    store(x, y, volume.depth(z), 1);
  }

  private void store(float x, float y, float z, float w) {
    values.set(RasterPositionParams.VALID, true);
    values.setVector(RasterPositionParams.POSITION, 0, x, y, z, w);
    values.setFloat(RasterPositionParams.DISTANCE, shaded[Shaded.FOG]);
    boolean clamp = clampsColors();
    for (int i = 0; i < 4; i++) {
      float primary = shaded[Shaded.COLOR + i];
      float secondary = shaded[Shaded.SECONDARY_COLOR + i];
      values.setFloat(RasterPositionParams.COLOR, i, clamp ? Range.unit(primary) : primary);
      values.setFloat(
          RasterPositionParams.SECONDARY_COLOR, i, clamp ? Range.unit(secondary) : secondary);
    }
    for (int i = Shaded.TEX_COORDS; i < Shaded.SIZE; i++) {
      values.setFloat(RasterPositionParams.TEX_COORDS, i - Shaded.TEX_COORDS, shaded[i]);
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
  }
}
