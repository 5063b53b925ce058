package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_1_3;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.pixel.ClientPixels;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.draw.pixel.PixelPath;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** Reading images back, as pixels or as compressed blocks. */
final class GetImageCommands {
  private GetImageCommands() {}

  @Command(since = GL_1_0)
  static void glGetTexImage(Context gl, int target, int level, int format, int type, long pixels) {
    getPixels(
        gl,
        ImageRules.bound(gl, 0, target),
        TextureTarget.faceOf(target),
        level,
        null,
        format,
        type,
        ClientPixels.UNBOUNDED,
        pixels);
  }

  @Command(extension = "ARB_robustness", alias = "glGetnTexImage")
  static void glGetnTexImageARB(
      Context gl, int target, int level, int format, int type, int bufSize, long pixels) {
    getPixels(
        gl,
        ImageRules.bound(gl, 0, target),
        TextureTarget.faceOf(target),
        level,
        null,
        format,
        type,
        bufSize,
        pixels);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetTextureImage(
      Context gl, int texture, int level, int format, int type, int bufSize, long pixels) {
    getPixels(
        gl,
        ImageRules.named(gl, 0, texture),
        ImageRules.ALL_FACES,
        level,
        null,
        format,
        type,
        bufSize,
        pixels);
  }

  @Command(extension = "ARB_get_texture_sub_image")
  static void glGetTextureSubImage(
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
      int bufSize,
      long pixels) {
    getPixels(
        gl,
        ImageRules.named(gl, 0, texture),
        ImageRules.ALL_FACES,
        level,
        gl.texels.box.set(xoffset, yoffset, zoffset, width, height, depth),
        format,
        type,
        bufSize,
        pixels);
  }

  /** A null {@code part} stands for the whole image. */
  private static void getPixels(
      Context gl,
      @Nullable Texture texture,
      int face,
      int level,
      @Nullable Box part,
      int format,
      int type,
      long bufSize,
      long pixels) {
    PixelLayout layout =
        texture == null || !Textures.validLevel(gl, texture.target, level)
            ? null
            : ClientPixels.layout(gl, format, type);
    if (texture == null
        || layout == null
        || (layout.kind == PixelKind.COLOR_INDEX && !gl.errors.invalidEnum("format", format))) {
      return;
    }
    if (texture.image(Math.max(face, 0), level) == null
        && (face != ImageRules.ALL_FACES || texture.target != TextureTarget.CUBE_MAP)) {
      if (part != null && (part.x != 0 || part.y != 0 || part.z != 0 || !part.isEmpty())) {
        gl.errors.invalidValue("the box does not lie inside the image");
      }
      return;
    }
    TextureImage image = ImageRules.existing(gl, texture, face, level);
    Box box =
        image == null || !provides(gl, image.format, layout.kind)
            ? null
            : box(gl, image, face, part);
    PixelImage target =
        box == null
            ? null
            : ClientPixels.pack(
                gl,
                layout,
                ImageRules.dimensionsOf(texture, face),
                box.width,
                box.height,
                box.depth,
                bufSize,
                pixels);
    if (box != null && target != null) {
      gl.texels.read(texture, level, box, target);
    }
  }

  /** Whether an image of a format can be read as such pixels. */
  static boolean provides(InternalFormat format, PixelKind kind) {
    return kind.isColor()
        ? format.base.isColor() && (kind == PixelKind.INTEGER) == format.isInteger()
        : (PixelPath.aspectsOf(kind) & ~format.base.aspects()) == 0;
  }

  private static boolean provides(Context gl, InternalFormat format, PixelKind kind) {
    return provides(format, kind)
        || gl.errors.invalidOperation(
            "the image does not have the components that the format asks for");
  }

  @Command(since = GL_1_3, alias = "ARB")
  static void glGetCompressedTexImage(Context gl, int target, int level, long pixels) {
    getBlocks(
        gl,
        ImageRules.bound(gl, 0, target),
        TextureTarget.faceOf(target),
        level,
        null,
        ClientPixels.UNBOUNDED,
        pixels);
  }

  @Command(extension = "ARB_robustness", alias = "glGetnCompressedTexImage")
  static void glGetnCompressedTexImageARB(
      Context gl, int target, int level, int bufSize, long pixels) {
    getBlocks(
        gl,
        ImageRules.bound(gl, 0, target),
        TextureTarget.faceOf(target),
        level,
        null,
        bufSize,
        pixels);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetCompressedTextureImage(
      Context gl, int texture, int level, int bufSize, long pixels) {
    getBlocks(
        gl, ImageRules.named(gl, 0, texture), ImageRules.ALL_FACES, level, null, bufSize, pixels);
  }

  @Command(extension = "ARB_get_texture_sub_image")
  static void glGetCompressedTextureSubImage(
      Context gl,
      int texture,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int width,
      int height,
      int depth,
      int bufSize,
      long pixels) {
    getBlocks(
        gl,
        ImageRules.named(gl, 0, texture),
        ImageRules.ALL_FACES,
        level,
        gl.texels.box.set(xoffset, yoffset, zoffset, width, height, depth),
        bufSize,
        pixels);
  }

  private static void getBlocks(
      Context gl,
      @Nullable Texture texture,
      int face,
      int level,
      @Nullable Box part,
      long bufSize,
      long pixels) {
    TextureImage image = texture == null ? null : ImageRules.existing(gl, texture, face, level);
    if (texture == null
        || image == null
        || (!image.format.isCompressed()
            && !gl.errors.invalidOperation("the image is not compressed"))) {
      return;
    }
    Box box = box(gl, image, face, part);
    if (box == null
        || (!ImageRules.isAligned(image, box)
            && !gl.errors.invalidValue("the box is not made of whole compressed blocks"))) {
      return;
    }
    PixelImage target =
        ClientPixels.packCompressed(
            gl,
            image.format.texelBytes(),
            ImageRules.dimensionsOf(texture, face),
            box.width,
            box.height,
            box.depth,
            bufSize,
            pixels);
    if (target != null) {
      gl.texels.readBlocks(texture, level, box, target);
    }
  }

  private static @Nullable Box box(Context gl, TextureImage image, int face, @Nullable Box part) {
    if (part != null) {
      return ImageRules.validBox(gl, image, part) ? part : null;
    }
    Box box = gl.texels.box.setWhole(image);
    box.depth *= face == ImageRules.ALL_FACES ? image.target.faces() : 1;
    return box;
  }
}
