package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.nmemCallocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import org.glazegl.frontend.draw.framebuffer.DrawTarget;
import org.glazegl.frontend.draw.setup.DrawSetup;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.fixed.RasterPositionParams;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexStore;
import org.glazegl.vk.command.CommandStream;

/**
 * Rectangles of fragments at window positions, as bitmaps and pixel rectangles make them. They have
 * the raster position's attributes, go through the fragment stage, and merge like any streamed
 * draw.
 */
public final class WindowRectangles {
  private static final int BATCH_VERTICES = 8192;

  private final GlState gl;
  private final CommandStream stream;
  private final DrawSetup setup;
  private final DrawTarget target;
  private final VertexBuilder builder;
  private final VertexStore store = new VertexStore();
  private final long constants = nmemCallocChecked(Slot.ARRAY_COUNT, CurrentAttributes.SLOT_BYTES);

  public WindowRectangles(
      GlState gl, CommandStream stream, DrawSetup setup, DrawTarget target, VertexBuilder builder) {
    this.gl = gl;
    this.stream = stream;
    this.setup = setup;
    this.target = target;
    this.builder = builder;
  }

  /** Starts some rectangles; false, with the error raised, if nothing can be drawn. */
  public boolean begin() {
    gl.noticeSharedChanges();
    if (!setup.admitsFragments()) {
      return false;
    }
    gl.values.copyTo(RasterPositionParams.SECONDARY_COLOR, 0, constant(Slot.SECONDARY_COLOR));
    gl.values.copyTo(RasterPositionParams.DISTANCE, 0, constant(Slot.FOG_COORD));
    for (int unit = 0; unit < Capacity.FIXED_TEXTURE_UNITS; unit++) {
      gl.values.copyTo(RasterPositionParams.TEX_COORDS, unit, constant(Slot.TEX_COORD_0 + unit));
    }
    store.clear();
    store.add(Slot.POSITION);
    store.add(Slot.COLOR);
    return true;
  }

  private long constant(int slot) {
    return constants + (long) slot * CurrentAttributes.SLOT_BYTES;
  }

  /** Adds the fragments whose centres lie in a rectangle, at a window depth from 0 to 1. */
  public void add(
      float x0,
      float y0,
      float x1,
      float y1,
      float depth,
      float red,
      float green,
      float blue,
      float alpha) {
    if (store.count >= BATCH_VERTICES) {
      end();
    }
    store.reserve(store.count + 4);
    for (int corner = 0; corner < 4; corner++) {
      long at = 16L * store.count++;
      put(
          store.address(Slot.POSITION) + at,
          2 * (corner == 1 || corner == 2 ? x1 : x0) / (float) target.width - 1,
          2 * (corner < 2 ? y0 : y1) / (float) target.height - 1,
          depth,
          1);
      put(store.address(Slot.COLOR) + at, red, green, blue, alpha);
    }
  }

  private static void put(long at, float x, float y, float z, float w) {
    memPutFloat(at, x);
    memPutFloat(at + 4, y);
    memPutFloat(at + 8, z);
    memPutFloat(at + 12, w);
  }

  /** Draws the rectangles added so far. */
  public void end() {
    if (store.count > 0) {
      int suspended = stream.suspend(CommandStream.PRIMITIVES);
      builder.drawInWindow(store, constants);
      stream.suspend(suspended);
      store.count = 0;
    }
  }

  public void free() {
    store.free();
    nmemFree(constants);
  }
}
