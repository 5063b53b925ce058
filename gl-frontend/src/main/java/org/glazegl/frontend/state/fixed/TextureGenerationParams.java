package org.glazegl.frontend.state.fixed;

import static org.glazegl.frontend.state.core.Param.Kind.CAPABILITY;
import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.GL11.GL_ENABLE_BIT;
import static org.lwjgl.opengl.GL11.GL_EYE_LINEAR;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BIT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_GEN_S;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;

/**
 * Texture coordinate generation. Each row has an instance for each unit; coordinates count from 0
 * for s.
 */
public final class TextureGenerationParams {
  public static final int COORDINATES = 4;

  private static final Param[] ENABLED = new Param[COORDINATES];
  private static final Param[] MODE = new Param[COORDINATES];
  private static final Param[] OBJECT_PLANE = new Param[COORDINATES];
  private static final Param[] EYE_PLANE = new Param[COORDINATES];

  static {
    for (int i = 0; i < COORDINATES; i++) {
      double[] plane = {i == 0 ? 1 : 0, i == 1 ? 1 : 0, 0, 0};
      ENABLED[i] =
          perUnit(GL_TEXTURE_GEN_S + i, CAPABILITY, Dirty.FIXED_VERTEX)
              .saved(GL_ENABLE_BIT)
              .initially(0);
      MODE[i] = perUnit(Param.UNNAMED, INT, Dirty.FIXED_VERTEX).initially(GL_EYE_LINEAR);
      OBJECT_PLANE[i] = perUnit(Param.UNNAMED, FLOAT, Dirty.TEXTURE_GENERATION).initially(plane);
      EYE_PLANE[i] = perUnit(Param.UNNAMED, FLOAT, Dirty.TEXTURE_GENERATION).initially(plane);
    }
  }

  private TextureGenerationParams() {}

  public static Param mode(int coordinate) {
    return MODE[coordinate];
  }

  public static Param objectPlane(int coordinate) {
    return OBJECT_PLANE[coordinate];
  }

  public static Param eyePlane(int coordinate) {
    return EYE_PLANE[coordinate];
  }

  /** The mode that generates a coordinate, or GL_NONE if it is the vertex's own. */
  public static int activeMode(Values values, int unit, int coordinate) {
    return values.on(ENABLED[coordinate], unit) ? values.get(MODE[coordinate], unit) : GL_NONE;
  }

  private static Param.Row perUnit(int name, Param.Kind kind, long dirty) {
    return row(name, kind)
        .each(Param.Scope.TEXTURE_UNIT, Capacity.FIXED_TEXTURE_UNITS)
        .legacy()
        .saved(GL_TEXTURE_BIT)
        .dirties(dirty);
  }
}
