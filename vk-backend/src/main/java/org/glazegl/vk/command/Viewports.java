package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.vk.device.Limits;

/**
 * Up to sixteen viewports and their scissors, in pixels from the target's row 0. There is one to
 * start with; it is empty, and its scissor cuts nothing.
 */
public final class Viewports {
  public static final int MAX = 16;

  private static final int VIEWPORT = 6;
  private static final int RECT = 4;

  private final Recorder recorder;
  private final Limits limits;
  private final float[] viewports = new float[MAX * VIEWPORT];
  private final int[] scissors = new int[MAX * RECT];
  private final long emittedViewports;
  private final long emittedScissors;
  private int count = 1;
  private int emittedCount;
  private boolean blank;

  /** Whether the last run of {@link #put} calls changed anything. */
  private boolean differs;

  Viewports(Recorder recorder) {
    this.recorder = recorder;
    limits = recorder.gpu.capabilities.limits;
    emittedViewports = recorder.allocate(MAX * VIEWPORT * Float.BYTES);
    emittedScissors = recorder.allocate(MAX * RECT * Integer.BYTES);
    for (int i = 0; i < MAX; i++) {
      disableScissor(i);
    }
  }

  /** How many viewports draws use; more than one only for a program that selects among them. */
  public void setCount(int count) {
    if (this.count != count) {
      this.count = count;
      recorder.dirty |= Dirty.VIEWPORTS;
    }
  }

  /** Sets a viewport. A negative height flips it, and a size of 0 draws nothing. */
  public void setViewport(
      int index, float x, float y, float width, float height, float minDepth, float maxDepth) {
    int at = index * VIEWPORT;
    viewports[at] = x;
    viewports[at + 1] = y;
    viewports[at + 2] = width;
    viewports[at + 3] = height;
    viewports[at + 4] = minDepth;
    viewports[at + 5] = maxDepth;
    recorder.dirty |= Dirty.VIEWPORTS;
  }

  /** Sets a scissor, which may reach outside the target. */
  public void setScissor(int index, int x, int y, int width, int height) {
    int at = index * RECT;
    scissors[at] = x;
    scissors[at + 1] = y;
    scissors[at + 2] = width;
    scissors[at + 3] = height;
    recorder.dirty |= Dirty.VIEWPORTS;
  }

  public void disableScissor(int index) {
    setScissor(index, 0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  /** No less than a pixel of the first viewport, in normalised device coordinates. */
  float pixelSize() {
    return 2
        / Math.max(
            Math.min(
                Math.min(viewports[2], Math.abs(viewports[3])), (float) limits.maxViewportWidth),
            1);
  }

  void setBlank(boolean blank) {
    if (this.blank != blank) {
      this.blank = blank;
      recorder.dirty |= Dirty.VIEWPORTS;
    }
  }

  void forget() {
    emittedCount = 0;
  }

  void emit(Attachments target) {
    differs = count != emittedCount;
    for (int i = 0; i < count; i++) {
      putViewport(i);
    }
    if (differs) {
      recorder.gpu.state.setViewportWithCount(recorder.commands(), count, emittedViewports);
    }
    differs = count != emittedCount;
    for (int i = 0; i < count; i++) {
      putScissor(i, target);
    }
    if (differs) {
      recorder.gpu.state.setScissorWithCount(recorder.commands(), count, emittedScissors);
    }
    emittedCount = count;
  }

  private boolean isEmpty(int index) {
    return !(viewports[index * VIEWPORT + 2] > 0 && Math.abs(viewports[index * VIEWPORT + 3]) > 0);
  }

  private void putViewport(int index) {
    int at = index * VIEWPORT;
    long address = emittedViewports + (long) at * Float.BYTES;
    boolean empty = isEmpty(index);
    float width = empty ? 1 : Math.min(viewports[at + 2], (float) limits.maxViewportWidth);
    float height =
        empty
            ? 1
            : clamp(
                viewports[at + 3],
                (float) -limits.maxViewportHeight,
                (float) limits.maxViewportHeight);
    float low = limits.minViewportBounds;
    float high = limits.maxViewportBounds;
    putFloat(address, 0, clamp(viewports[at], low, high - width));
    putFloat(
        address,
        1,
        clamp(viewports[at + 1], low - Math.min(height, 0), high - Math.max(height, 0)));
    putFloat(address, 2, width);
    putFloat(address, 3, height);
    putFloat(address, 4, clamp(viewports[at + 4], 0, 1));
    putFloat(address, 5, clamp(viewports[at + 5], 0, 1));
  }

  /** Vulkan leaves it to the scissor to keep drawing inside the pass's area. */
  private void putScissor(int index, Attachments target) {
    int at = index * RECT;
    long address = emittedScissors + (long) at * Integer.BYTES;
    int left = Math.max(scissors[at], 0);
    int bottom = Math.max(scissors[at + 1], 0);
    long width = Math.min((long) scissors[at] + scissors[at + 2], target.width) - left;
    long height = Math.min((long) scissors[at + 1] + scissors[at + 3], target.height) - bottom;
    boolean empty = blank || width <= 0 || height <= 0 || isEmpty(index);
    put(address, 0, empty ? 0 : left);
    put(address, 1, empty ? 0 : bottom);
    put(address, 2, empty ? 0 : (int) width);
    put(address, 3, empty ? 0 : (int) height);
  }

  private static float clamp(float value, float low, float high) {
    return value > low ? Math.min(value, high) : low;
  }

  private void putFloat(long structure, int field, float value) {
    put(structure, field, Float.floatToRawIntBits(value));
  }

  private void put(long structure, int field, int value) {
    long address = structure + (long) field * Integer.BYTES;
    differs |= memGetInt(address) != value;
    memPutInt(address, value);
  }
}
