package org.glazegl.frontend.state.fixed;

import static org.glazegl.frontend.state.core.Param.Kind.BOOLEAN;
import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.NORMALIZED;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.GL11.GL_CURRENT_BIT;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_COLOR;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_DISTANCE;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_INDEX;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_POSITION;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_POSITION_VALID;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_TEXTURE_COORDS;
import static org.lwjgl.opengl.GL21.GL_CURRENT_RASTER_SECONDARY_COLOR;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Param;

/**
 * The current raster position, and the data that the fragments of bitmaps and pixel rectangles get.
 */
public final class RasterPositionParams {
  /** Window x, y and z, and clip w. */
  public static final Param POSITION =
      current(GL_CURRENT_RASTER_POSITION, FLOAT).initially(0, 0, 0, 1);

  public static final Param VALID = current(GL_CURRENT_RASTER_POSITION_VALID, BOOLEAN).initially(1);

  /** The fog coordinate. */
  public static final Param DISTANCE = current(GL_CURRENT_RASTER_DISTANCE, FLOAT).initially(0);

  public static final Param COLOR =
      current(GL_CURRENT_RASTER_COLOR, NORMALIZED).initially(1, 1, 1, 1);
  public static final Param SECONDARY_COLOR =
      current(GL_CURRENT_RASTER_SECONDARY_COLOR, NORMALIZED).initially(0, 0, 0, 1);
  public static final Param TEX_COORDS =
      current(GL_CURRENT_RASTER_TEXTURE_COORDS, FLOAT)
          .each(Param.Scope.TEXTURE_UNIT, Capacity.FIXED_TEXTURE_UNITS)
          .initially(0, 0, 0, 1);

  static {
    // In an RGBA context it keeps this value.
    current(GL_CURRENT_RASTER_INDEX, FLOAT).initially(1);
  }

  private RasterPositionParams() {}

  private static Param.Row current(int name, Param.Kind kind) {
    return row(name, kind).legacy().saved(GL_CURRENT_BIT);
  }
}
