package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_1_1;
import static org.glazegl.frontend.state.core.Version.GL_1_2;

import org.glazegl.codegen.Captured;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.pixel.ClientPixels;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** Defining and updating images from a program's pixels. */
final class TexImageCommands {
  private static final String NOT_PROXY = "!Textures.isProxy(target)";
  private static final String LINE = "capture(gl, 1, width, 1, 1, format, type, pixels)";
  private static final String PLANE = "capture(gl, 2, width, height, 1, format, type, pixels)";
  private static final String VOLUME = "capture(gl, 3, width, height, depth, format, type, pixels)";

  private TexImageCommands() {}

  /** The generated entry points can name only what is in this package. */
  static long capture(
      Context gl,
      int dimensions,
      int width,
      int height,
      int depth,
      int format,
      int type,
      long pixels) {
    return ClientPixels.capture(gl, dimensions, width, height, depth, format, type, pixels);
  }

  @Command(since = GL_1_0, listIf = NOT_PROXY)
  static void glTexImage1D(
      Context gl,
      int target,
      int level,
      int internalformat,
      int width,
      int border,
      int format,
      int type,
      @Captured(LINE) long pixels) {
    define(gl, 1, target, level, internalformat, width, 1, 1, border, format, type, pixels);
  }

  @Command(since = GL_1_0, listIf = NOT_PROXY)
  static void glTexImage2D(
      Context gl,
      int target,
      int level,
      int internalformat,
      int width,
      int height,
      int border,
      int format,
      int type,
      @Captured(PLANE) long pixels) {
    define(gl, 2, target, level, internalformat, width, height, 1, border, format, type, pixels);
  }

  @Command(since = GL_1_2, alias = "EXT", listIf = NOT_PROXY)
  static void glTexImage3D(
      Context gl,
      int target,
      int level,
      int internalformat,
      int width,
      int height,
      int depth,
      int border,
      int format,
      int type,
      @Captured(VOLUME) long pixels) {
    define(
        gl, 3, target, level, internalformat, width, height, depth, border, format, type, pixels);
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
      int format,
      int type,
      long pixels) {
    Texture texture = ImageRules.toDefine(gl, dimensions, code);
    if (texture == null
        || !Textures.validLevel(gl, texture.target, level)
        || !ImageRules.validBorder(gl, texture.target, border)
        || !ImageRules.notNegative(gl, width, height, depth)) {
      return;
    }
    TextureTarget target = texture.target;
    PixelLayout layout = ClientPixels.layout(gl, format, type);
    if (layout == null) {
      return;
    }
    InternalFormat internal = InternalFormat.of(internalformat, gl.profile.core());
    if (internal == null) {
      gl.errors.invalidValue("internalformat", internalformat, "is not an internal format");
      return;
    }
    if (!ImageRules.accepts(gl, internal, layout.kind)
        || !ImageRules.validFormat(gl, target, internal, border)) {
      return;
    }
    int filtered = ImageRules.filtered(target);
    TextureImage image =
        ImageRules.describe(
            target,
            TextureTarget.faceOf(code),
            level,
            internal,
            gl.pixelTransfer.resultWidth(layout.kind, filtered, width),
            gl.pixelTransfer.resultHeight(layout.kind, filtered, height),
            depth,
            border);
    PixelImage source =
        ImageRules.admits(gl, texture, image)
            ? ClientPixels.unpack(gl, layout, dimensions, width, height, depth, pixels)
            : null;
    if (source != null) {
      gl.textureStore.define(texture, image);
      write(gl, texture, level, gl.texels.box.setWhole(image), source);
    }
  }

  /** Runs the transfer operations on pixels, which then fill the box. */
  static void write(Context gl, Texture texture, int level, Box box, PixelImage source) {
    gl.texels.write(
        texture, level, box, gl.pixels.transfer(source, ImageRules.filtered(texture.target)));
    gl.mipmaps.written(texture, level, box);
  }

  @Command(since = GL_1_1, alias = "EXT")
  static void glTexSubImage1D(
      Context gl,
      int target,
      int level,
      int xoffset,
      int width,
      int format,
      int type,
      @Captured(LINE) long pixels) {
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
        type,
        pixels);
  }

  @Command(since = GL_1_1, alias = "EXT")
  static void glTexSubImage2D(
      Context gl,
      int target,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int format,
      int type,
      @Captured(PLANE) long pixels) {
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
        type,
        pixels);
  }

  @Command(since = GL_1_2, alias = "EXT")
  static void glTexSubImage3D(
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
      int type,
      @Captured(VOLUME) long pixels) {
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
        type,
        pixels);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glTextureSubImage1D(
      Context gl,
      int texture,
      int level,
      int xoffset,
      int width,
      int format,
      int type,
      @Captured(LINE) long pixels) {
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
        type,
        pixels);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glTextureSubImage2D(
      Context gl,
      int texture,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int format,
      int type,
      @Captured(PLANE) long pixels) {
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
        type,
        pixels);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glTextureSubImage3D(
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
      @Captured(VOLUME) long pixels) {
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
        type,
        pixels);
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
      int format,
      int type,
      long pixels) {
    if (texture == null || !ImageRules.notNegative(gl, width, height, depth)) {
      return;
    }
    TextureImage image = ImageRules.existing(gl, texture, face, level);
    PixelLayout layout = image == null ? null : ClientPixels.layout(gl, format, type);
    if (image == null || layout == null || !ImageRules.accepts(gl, image.format, layout.kind)) {
      return;
    }
    int filtered = ImageRules.filtered(texture.target);
    Box box =
        ImageRules.box(
            gl,
            face,
            x,
            y,
            z,
            gl.pixelTransfer.resultWidth(layout.kind, filtered, width),
            gl.pixelTransfer.resultHeight(layout.kind, filtered, height),
            depth);
    PixelImage source =
        ImageRules.writableBox(gl, image, box)
            ? ClientPixels.unpack(
                gl, layout, ImageRules.dimensionsOf(texture, face), width, height, depth, pixels)
            : null;
    if (source != null && source.hasData()) {
      write(gl, texture, level, box, source);
    }
  }
}
