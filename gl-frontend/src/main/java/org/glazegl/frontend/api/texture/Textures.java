package org.glazegl.frontend.api.texture;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** Finds the texture that a command means, and knows the limits of each target. */
public final class Textures {
  private Textures() {}

  /** The target, or null if it is null or the device lacks it. */
  static @Nullable TextureTarget supported(Context gl, @Nullable TextureTarget target) {
    return target == TextureTarget.CUBE_MAP_ARRAY && !gl.has(Extension.ARB_texture_cube_map_array)
        ? null
        : target;
  }

  /** The target that glBindTexture knows by this value; raises the error if there is none. */
  static @Nullable TextureTarget target(Context gl, int code) {
    TextureTarget target = supported(gl, TextureTarget.of(code));
    if (target == null) {
      gl.errors.invalidEnum("target", code);
    }
    return target;
  }

  static Texture bound(Context gl, TextureTarget target) {
    return gl.textures.bound(gl.activeTextureUnit(), target);
  }

  /** The texture with this name; raises the error if there is none. */
  public static @Nullable Texture named(Context gl, int name) {
    Texture texture = gl.shared.textures.get(name);
    if (texture == null) {
      gl.errors.invalidOperation("texture", name, "is not the name of a texture object");
    }
    return texture;
  }

  /** Whether the value names a proxy, whose commands never enter a display list. */
  static boolean isProxy(int code) {
    return TextureTarget.ofProxy(code) != null;
  }

  /** The longest side that the first level of a target can have, layers apart. */
  public static int maxSize(Context gl, TextureTarget target) {
    Param limit =
        switch (target) {
          case TEXTURE_3D -> LimitParams.MAX_3D_TEXTURE_SIZE;
          case CUBE_MAP, CUBE_MAP_ARRAY -> LimitParams.MAX_CUBE_MAP_TEXTURE_SIZE;
          case RECTANGLE -> LimitParams.MAX_RECTANGLE_TEXTURE_SIZE;
          case BUFFER -> LimitParams.MAX_TEXTURE_BUFFER_SIZE;
          default -> LimitParams.MAX_TEXTURE_SIZE;
        };
    return gl.values.get(limit);
  }

  /** Whether textures of a target can have a level; raises GL_INVALID_VALUE if not. */
  public static boolean validLevel(Context gl, TextureTarget target, int level) {
    return (level >= 0
            && level < Math.min(target.fullLevels(maxSize(gl, target), 1, 1), Texture.MAX_LEVELS))
        || gl.errors.invalidValue("level", level, "is not one that the target can have");
  }

  /** Raises the error for a by-name command whose texture is of the wrong kind. */
  static boolean wrongTarget(Context gl, Texture texture) {
    return gl.errors.invalidOperation(
        "texture", texture.name, "has a target that the command does not accept");
  }

  /** Whether the texture's images can be redefined; raises the error if not. */
  static boolean mutable(Context gl, Texture texture) {
    return !texture.isImmutable()
        || gl.errors.invalidOperation("texture", texture.name, "has immutable storage");
  }

  static boolean validUnit(Context gl, int unit) {
    return Integer.compareUnsigned(
                unit, gl.values.get(LimitParams.MAX_COMBINED_TEXTURE_IMAGE_UNITS))
            < 0
        || gl.errors.invalidValue("unit", unit, "is not a texture unit");
  }

  /**
   * Whether {@code count} units from {@code first} on exist, for the commands that bind several.
   */
  static boolean validUnits(Context gl, int first, int count, Param limit) {
    return count < 0
        ? gl.errors.negative("count", count)
        : Integer.toUnsignedLong(first) + count <= gl.values.get(limit)
            || gl.errors.invalidOperation("the range runs past the last unit");
  }
}
