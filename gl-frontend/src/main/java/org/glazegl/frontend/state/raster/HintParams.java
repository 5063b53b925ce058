package org.glazegl.frontend.state.raster;

import static org.lwjgl.opengl.GL11.GL_DONT_CARE;
import static org.lwjgl.opengl.GL11.GL_FOG_HINT;
import static org.lwjgl.opengl.GL11.GL_HINT_BIT;
import static org.lwjgl.opengl.GL11.GL_LINE_SMOOTH_HINT;
import static org.lwjgl.opengl.GL11.GL_PERSPECTIVE_CORRECTION_HINT;
import static org.lwjgl.opengl.GL11.GL_POINT_SMOOTH_HINT;
import static org.lwjgl.opengl.GL11.GL_POLYGON_SMOOTH_HINT;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_COMPRESSION_HINT;
import static org.lwjgl.opengl.GL14.GL_GENERATE_MIPMAP_HINT;
import static org.lwjgl.opengl.GL20.GL_FRAGMENT_SHADER_DERIVATIVE_HINT;

import org.glazegl.frontend.state.core.Param;

/** The hints. They are kept and reported; Glaze always does the nicest thing that it can. */
public final class HintParams {
  static {
    hint(GL_PERSPECTIVE_CORRECTION_HINT).legacy().initially(GL_DONT_CARE);
    hint(GL_POINT_SMOOTH_HINT).legacy().initially(GL_DONT_CARE);
    hint(GL_FOG_HINT).legacy().initially(GL_DONT_CARE);
    hint(GL_GENERATE_MIPMAP_HINT).legacy().initially(GL_DONT_CARE);
    hint(GL_LINE_SMOOTH_HINT).initially(GL_DONT_CARE);
    hint(GL_POLYGON_SMOOTH_HINT).initially(GL_DONT_CARE);
    hint(GL_TEXTURE_COMPRESSION_HINT).initially(GL_DONT_CARE);
    hint(GL_FRAGMENT_SHADER_DERIVATIVE_HINT).initially(GL_DONT_CARE);
  }

  private HintParams() {}

  public static boolean isHint(Param param) {
    return param.groups() == GL_HINT_BIT;
  }

  private static Param.Row hint(int name) {
    return Param.row(name, Param.Kind.INT).saved(GL_HINT_BIT);
  }
}
