package org.glazegl.frontend.state.texture;

import static org.lwjgl.opengl.GL11.GL_TEXTURE_1D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BIT;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_RECTANGLE;
import static org.lwjgl.opengl.GL32.GL_TEXTURE_CUBE_MAP_SEAMLESS;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;

/** The texture state that is not in an object. */
public final class TextureParams {
  public static final Param ENABLED_1D = enable(GL_TEXTURE_1D).initially(0);
  public static final Param ENABLED_2D = enable(GL_TEXTURE_2D).initially(0);
  public static final Param ENABLED_3D = enable(GL_TEXTURE_3D).initially(0);
  public static final Param ENABLED_CUBE_MAP = enable(GL_TEXTURE_CUBE_MAP).initially(0);
  public static final Param ENABLED_RECTANGLE = enable(GL_TEXTURE_RECTANGLE).initially(0);

  public static final Param CUBE_MAP_SEAMLESS =
      Param.capability(GL_TEXTURE_CUBE_MAP_SEAMLESS, 0).dirties(Dirty.TEXTURES).initially(0);

  private TextureParams() {}

  private static Param.Row enable(int name) {
    return Param.capability(name, GL_TEXTURE_BIT)
        .each(Param.Scope.TEXTURE_UNIT, Capacity.FIXED_TEXTURE_UNITS)
        .legacy()
        .dirties(Dirty.TEXTURES);
  }
}
