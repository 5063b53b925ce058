package org.glazegl.frontend.state.texture;

import static org.lwjgl.opengl.GL11.GL_ALPHA;
import static org.lwjgl.opengl.GL11.GL_INTENSITY;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_STENCIL_INDEX;
import static org.lwjgl.opengl.GL11.GL_ZERO;

import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.vk.type.Swizzle;
import org.jspecify.annotations.Nullable;

/** The levels of a texture that shaders see, and whether they are complete. */
public final class Mipmap {
  /** The first face of the base level; null if the base level cannot be sampled. */
  public @Nullable TextureImage base;

  /** The levels from the base on that fit it, up to the maximum level. */
  public int levels;

  /** Whether those are all the levels that a mipmapping filter needs. */
  public boolean complete;

  /** Whether the texture is sampled for its stencil indices. */
  public boolean stencil;

  /** Whether the texture is sampled for its depth, which is in red whatever the depth mode. */
  public boolean depth;

  /** Whether shaders read integers. */
  public boolean integer;

  /** The components that lookups return; a depth texture has those of its depth mode. */
  public BaseFormat components = BaseFormat.RGBA;

  /** Those components under the texture's swizzle, as the backend packs it. */
  public int swizzle;

  void update(Texture texture) {
    TextureImage first = texture.image(0, texture.baseLevel());
    if (first == null || first.isEmpty() || !continues(texture, first, first.level)) {
      base = null;
      return;
    }
    int wanted = Math.min(first.fullLevels(), texture.maxLevel() - first.level + 1);
    int found = 1;
    while (found < wanted && continues(texture, first, first.level + found)) {
      found++;
    }
    levels = found;
    complete = found == wanted || !texture.target.hasMipmaps();
    describe(first.format, texture.settings);
    base = first;
  }

  /** Whether every face of a level fits the mipmap that starts with {@code first}. */
  public static boolean continues(Texture texture, TextureImage first, int level) {
    for (int face = 0; face < texture.target.faces(); face++) {
      if (!first.continuesWith(texture.image(face, level))) {
        return false;
      }
    }
    return true;
  }

  private void describe(InternalFormat format, TextureSettings settings) {
    stencil =
        format.base == BaseFormat.STENCIL
            || (format.base.hasStencil()
                && settings.get(Setting.DEPTH_STENCIL_MODE) == GL_STENCIL_INDEX);
    depth = format.base.hasDepth() && !stencil;
    integer = stencil || format.isInteger();
    components =
        format.base.isColor()
            ? format.base
            : stencil ? BaseFormat.RED : depthComponents(settings.get(Setting.DEPTH_MODE));
    swizzle =
        Swizzle.pack(
            source(settings, 0), source(settings, 1), source(settings, 2), source(settings, 3));
  }

  private static BaseFormat depthComponents(int depthMode) {
    return switch (depthMode) {
      case GL_LUMINANCE -> BaseFormat.LUMINANCE;
      case GL_INTENSITY -> BaseFormat.INTENSITY;
      case GL_ALPHA -> BaseFormat.ALPHA;
      default -> BaseFormat.RED;
    };
  }

  /**
   * The stored channel or the constant that a lookup returns as red (0), green, blue or alpha (3).
   */
  public Swizzle source(TextureSettings settings, int channel) {
    int chosen = settings.get(Setting.SWIZZLE_RED.plus(channel));
    if (chosen == GL_ZERO || chosen == GL_ONE) {
      return chosen == GL_ZERO ? Swizzle.ZERO : Swizzle.ONE;
    }
    Swizzle source = components.source(chosen - GL_RED);
    return depth && source == Swizzle.A ? Swizzle.R : source;
  }
}
