package org.glazegl.frontend.state.fixed;

import static org.glazegl.frontend.state.core.Param.Kind.CAPABILITY;
import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.Kind.NORMALIZED;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.GL11.GL_ENABLE_BIT;
import static org.lwjgl.opengl.GL11.GL_EXP;
import static org.lwjgl.opengl.GL11.GL_FOG;
import static org.lwjgl.opengl.GL11.GL_FOG_BIT;
import static org.lwjgl.opengl.GL11.GL_FOG_COLOR;
import static org.lwjgl.opengl.GL11.GL_FOG_DENSITY;
import static org.lwjgl.opengl.GL11.GL_FOG_END;
import static org.lwjgl.opengl.GL11.GL_FOG_INDEX;
import static org.lwjgl.opengl.GL11.GL_FOG_MODE;
import static org.lwjgl.opengl.GL11.GL_FOG_START;
import static org.lwjgl.opengl.GL14.GL_COLOR_SUM;
import static org.lwjgl.opengl.GL14.GL_FRAGMENT_DEPTH;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD_SRC;
import static org.lwjgl.opengl.NVFogDistance.GL_EYE_PLANE_ABSOLUTE_NV;
import static org.lwjgl.opengl.NVFogDistance.GL_FOG_DISTANCE_MODE_NV;

import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;

/** Fog and the colour sum. */
public final class FogParams {
  private static final long BOTH_KEYS = Dirty.FIXED_VERTEX | Dirty.FIXED_FRAGMENT;

  public static final Param FOG =
      fog(GL_FOG, CAPABILITY, Dirty.FIXED_FRAGMENT).saved(GL_ENABLE_BIT).initially(0);
  public static final Param MODE = fog(GL_FOG_MODE, INT, Dirty.FIXED_FRAGMENT).initially(GL_EXP);
  public static final Param COLOR = fog(GL_FOG_COLOR, NORMALIZED, Dirty.FOG).initially(0, 0, 0, 0);
  public static final Param INDEX = fog(GL_FOG_INDEX, FLOAT, 0).initially(0);
  public static final Param DENSITY = fog(GL_FOG_DENSITY, FLOAT, Dirty.FOG).initially(1);
  public static final Param START = fog(GL_FOG_START, FLOAT, Dirty.FOG).initially(0);
  public static final Param END = fog(GL_FOG_END, FLOAT, Dirty.FOG).initially(1);
  public static final Param COORD_SOURCE =
      fog(GL_FOG_COORD_SRC, INT, BOTH_KEYS).initially(GL_FRAGMENT_DEPTH);
  public static final Param DISTANCE_MODE =
      fog(GL_FOG_DISTANCE_MODE_NV, INT, BOTH_KEYS).initially(GL_EYE_PLANE_ABSOLUTE_NV);
  public static final Param COLOR_SUM =
      fog(GL_COLOR_SUM, CAPABILITY, Dirty.FIXED_FRAGMENT).saved(GL_ENABLE_BIT).initially(0);

  private FogParams() {}

  private static Param.Row fog(int name, Param.Kind kind, long dirty) {
    return row(name, kind).legacy().saved(GL_FOG_BIT).dirties(dirty);
  }
}
