package org.glazegl.frontend.state.fixed;

import static org.lwjgl.opengl.GL11.GL_AMBIENT;
import static org.lwjgl.opengl.GL11.GL_AMBIENT_AND_DIFFUSE;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_COLOR_INDEXES;
import static org.lwjgl.opengl.GL11.GL_DIFFUSE;
import static org.lwjgl.opengl.GL11.GL_EMISSION;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_SHININESS;
import static org.lwjgl.opengl.GL11.GL_SPECULAR;

import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexStore;

/**
 * The materials, which are attribute slots, as colour material makes them. A tracked property reads
 * as the current colour, and takes a copy only when the tracking may end, so glColor stays a plain
 * store.
 */
public final class Materials {
  private static final long FRONT = 0x555L << Slot.MATERIAL_0;

  private final Values values;
  private final CurrentAttributes current;

  Materials(Values values, CurrentAttributes current) {
    this.values = values;
    this.current = current;
  }

  /** The slots that a valid face and a property name mean; none if it is not a property. */
  public static long slots(int face, int pname) {
    long bothFaces =
        switch (pname) {
          case GL_AMBIENT -> 3L << Slot.AMBIENT;
          case GL_DIFFUSE -> 3L << Slot.DIFFUSE;
          case GL_AMBIENT_AND_DIFFUSE -> 3L << Slot.AMBIENT | 3L << Slot.DIFFUSE;
          case GL_SPECULAR -> 3L << Slot.SPECULAR;
          case GL_EMISSION -> 3L << Slot.EMISSION;
          case GL_SHININESS -> 3L << Slot.SHININESS;
          case GL_COLOR_INDEXES -> 3L << Slot.COLOR_INDEXES;
          default -> 0;
        };
    return face == GL_FRONT ? bothFaces & FRONT : face == GL_BACK ? bothFaces & ~FRONT : bothFaces;
  }

  /** The slots that follow the current colour. */
  public long tracked() {
    return values.on(LightingParams.COLOR_MATERIAL)
        ? slots(
            values.get(LightingParams.COLOR_MATERIAL_FACE),
            values.get(LightingParams.COLOR_MATERIAL_PARAMETER))
        : 0;
  }

  /** The slot that holds a property's value: its own, or the colour's. */
  public int source(int slot) {
    return (tracked() & 1L << slot) != 0 ? Slot.COLOR : slot;
  }

  public float get(int slot, int component) {
    return current.get(source(slot), component);
  }

  /** The four floats of a property. */
  public long address(int slot) {
    return current.address(source(slot));
  }

  /**
   * Gives the tracked properties the current colour for good. Call it before the tracking can
   * change.
   */
  public void settle() {
    for (long slots = tracked(); slots != 0; slots &= slots - 1) {
      VertexStore.copy(
          Slot.COLOR,
          current.address(Slot.COLOR),
          current.address(Long.numberOfTrailingZeros(slots)));
    }
  }
}
