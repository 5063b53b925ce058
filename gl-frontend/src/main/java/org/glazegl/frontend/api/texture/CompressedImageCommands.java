package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_1_3;

import org.glazegl.codegen.Captured;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.pixel.ClientPixels;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** Defining and updating images from blocks that are already compressed. */
final class CompressedImageCommands {
  private static final String NOT_PROXY = "!Textures.isProxy(target)";
  private static final String LINE = "0L";
  private static final String PLANE = "capture(gl, 2, format, width, height, 1, imageSize, data)";
  private static final String VOLUME =
      "capture(gl, 3, format, width, height, depth, imageSize, data)";

  private CompressedImageCommands() {}

  static long capture(
      Context gl,
      int dimensions,
      int code,
      int width,
      int height,
      int depth,
      int imageSize,
      long data) {
    InternalFormat format = InternalFormat.of(code);
    return format == null
            || !format.isCompressed()
            || imageSize < format.compressedBytes(width, height, depth)
        ? 0
        : ClientPixels.captureCompressed(
            gl, format.texelBytes(), dimensions, width, height, depth, data);
  }

  @Command(since = GL_1_3, alias = "ARB", listIf = NOT_PROXY)
  static void glCompressedTexImage1D(
      Context gl,
      int target,
      int level,
      int format,
      int width,
      int border,
      int imageSize,
      @Captured(LINE) long data) {
    define(gl, 1, target, level, format, width, 1, 1, border, imageSize, data);
  }

  @Command(since = GL_1_3, alias = "ARB", listIf = NOT_PROXY)
  static void glCompressedTexImage2D(
      Context gl,
      int target,
      int level,
      int format,
      int width,
      int height,
      int border,
      int imageSize,
      @Captured(PLANE) long data) {
    define(gl, 2, target, level, format, width, height, 1, border, imageSize, data);
  }

  @Command(since = GL_1_3, alias = "ARB", listIf = NOT_PROXY)
  static void glCompressedTexImage3D(
      Context gl,
      int target,
      int level,
      int format,
      int width,
      int height,
      int depth,
      int border,
      int imageSize,
      @Captured(VOLUME) long data) {
    define(gl, 3, target, level, format, width, height, depth, border, imageSize, data);
  }

  private static void define(
      Context gl,
      int dimensions,
      int code,
      int level,
      int internalformat,
      int width,
      int height,
      int depth,
      int border,
      int imageSize,
      long data) {
    Texture texture = ImageRules.toDefine(gl, dimensions, code);
    InternalFormat format = texture == null ? null : compressed(gl, internalformat);
    if (texture == null
        || format == null
        || !ImageRules.validFormat(gl, texture.target, format, border)
        || !Textures.validLevel(gl, texture.target, level)
        || !ImageRules.notNegative(gl, width, height, depth)
        || !validImageSize(gl, format, width, height, depth, imageSize)) {
      return;
    }
    TextureImage image =
        ImageRules.describe(
            texture.target, TextureTarget.faceOf(code), level, format, width, height, depth, 0);
    PixelImage source =
        ImageRules.admits(gl, texture, image)
            ? ClientPixels.unpackCompressed(
                gl, format.texelBytes(), dimensions, width, height, depth, data)
            : null;
    if (source != null) {
      gl.textureStore.define(texture, image);
      write(gl, texture, level, gl.texels.box.setWhole(image), source);
    }
  }

  @Command(since = GL_1_3, alias = "ARB")
  static void glCompressedTexSubImage1D(
      Context gl,
      int target,
      int level,
      int xoffset,
      int width,
      int format,
      int imageSize,
      @Captured(LINE) long data) {
    update(
        gl,
        ImageRules.bound(gl, 1, target),
        0,
        level,
        xoffset,
        0,
        0,
        width,
        1,
        1,
        format,
        imageSize,
        data);
  }

  @Command(since = GL_1_3, alias = "ARB")
  static void glCompressedTexSubImage2D(
      Context gl,
      int target,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int format,
      int imageSize,
      @Captured(PLANE) long data) {
    update(
        gl,
        ImageRules.bound(gl, 2, target),
        TextureTarget.faceOf(target),
        level,
        xoffset,
        yoffset,
        0,
        width,
        height,
        1,
        format,
        imageSize,
        data);
  }

  @Command(since = GL_1_3, alias = "ARB")
  static void glCompressedTexSubImage3D(
      Context gl,
      int target,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int width,
      int height,
      int depth,
      int format,
      int imageSize,
      @Captured(VOLUME) long data) {
    update(
        gl,
        ImageRules.bound(gl, 3, target),
        0,
        level,
        xoffset,
        yoffset,
        zoffset,
        width,
        height,
        depth,
        format,
        imageSize,
        data);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCompressedTextureSubImage1D(
      Context gl,
      int texture,
      int level,
      int xoffset,
      int width,
      int format,
      int imageSize,
      @Captured(LINE) long data) {
    update(
        gl,
        ImageRules.named(gl, 1, texture),
        0,
        level,
        xoffset,
        0,
        0,
        width,
        1,
        1,
        format,
        imageSize,
        data);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCompressedTextureSubImage2D(
      Context gl,
      int texture,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int format,
      int imageSize,
      @Captured(PLANE) long data) {
    update(
        gl,
        ImageRules.named(gl, 2, texture),
        0,
        level,
        xoffset,
        yoffset,
        0,
        width,
        height,
        1,
        format,
        imageSize,
        data);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCompressedTextureSubImage3D(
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
      int imageSize,
      @Captured(VOLUME) long data) {
    update(
        gl,
        ImageRules.named(gl, 3, texture),
        ImageRules.ALL_FACES,
        level,
        xoffset,
        yoffset,
        zoffset,
        width,
        height,
        depth,
        format,
        imageSize,
        data);
  }

  private static void update(
      Context gl,
      @Nullable Texture texture,
      int face,
      int level,
      int x,
      int y,
      int z,
      int width,
      int height,
      int depth,
      int code,
      int imageSize,
      long data) {
    InternalFormat format = texture == null ? null : compressed(gl, code);
    if (texture == null
        || format == null
        || !ImageRules.validFormat(gl, texture.target, format, 0)
        || !ImageRules.notNegative(gl, width, height, depth)
        || !validImageSize(gl, format, width, height, depth, imageSize)) {
      return;
    }
    TextureImage image = ImageRules.existing(gl, texture, face, level);
    Box box = ImageRules.box(gl, face, x, y, z, width, height, depth);
    if (image == null
        || (image.format != format
            && !gl.errors.invalidOperation("the format is not the image's own"))
        || !ImageRules.writableBox(gl, image, box)) {
      return;
    }
    PixelImage source =
        ClientPixels.unpackCompressed(
            gl,
            format.texelBytes(),
            ImageRules.dimensionsOf(texture, face),
            width,
            height,
            depth,
            data);
    if (source != null && source.hasData()) {
      write(gl, texture, level, box, source);
    }
  }

  private static void write(Context gl, Texture texture, int level, Box box, PixelImage source) {
    gl.texels.writeBlocks(texture, level, box, source);
    gl.mipmaps.written(texture, level, box);
  }

  private static @Nullable InternalFormat compressed(Context gl, int code) {
    InternalFormat format = InternalFormat.of(code);
    return (format != null && format.isCompressed())
            || gl.errors.invalidEnum("the compressed format", code)
        ? format
        : null;
  }

  private static boolean validImageSize(
      Context gl, InternalFormat format, int width, int height, int depth, int imageSize) {
    return imageSize == format.compressedBytes(width, height, depth)
        || gl.errors.invalidValue("imageSize", imageSize, "does not match the format and the size");
  }
}
