package org.glazegl.frontend.state.fixed;

import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.Kind.NORMALIZED;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.GL11.GL_MODULATE;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_COLOR;
import static org.lwjgl.opengl.GL11.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_SRC_COLOR;
import static org.lwjgl.opengl.GL11.GL_TEXTURE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BIT;
import static org.lwjgl.opengl.GL11.GL_ZERO;
import static org.lwjgl.opengl.GL13.GL_CONSTANT;
import static org.lwjgl.opengl.GL13.GL_PREVIOUS;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;

/**
 * The texture environment of each unit. Sources and operands have a component for each argument.
 */
public final class TextureEnvironmentParams {
  /** The fourth is GL_NV_texture_env_combine4's. */
  public static final int ARGUMENTS = 4;

  public static final Param MODE = keyed(INT).initially(GL_MODULATE);
  public static final Param COLOR =
      keyed(NORMALIZED).dirties(Dirty.TEXTURE_ENVIRONMENT).initially(0, 0, 0, 0);
  public static final Param COMBINE_RGB = keyed(INT).initially(GL_MODULATE);
  public static final Param COMBINE_ALPHA = keyed(INT).initially(GL_MODULATE);
  public static final Param SOURCE_RGB =
      keyed(INT).initially(GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT, GL_ZERO);
  public static final Param SOURCE_ALPHA =
      keyed(INT).initially(GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT, GL_ZERO);
  public static final Param OPERAND_RGB =
      keyed(INT).initially(GL_SRC_COLOR, GL_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_COLOR);
  public static final Param OPERAND_ALPHA =
      keyed(INT).initially(GL_SRC_ALPHA, GL_SRC_ALPHA, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  public static final Param RGB_SCALE = keyed(INT).initially(1);
  public static final Param ALPHA_SCALE = keyed(INT).initially(1);

  /** Every image unit has one, as it applies to shaders' lookups too. */
  public static final Param LOD_BIAS =
      keyed(FLOAT)
          .each(Param.Scope.TEXTURE_UNIT, Capacity.TEXTURE_UNITS)
          .dirties(Dirty.TEXTURES)
          .initially(0);

  private TextureEnvironmentParams() {}

  private static Param.Row keyed(Param.Kind kind) {
    return row(Param.UNNAMED, kind)
        .each(Param.Scope.TEXTURE_UNIT, Capacity.FIXED_TEXTURE_UNITS)
        .saved(GL_TEXTURE_BIT)
        .dirties(Dirty.FIXED_FRAGMENT);
  }
}
