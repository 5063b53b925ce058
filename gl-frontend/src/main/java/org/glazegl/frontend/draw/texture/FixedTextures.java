package org.glazegl.frontend.draw.texture;

import static org.lwjgl.opengl.GL11.GL_NONE;

import java.util.Arrays;
import org.glazegl.frontend.draw.fixed.UnitTextures;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.frontend.state.texture.Mipmap;
import org.glazegl.frontend.state.texture.Setting;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureParams;
import org.glazegl.frontend.state.texture.TextureSettings;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.glazegl.shader.variant.TextureShape;
import org.jspecify.annotations.Nullable;

/** What fixed-function texturing sees on each unit: the enabled texture, if it is complete. */
public final class FixedTextures implements UnitTextures {
  private final GlState gl;
  private final @Nullable TextureShape[] shapes = new TextureShape[Capacity.FIXED_TEXTURE_UNITS];
  private final BaseFormat[] components = new BaseFormat[Capacity.FIXED_TEXTURE_UNITS];
  private int comparing;

  public FixedTextures(GlState gl) {
    this.gl = gl;
    Arrays.fill(components, BaseFormat.RGBA);
  }

  @Override
  public @Nullable TextureShape enabledShape(int unit) {
    return shapes[unit];
  }

  @Override
  public BaseFormat baseFormat(int unit) {
    return components[unit];
  }

  @Override
  public boolean shadow(int unit) {
    return (comparing >> unit & 1) != 0;
  }

  /**
   * Call on {@link Dirty#TEXTURES}. The generated stages become dirty only if an answer changed.
   */
  public void refresh() {
    boolean changed = false;
    int nowComparing = 0;

    for (int unit = 0; unit < shapes.length; unit++) {
      TextureShape shape = null;
      BaseFormat format = BaseFormat.RGBA;
      TextureTarget target = enabledTarget(unit);
      if (target != null) {
        Texture texture = gl.textures.bound(unit, target);
        TextureSettings sampling = gl.textures.sampling(unit, texture);
        Mipmap mipmap = texture.mipmap();
        if (mipmap.base != null && texture.isComplete(sampling)) {
          shape = target.shape();
          format = mipmap.components;
          nowComparing |=
              mipmap.depth && sampling.get(Setting.COMPARE_MODE) != GL_NONE ? 1 << unit : 0;
        }
      }
      if (shapes[unit] != shape || components[unit] != format) {
        shapes[unit] = shape;
        components[unit] = format;
        changed = true;
      }
    }
    if (changed || comparing != nowComparing) {
      comparing = nowComparing;

      gl.dirty.mark(Dirty.FIXED_VERTEX | Dirty.FIXED_FRAGMENT);
    }
  }

  private @Nullable TextureTarget enabledTarget(int unit) {
    Values values = gl.values;
    if (values.on(TextureParams.ENABLED_CUBE_MAP, unit)) {
      return TextureTarget.CUBE_MAP;
    }
    if (values.on(TextureParams.ENABLED_3D, unit)) {
      return TextureTarget.TEXTURE_3D;
    }
    if (values.on(TextureParams.ENABLED_RECTANGLE, unit)) {
      return TextureTarget.RECTANGLE;
    }
    if (values.on(TextureParams.ENABLED_2D, unit)) {
      return TextureTarget.TEXTURE_2D;
    }
    return values.on(TextureParams.ENABLED_1D, unit) ? TextureTarget.TEXTURE_1D : null;
  }
}
