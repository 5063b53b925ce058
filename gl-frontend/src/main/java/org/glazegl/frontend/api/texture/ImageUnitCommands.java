package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_4_2;
import static org.lwjgl.opengl.GL15.GL_READ_ONLY;
import static org.lwjgl.opengl.GL15.GL_READ_WRITE;
import static org.lwjgl.opengl.GL15.GL_WRITE_ONLY;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.codegen.Reads;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** Binding texture levels for shaders to load from and store to. */
final class ImageUnitCommands {
  private ImageUnitCommands() {}

  @Command(since = GL_4_2)
  static void glBindImageTexture(
      Context gl,
      int unit,
      int texture,
      int level,
      boolean layered,
      int layer,
      int access,
      int format) {
    Texture object = gl.shared.textures.get(texture);
    InternalFormat known = InternalFormat.of(format);
    if (Integer.compareUnsigned(unit, gl.values.get(LimitParams.MAX_IMAGE_UNITS)) >= 0) {
      gl.errors.invalidValue("unit", unit, "is not an image unit");
    } else if (texture != 0 && object == null) {
      gl.errors.invalidValue("texture", texture, "is not the name of a texture object");
    } else if (level < 0 || layer < 0) {
      gl.errors.invalidValue("the level or the layer is negative");
    } else if (access != GL_READ_ONLY && access != GL_WRITE_ONLY && access != GL_READ_WRITE) {
      gl.errors.invalidValue("access", access, "is not a kind of access");
    } else if (known == null || !known.isImageFormat()) {
      gl.errors.invalidValue("format", format, "is not one that image units can have");
    } else {
      bind(gl, unit, object, level, layered, layer, access, known);
    }
  }

  @Command(extension = "ARB_multi_bind", list = Listing.IMMEDIATE)
  static void glBindImageTextures(
      Context gl, int first, int count, @Reads("4 * count") long textures) {
    if (!Textures.validUnits(gl, first, count, LimitParams.MAX_IMAGE_UNITS)) {
      return;
    }
    for (int i = 0; i < count; i++) {
      int name = textures == 0 ? 0 : Names.at(textures, i);
      Texture texture = name == 0 ? null : Textures.named(gl, name);
      if (name == 0) {
        bind(gl, first + i, null, 0, false, 0, GL_READ_ONLY, InternalFormat.R8);
      } else if (texture != null) {
        bindWhole(gl, first + i, texture);
      }
    }
  }

  private static void bindWhole(Context gl, int unit, Texture texture) {
    TextureImage image = texture.image(0, 0);
    InternalFormat format =
        texture.target == TextureTarget.BUFFER
            ? texture.bufferFormat
            : image == null || image.isEmpty() ? null : image.format;
    if (format == null || !format.isImageFormat()) {
      gl.errors.invalidOperation(
          "texture", texture.name, "has no level 0 in a format that image units can have");
      return;
    }
    bind(gl, unit, texture, 0, texture.target.isLayered(), 0, GL_READ_WRITE, format);
  }

  private static void bind(
      Context gl,
      int unit,
      @Nullable Texture texture,
      int level,
      boolean layered,
      int layer,
      int access,
      InternalFormat format) {
    if (texture != null) {
      gl.textureBindings.prepareForImages(texture, format);
    }
    gl.textures.images[unit].bind(texture, level, layered, layer, access, format);
    gl.dirty.mark(Dirty.SHADER_RESOURCES);
  }
}
