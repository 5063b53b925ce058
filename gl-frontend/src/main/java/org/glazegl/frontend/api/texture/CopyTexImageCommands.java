package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_1_1;
import static org.glazegl.frontend.state.core.Version.GL_1_2;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.glazegl.vk.resource.Image;
import org.jspecify.annotations.Nullable;

/** Defining and updating images from the read framebuffer. */
final class CopyTexImageCommands {
  private CopyTexImageCommands() {}

  @Command(since = GL_1_1, alias = "EXT")
  static void glCopyTexImage1D(
      Context gl, int target, int level, int internalformat, int x, int y, int width, int border) {
    define(gl, 1, target, level, internalformat, x, y, width, 1, border);
  }

  @Command(since = GL_1_1, alias = "EXT")
  static void glCopyTexImage2D(
      Context gl,
      int target,
      int level,
      int internalformat,
      int x,
      int y,
      int width,
      int height,
      int border) {
    define(gl, 2, target, level, internalformat, x, y, width, height, border);
  }

  private static void define(
      Context gl,
      int dimensions,
      int code,
      int level,
      int internalformat,
      int x,
      int y,
      int width,
      int height,
      int border) {
    Texture texture = ImageRules.bound(gl, dimensions, code);
    if (texture == null
        || !Textures.validLevel(gl, texture.target, level)
        || !ImageRules.validBorder(gl, texture.target, border)
        || !ImageRules.notNegative(gl, width, height, 1)) {
      return;
    }
    InternalFormat format = InternalFormat.of(internalformat, gl.profile.core());
    if (format == null || format.code <= InternalFormat.FOUR_COMPONENTS.code) {
      gl.errors.invalidEnum("internalformat", internalformat);
      return;
    }
    PixelKind kind = kindOf(format);
    int filtered = ImageRules.filtered(texture.target);
    TextureImage image =
        ImageRules.describe(
            texture.target,
            TextureTarget.faceOf(code),
            level,
            format,
            gl.pixelTransfer.resultWidth(kind, filtered, width),
            gl.pixelTransfer.resultHeight(kind, filtered, height),
            1,
            border);
    if (!gl.readTarget.check(kind)
        || !ImageRules.validFormat(gl, texture.target, format, border)
        || !ImageRules.admits(gl, texture, image)) {
      return;
    }
    Box box = gl.texels.box.setWhole(image);
    if (destroysSource(gl, texture, image, kind)) {
      PixelImage source = gl.readTarget.read(kind, x, y, width, height);
      gl.textureStore.define(texture, image);
      TexImageCommands.write(gl, texture, level, box, source);
    } else {
      copy(gl, texture, gl.textureStore.define(texture, image), box, x, y, width, height);
    }
  }

  /** Whether the image that is about to be replaced may be the one that is being read. */
  private static boolean destroysSource(
      Context gl, Texture texture, TextureImage image, PixelKind kind) {
    Image source = gl.readTarget.plane(kind).image();
    TextureImage previous = texture.image(image.face, image.level);
    return previous != null
        && !previous.hasShapeOf(image)
        && previous.storage != null
        && previous.storage.image() == source;
  }

  @Command(since = GL_1_1, alias = "EXT")
  static void glCopyTexSubImage1D(
      Context gl, int target, int level, int xoffset, int x, int y, int width) {
    update(gl, ImageRules.bound(gl, 1, target), 0, level, xoffset, 0, 0, x, y, width, 1);
  }

  @Command(since = GL_1_1, alias = "EXT")
  static void glCopyTexSubImage2D(
      Context gl,
      int target,
      int level,
      int xoffset,
      int yoffset,
      int x,
      int y,
      int width,
      int height) {
    update(
        gl,
        ImageRules.bound(gl, 2, target),
        TextureTarget.faceOf(target),
        level,
        xoffset,
        yoffset,
        0,
        x,
        y,
        width,
        height);
  }

  @Command(since = GL_1_2, alias = "EXT")
  static void glCopyTexSubImage3D(
      Context gl,
      int target,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int x,
      int y,
      int width,
      int height) {
    update(
        gl,
        ImageRules.bound(gl, 3, target),
        0,
        level,
        xoffset,
        yoffset,
        zoffset,
        x,
        y,
        width,
        height);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCopyTextureSubImage1D(
      Context gl, int texture, int level, int xoffset, int x, int y, int width) {
    update(gl, ImageRules.named(gl, 1, texture), 0, level, xoffset, 0, 0, x, y, width, 1);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCopyTextureSubImage2D(
      Context gl,
      int texture,
      int level,
      int xoffset,
      int yoffset,
      int x,
      int y,
      int width,
      int height) {
    update(
        gl, ImageRules.named(gl, 2, texture), 0, level, xoffset, yoffset, 0, x, y, width, height);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCopyTextureSubImage3D(
      Context gl,
      int texture,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int x,
      int y,
      int width,
      int height) {
    Texture object = ImageRules.named(gl, 3, texture);
    int face =
        object != null
                && object.target == TextureTarget.CUBE_MAP
                && zoffset > 0
                && zoffset < TextureTarget.CUBE_FACES
            ? zoffset
            : 0;
    update(gl, object, face, level, xoffset, yoffset, zoffset, x, y, width, height);
  }

  private static void update(
      Context gl,
      @Nullable Texture texture,
      int face,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int x,
      int y,
      int width,
      int height) {
    TextureImage image =
        texture == null || !ImageRules.notNegative(gl, width, height, 1)
            ? null
            : ImageRules.existing(gl, texture, face, level);
    if (texture == null || image == null) {
      return;
    }
    PixelKind kind = kindOf(image.format);
    int filtered = ImageRules.filtered(texture.target);
    Box box =
        ImageRules.box(
            gl,
            face,
            xoffset,
            yoffset,
            zoffset,
            gl.pixelTransfer.resultWidth(kind, filtered, width),
            gl.pixelTransfer.resultHeight(kind, filtered, height),
            1);
    if (ImageRules.writableBox(gl, image, box) && gl.readTarget.check(kind)) {
      copy(gl, texture, image, box, x, y, width, height);
    }
  }

  private static void copy(
      Context gl,
      Texture texture,
      TextureImage image,
      Box box,
      int x,
      int y,
      int width,
      int height) {
    if (box.isEmpty() || image.isEmpty()) {
      return;
    }
    PixelKind kind = kindOf(image.format);
    boolean plain =
        image.border == 0 && !gl.pixelTransfer.changes(kind, ImageRules.filtered(texture.target));
    if (plain && copyOnDevice(gl, texture, image, box, kind, x, y)) {
      gl.mipmaps.written(texture, image.level, box);
    } else {
      TexImageCommands.write(
          gl, texture, image.level, box, gl.readTarget.read(kind, x, y, width, height));
    }
  }

  private static boolean copyOnDevice(
      Context gl, Texture texture, TextureImage image, Box box, PixelKind kind, int x, int y) {
    // If the source is in the same texture, finding it may move the destination.
    gl.readTarget.plane(kind);
    Plane plane = gl.textureStore.plane(texture, image, gl.imageCopier.destination.plane);
    if (texture.target != TextureTarget.ARRAY_1D) {
      plane.layer += box.z - image.face;
      return gl.readTarget.copyTo(kind, x, y, box.width, box.height, plane, box.x, box.y);
    }
    plane.layer += box.y;
    for (int row = 0; row < box.height; row++, plane.layer++) {
      if (!gl.readTarget.copyTo(kind, x, y + row, box.width, 1, plane, box.x, 0)) {
        return false;
      }
    }
    return true;
  }

  private static PixelKind kindOf(InternalFormat format) {
    return switch (format.base) {
      case DEPTH -> PixelKind.DEPTH;
      case DEPTH_STENCIL -> PixelKind.DEPTH_STENCIL;
      case STENCIL -> PixelKind.STENCIL;
      default -> format.isInteger() ? PixelKind.INTEGER : PixelKind.COLOR;
    };
  }
}
