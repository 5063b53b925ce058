package org.glazegl.frontend.state.raster;

import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.Kind.NORMALIZED;
import static org.glazegl.frontend.state.core.Param.Scope.INDEXED;
import static org.glazegl.frontend.state.core.Param.capability;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.GL11.GL_CLIP_PLANE0;
import static org.lwjgl.opengl.GL11.GL_DEPTH_RANGE;
import static org.lwjgl.opengl.GL11.GL_SCISSOR_BIT;
import static org.lwjgl.opengl.GL11.GL_SCISSOR_BOX;
import static org.lwjgl.opengl.GL11.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11.GL_TRANSFORM_BIT;
import static org.lwjgl.opengl.GL11.GL_VIEWPORT;
import static org.lwjgl.opengl.GL11.GL_VIEWPORT_BIT;
import static org.lwjgl.opengl.GL20.GL_LOWER_LEFT;
import static org.lwjgl.opengl.GL32.GL_DEPTH_CLAMP;
import static org.lwjgl.opengl.GL45.GL_CLIP_DEPTH_MODE;
import static org.lwjgl.opengl.GL45.GL_CLIP_ORIGIN;
import static org.lwjgl.opengl.GL45.GL_NEGATIVE_ONE_TO_ONE;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;

/** Viewports, depth ranges, scissors and the clip volume. */
public final class ViewportParams {
  public static final Param VIEWPORT =
      row(GL_VIEWPORT, FLOAT)
          .each(INDEXED, Capacity.VIEWPORTS)
          .saved(GL_VIEWPORT_BIT)
          .dirties(Dirty.VIEWPORT)
          .initially(0, 0, 0, 0);
  public static final Param DEPTH_RANGE =
      row(GL_DEPTH_RANGE, NORMALIZED)
          .each(INDEXED, Capacity.VIEWPORTS)
          .saved(GL_VIEWPORT_BIT)
          .dirties(Dirty.VIEWPORT)
          .initially(0, 1);
  public static final Param SCISSOR_TEST =
      capability(GL_SCISSOR_TEST, GL_SCISSOR_BIT)
          .each(INDEXED, Capacity.VIEWPORTS)
          .dirties(Dirty.SCISSOR)
          .initially(0);
  public static final Param SCISSOR_BOX =
      row(GL_SCISSOR_BOX, INT)
          .each(INDEXED, Capacity.VIEWPORTS)
          .saved(GL_SCISSOR_BIT)
          .dirties(Dirty.SCISSOR)
          .initially(0, 0, 0, 0);
  public static final Param CLIP_DISTANCE =
      capability(GL_CLIP_PLANE0, GL_TRANSFORM_BIT)
          .each(Param.Scope.CONSECUTIVE, Capacity.CLIP_PLANES)
          .dirties(Dirty.VARIANT | Dirty.FIXED_VERTEX)
          .initially(0);
  public static final Param DEPTH_CLAMP =
      capability(GL_DEPTH_CLAMP, GL_TRANSFORM_BIT).dirties(Dirty.RASTER).initially(0);
  public static final Param CLIP_ORIGIN =
      row(GL_CLIP_ORIGIN, INT)
          .saved(GL_TRANSFORM_BIT)
          .dirties(Dirty.VIEWPORT | Dirty.RASTER)
          .initially(GL_LOWER_LEFT);
  public static final Param CLIP_DEPTH_MODE =
      row(GL_CLIP_DEPTH_MODE, INT)
          .saved(GL_TRANSFORM_BIT)
          .dirties(Dirty.RASTER | Dirty.VARIANT)
          .initially(GL_NEGATIVE_ONE_TO_ONE);

  private ViewportParams() {}
}
