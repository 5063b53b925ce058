package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_4_3;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.api.pixel.ClientPixels;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.draw.pixel.PixelPath;
import org.glazegl.frontend.state.pixel.PixelFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.pixel.PixelType;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;

/** Clearing and invalidating images. */
final class ClearImageCommands {
  /** Room for a pixel of any layout. */
  private static final int PIXEL_BYTES = 16;

  private ClearImageCommands() {}

  @Command(extension = "ARB_clear_texture")
  static void glClearTexImage(Context gl, int texture, int level, int format, int type, long data) {
    Texture object = clearable(gl, texture, level);
    for (int face = 0; object != null && face < object.target.faces(); face++) {
      TextureImage image = ImageRules.existing(gl, object, face, level);
      if (image == null
          || !clear(gl, object, image, gl.texels.box.setWhole(image), format, type, data)) {
        return;
      }
    }
  }

  @Command(extension = "ARB_clear_texture")
  static void glClearTexSubImage(
      Context gl,
      int texture,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int width,
      int height,
      int depth,
      int format,
      int type,
      long data) {
    Texture object = clearable(gl, texture, level);
    TextureImage image =
        object == null ? null : ImageRules.existing(gl, object, ImageRules.ALL_FACES, level);
    Box box = gl.texels.box.set(xoffset, yoffset, zoffset, width, height, depth);
    if (object != null
        && image != null
        && (ImageRules.contains(image, box)
            || gl.errors.invalidOperation("the box does not lie inside the image"))) {
      clear(gl, object, image, box, format, type, data);
    }
  }

  private static @Nullable Texture clearable(Context gl, int name, int level) {
    Texture texture = Textures.named(gl, name);
    return texture != null
            && (texture.target != TextureTarget.BUFFER || Textures.wrongTarget(gl, texture))
            && (texture.image(0, level) != null
                || gl.errors.invalidOperation(
                    "level", level, "of the texture has not been defined"))
        ? texture
        : null;
  }

  private static boolean clear(
      Context gl, Texture texture, TextureImage image, Box box, int format, int type, long data) {
    PixelLayout layout = ClientPixels.layout(gl, format, type);
    if (layout == null) {
      return false;
    }
    if (image.format.isCompressed()
        || layout.kind == PixelKind.COLOR_INDEX
        || PixelPath.aspectsOf(layout.kind) != image.format.base.aspects()
        || !GetImageCommands.provides(image.format, layout.kind)) {
      return gl.errors.invalidOperation("the image is compressed, or the format does not suit it");
    }
    if (!box.isEmpty() && !image.isEmpty()) {
      try (MemoryStack stack = MemoryStack.stackPush()) {
        PixelImage value =
            data != 0
                ? gl.pixels.unpacking.setTight(layout, data, 1, 1, 1)
                : gl.pixels.unpacking.setTight(
                    zeroLayout(layout), stack.ncalloc(Long.BYTES, 1, PIXEL_BYTES), 1, 1, 1);
        gl.textureClearer.clear(texture, image.level, box, value);
      }
    }
    return true;
  }

  /**
   * A null pointer clears every component to zero, even an alpha that the format would leave at
   * one.
   */
  private static PixelLayout zeroLayout(PixelLayout given) {
    return given.kind.isColor()
        ? PixelLayout.client(
            given.kind == PixelKind.INTEGER ? PixelFormat.RGBA_INTEGER : PixelFormat.RGBA,
            PixelType.UNSIGNED_BYTE)
        : given;
  }

  /** Invalidation only permits texels to be lost, so there is nothing to do but check. */
  @Command(since = GL_4_3, list = Listing.IMMEDIATE)
  static void glInvalidateTexImage(Context gl, int texture, int level) {
    invalidatable(gl, texture, level);
  }

  @Command(since = GL_4_3, list = Listing.IMMEDIATE)
  static void glInvalidateTexSubImage(
      Context gl,
      int texture,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int width,
      int height,
      int depth) {
    Texture object = invalidatable(gl, texture, level);
    TextureImage image = object == null ? null : object.image(0, level);
    if (image != null) {
      ImageRules.validBox(
          gl, image, gl.texels.box.set(xoffset, yoffset, zoffset, width, height, depth));
    }
  }

  private static @Nullable Texture invalidatable(Context gl, int name, int level) {
    Texture texture = gl.shared.textures.get(name);
    if (texture == null) {
      gl.errors.invalidValue("texture", name, "is not the name of a texture object");
      return null;
    }
    return Textures.validLevel(gl, texture.target, level) ? texture : null;
  }
}
