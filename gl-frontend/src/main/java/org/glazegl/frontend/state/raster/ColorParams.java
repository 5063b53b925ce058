package org.glazegl.frontend.state.raster;

import static org.glazegl.frontend.state.core.Param.Kind.BOOLEAN;
import static org.glazegl.frontend.state.core.Param.Kind.CAPABILITY;
import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.Kind.NORMALIZED;
import static org.glazegl.frontend.state.core.Param.Scope.INDEXED;
import static org.glazegl.frontend.state.core.Param.capability;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST;
import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST_FUNC;
import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST_REF;
import static org.lwjgl.opengl.GL11.GL_ALWAYS;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_COLOR_CLEAR_VALUE;
import static org.lwjgl.opengl.GL11.GL_COLOR_LOGIC_OP;
import static org.lwjgl.opengl.GL11.GL_COLOR_WRITEMASK;
import static org.lwjgl.opengl.GL11.GL_COPY;
import static org.lwjgl.opengl.GL11.GL_DITHER;
import static org.lwjgl.opengl.GL11.GL_ENABLE_BIT;
import static org.lwjgl.opengl.GL11.GL_INDEX_CLEAR_VALUE;
import static org.lwjgl.opengl.GL11.GL_INDEX_LOGIC_OP;
import static org.lwjgl.opengl.GL11.GL_INDEX_WRITEMASK;
import static org.lwjgl.opengl.GL11.GL_LOGIC_OP_MODE;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_ZERO;
import static org.lwjgl.opengl.GL14.GL_BLEND_COLOR;
import static org.lwjgl.opengl.GL14.GL_BLEND_DST_ALPHA;
import static org.lwjgl.opengl.GL14.GL_BLEND_DST_RGB;
import static org.lwjgl.opengl.GL14.GL_BLEND_SRC_ALPHA;
import static org.lwjgl.opengl.GL14.GL_BLEND_SRC_RGB;
import static org.lwjgl.opengl.GL14.GL_FUNC_ADD;
import static org.lwjgl.opengl.GL20.GL_BLEND_EQUATION_ALPHA;
import static org.lwjgl.opengl.GL20.GL_BLEND_EQUATION_RGB;
import static org.lwjgl.opengl.GL30.GL_CLAMP_FRAGMENT_COLOR;
import static org.lwjgl.opengl.GL30.GL_CLAMP_READ_COLOR;
import static org.lwjgl.opengl.GL30.GL_FIXED_ONLY;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_SRGB;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;

/** What happens to a fragment's colour: the alpha test, blending, logic operations and masks. */
public final class ColorParams {
  public static final Param ALPHA_TEST =
      capability(GL_ALPHA_TEST, GL_COLOR_BUFFER_BIT).legacy().dirties(Dirty.VARIANT).initially(0);
  public static final Param ALPHA_TEST_FUNC =
      color(GL_ALPHA_TEST_FUNC, INT).legacy().dirties(Dirty.VARIANT).initially(GL_ALWAYS);

  /** Not clamped, like the blend and clear colours: whether it is depends on the framebuffer. */
  public static final Param ALPHA_TEST_REF =
      color(GL_ALPHA_TEST_REF, NORMALIZED).legacy().dirties(Dirty.ALPHA_REFERENCE).initially(0);

  public static final Param BLEND = blend(GL_BLEND, CAPABILITY).saved(GL_ENABLE_BIT).initially(0);
  public static final Param BLEND_SRC_RGB = blend(GL_BLEND_SRC_RGB, INT).initially(GL_ONE);
  public static final Param BLEND_DST_RGB = blend(GL_BLEND_DST_RGB, INT).initially(GL_ZERO);
  public static final Param BLEND_SRC_ALPHA = blend(GL_BLEND_SRC_ALPHA, INT).initially(GL_ONE);
  public static final Param BLEND_DST_ALPHA = blend(GL_BLEND_DST_ALPHA, INT).initially(GL_ZERO);
  public static final Param BLEND_EQUATION_RGB =
      blend(GL_BLEND_EQUATION_RGB, INT).initially(GL_FUNC_ADD);
  public static final Param BLEND_EQUATION_ALPHA =
      blend(GL_BLEND_EQUATION_ALPHA, INT).initially(GL_FUNC_ADD);
  public static final Param BLEND_COLOR =
      color(GL_BLEND_COLOR, NORMALIZED).dirties(Dirty.BLEND).initially(0, 0, 0, 0);
  public static final Param COLOR_WRITEMASK =
      blend(GL_COLOR_WRITEMASK, BOOLEAN).initially(1, 1, 1, 1);
  public static final Param COLOR_LOGIC_OP =
      capability(GL_COLOR_LOGIC_OP, GL_COLOR_BUFFER_BIT).dirties(Dirty.BLEND).initially(0);
  public static final Param LOGIC_OP_MODE =
      color(GL_LOGIC_OP_MODE, INT).dirties(Dirty.BLEND).initially(GL_COPY);
  public static final Param DITHER = capability(GL_DITHER, GL_COLOR_BUFFER_BIT).initially(1);
  public static final Param FRAMEBUFFER_SRGB =
      capability(GL_FRAMEBUFFER_SRGB, GL_COLOR_BUFFER_BIT).dirties(Dirty.FRAMEBUFFER).initially(0);
  public static final Param COLOR_CLEAR_VALUE =
      color(GL_COLOR_CLEAR_VALUE, NORMALIZED).initially(0, 0, 0, 0);
  public static final Param CLAMP_FRAGMENT_COLOR =
      color(GL_CLAMP_FRAGMENT_COLOR, INT)
          .legacy()
          .saved(GL_ENABLE_BIT)
          .dirties(
              Dirty.VARIANT
                  | Dirty.ALPHA_REFERENCE
                  | Dirty.FOG
                  | Dirty.TEXTURE_ENVIRONMENT
                  | Dirty.FIXED_FRAGMENT
                  | Dirty.BLEND)
          .initially(GL_FIXED_ONLY);
  public static final Param CLAMP_READ_COLOR =
      color(GL_CLAMP_READ_COLOR, INT).saved(GL_ENABLE_BIT).initially(GL_FIXED_ONLY);

  // Kept and reported, but with no effect in an RGBA context.
  public static final Param INDEX_LOGIC_OP =
      capability(GL_INDEX_LOGIC_OP, GL_COLOR_BUFFER_BIT).legacy().initially(0);
  public static final Param INDEX_WRITEMASK = color(GL_INDEX_WRITEMASK, INT).legacy().initially(-1);
  public static final Param INDEX_CLEAR_VALUE =
      color(GL_INDEX_CLEAR_VALUE, FLOAT).legacy().initially(0);

  private ColorParams() {}

  private static Param.Row color(int name, Param.Kind kind) {
    return row(name, kind).saved(GL_COLOR_BUFFER_BIT);
  }

  private static Param.Row blend(int name, Param.Kind kind) {
    return color(name, kind).each(INDEXED, Capacity.DRAW_BUFFERS).dirties(Dirty.BLEND);
  }
}
