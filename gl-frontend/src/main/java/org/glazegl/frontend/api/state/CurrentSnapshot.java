package org.glazegl.frontend.api.state;

import static org.lwjgl.opengl.GL11.GL_CURRENT_BIT;
import static org.lwjgl.opengl.GL11.GL_LIGHTING_BIT;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutLong;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Snapshot;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.Slot;

/**
 * Saves the current attribute values with GL_CURRENT_BIT, and the materials with GL_LIGHTING_BIT.
 */
final class CurrentSnapshot implements Snapshot {
  private static final int WORDS = CurrentAttributes.SLOT_BYTES / Long.BYTES;

  private final Context gl;
  private final long[] saved = new long[Slot.COUNT * WORDS];

  CurrentSnapshot(Context gl) {
    this.gl = gl;
  }

  @Override
  public void save(long groups) {
    for (long slots = slotsOf(groups); slots != 0; slots &= slots - 1) {
      int slot = Long.numberOfTrailingZeros(slots);
      for (int i = 0; i < WORDS; i++) {
        saved[slot * WORDS + i] = memGetLong(gl.current.address(slot) + 8L * i);
      }
    }
  }

  @Override
  public void restore(long groups) {
    for (long slots = slotsOf(groups); slots != 0; slots &= slots - 1) {
      int slot = Long.numberOfTrailingZeros(slots);
      for (int i = 0; i < WORDS; i++) {
        if (memGetLong(gl.current.address(slot) + 8L * i) != saved[slot * WORDS + i]) {
          memPutLong(gl.immediate.changing(slot) + 8L * i, saved[slot * WORDS + i]);
        }
      }
    }
  }

  private static long slotsOf(long groups) {
    return ((groups & GL_CURRENT_BIT) != 0 ? (1L << Slot.MATERIAL_0) - 1 : 0)
        | ((groups & GL_LIGHTING_BIT) != 0 ? Slot.MATERIALS : 0);
  }
}
