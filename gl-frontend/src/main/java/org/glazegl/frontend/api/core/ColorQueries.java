package org.glazegl.frontend.api.core;

import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST_REF;
import static org.lwjgl.opengl.GL11.GL_COLOR_CLEAR_VALUE;
import static org.lwjgl.opengl.GL11.GL_FOG_COLOR;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL14.GL_BLEND_COLOR;
import static org.lwjgl.opengl.GL30.GL_FIXED_ONLY;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.raster.ColorParams;

/** Colours are kept as they were given, but read back clamped while fragment colours are. */
public final class ColorQueries {
  private ColorQueries() {}

  public static boolean isClampable(int pname) {
    return pname == GL_COLOR_CLEAR_VALUE
        || pname == GL_BLEND_COLOR
        || pname == GL_FOG_COLOR
        || pname == GL_ALPHA_TEST_REF;
  }

  /** One component as a query reports it. */
  public static float reported(Context gl, float component) {
    int control = gl.values.get(ColorParams.CLAMP_FRAGMENT_COLOR);
    boolean clamps =
        !gl.profile.core()
            && (control == GL_TRUE
                || (control == GL_FIXED_ONLY && gl.framebuffers.draw().hasOnlyFixedPointColors()));
    return clamps ? Range.unit(component) : component;
  }

  public static void store(Context gl, Param color, int instance, Scalar type, long out) {
    for (int i = 0; i < color.count(); i++) {
      float component = gl.values.getFloat(color, instance * color.count() + i);
      type.writeNormalized(out, i, reported(gl, component));
    }
  }
}
