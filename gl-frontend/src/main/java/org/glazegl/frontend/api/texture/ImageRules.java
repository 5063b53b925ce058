package org.glazegl.frontend.api.texture;

import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_OUT_OF_MEMORY;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.format.Compression;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.imaging.PixelTransfer;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.texture.Box;
import org.glazegl.frontend.state.texture.Mipmap;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.glazegl.vk.type.Format;
import org.jspecify.annotations.Nullable;

/**
 * The checks that the commands which define, write and read images share. Each raises its error.
 */
final class ImageRules {
  /** The {@code face} of a command that takes a whole cube map by name, with z counting faces. */
  static final int ALL_FACES = -1;

  private ImageRules() {}

  /** The bound texture, or the proxy, that a command with so many sizes defines an image of. */
  static @Nullable Texture toDefine(Context gl, int dimensions, int code) {
    TextureTarget proxy = Textures.supported(gl, TextureTarget.ofProxy(code));
    return proxy != null && hasPlainImages(proxy) && proxy.dimensions == dimensions
        ? gl.textures.proxy(proxy)
        : bound(gl, dimensions, code);
  }

  /** The texture that a command with so many sizes means; with 0, a command for any target. */
  static @Nullable Texture bound(Context gl, int dimensions, int code) {
    TextureTarget target = Textures.supported(gl, TextureTarget.ofImage(code));
    if (target == null
        || !hasPlainImages(target)
        || (dimensions != 0 && target.dimensions != dimensions)) {
      gl.errors.invalidEnum("target", code);
      return null;
    }
    return Textures.bound(gl, target);
  }

  /** As {@link #bound}, by name. A cube map then has three dimensions. */
  static @Nullable Texture named(Context gl, int dimensions, int name) {
    Texture texture = Textures.named(gl, name);
    boolean suits =
        texture != null
            && hasPlainImages(texture.target)
            && (dimensions == 0 || dimensions == dimensionsOf(texture, ALL_FACES));
    return texture != null && (suits || Textures.wrongTarget(gl, texture)) ? texture : null;
  }

  static int dimensionsOf(Texture texture, int face) {
    return texture.target == TextureTarget.CUBE_MAP && face == ALL_FACES
        ? 3
        : texture.target.dimensions;
  }

  private static boolean hasPlainImages(TextureTarget target) {
    return target != TextureTarget.BUFFER && !target.isMultisample();
  }

  /** The {@code dimensions} that choose the convolution filter for a target. */
  static int filtered(TextureTarget target) {
    return target.isArray() ? PixelTransfer.UNFILTERED : target.dimensions;
  }

  static boolean notNegative(Context gl, int width, int height, int depth) {
    int least = Math.min(width, Math.min(height, depth));
    return least >= 0 || gl.errors.negative("a size of", least);
  }

  static boolean validBorder(Context gl, TextureTarget target, int border) {
    return border == 0
        || (border == 1 && !gl.profile.core() && target != TextureTarget.RECTANGLE)
        || gl.errors.invalidValue("border", border, "is not allowed");
  }

  /** Whether textures of a target can have a format. */
  static boolean suits(TextureTarget target, InternalFormat format) {
    if (target == TextureTarget.TEXTURE_3D) {
      return format.base.isColor()
          && (!format.isCompressed() || format.compression == Compression.BPTC);
    }
    return !format.isCompressed() || (target.hasMipmaps() && target.axes() == 2);
  }

  static boolean validFormat(Context gl, TextureTarget target, InternalFormat format, int border) {
    if (!suits(target, format)) {
      boolean neverCompressed =
          target == TextureTarget.TEXTURE_1D || target == TextureTarget.RECTANGLE;
      return gl.errors.raise(
          neverCompressed ? GL_INVALID_ENUM : GL_INVALID_OPERATION,
          "the target cannot have that internal format");
    }
    return border == 0
        || !format.isCompressed()
        || gl.errors.invalidOperation("a compressed image cannot have a border");
  }

  /** Whether such pixels can be written to an image of a format. */
  static boolean accepts(Context gl, InternalFormat format, PixelKind kind) {
    boolean agrees =
        format.base.isColor()
            ? kind.isColor() && (kind == PixelKind.INTEGER) == format.isInteger()
            : !kind.isColor() && kind.hasDepth() == format.base.hasDepth();
    return agrees
        || gl.errors.invalidOperation("the format of the pixels does not suit the internal format");
  }

  /** An image of a size that includes its border. */
  static TextureImage describe(
      TextureTarget target,
      int face,
      int level,
      InternalFormat format,
      int width,
      int height,
      int depth,
      int border) {
    int axes = target.axes();
    return new TextureImage(
        target,
        face,
        level,
        format,
        width - 2 * border,
        axes > 1 ? height - 2 * border : height,
        axes > 2 ? depth - 2 * border : depth,
        border,
        0,
        true);
  }

  /**
   * Whether a texture can have an image. A proxy only takes note of whether it could, and so gives
   * false either way.
   */
  static boolean admits(Context gl, Texture texture, TextureImage image) {
    if (!gl.textures.isProxy(texture)) {
      return Textures.mutable(gl, texture) && validSize(gl, image);
    }
    if (validShape(gl, image)) {
      texture.setImage(0, image.level, isPossible(gl, image) ? image : null);
    }
    return false;
  }

  /** The rules that even a proxy must keep. */
  static boolean validShape(Context gl, TextureImage image) {
    if (image.target.isCube() && image.width != image.height) {
      return gl.errors.invalidValue("the faces of a cube map must be square");
    }
    return image.target != TextureTarget.CUBE_MAP_ARRAY
        || image.depth % TextureTarget.CUBE_FACES == 0
        || gl.errors.invalidValue("depth", image.depth, "is not a multiple of 6");
  }

  static boolean validSize(Context gl, TextureImage image) {
    return validShape(gl, image)
        && (isWithinLimits(gl, image)
            || gl.errors.invalidValue("the size is out of range for the target and the level"))
        && (fitsInMemory(gl, image)
            || gl.errors.raise(GL_OUT_OF_MEMORY, "the device cannot hold so large an image"));
  }

  static boolean isPossible(Context gl, TextureImage image) {
    return isWithinLimits(gl, image) && fitsInMemory(gl, image);
  }

  private static boolean isWithinLimits(Context gl, TextureImage image) {
    for (int axis = 0; axis < image.target.dimensions; axis++) {
      int limit =
          axis < image.target.axes()
              ? Textures.maxSize(gl, image.target) >> image.level
              : gl.values.get(LimitParams.MAX_ARRAY_TEXTURE_LAYERS);
      if (image.size(axis, 0) < 0 || image.size(axis, 0) > limit) {
        return false;
      }
    }
    return true;
  }

  /**
   * Leaves room for the rest of a mipmap. An image with a border is also kept whole, in one piece.
   */
  private static boolean fitsInMemory(Context gl, TextureImage image) {
    for (int axis = 0; axis < image.target.axes(); axis++) {
      if (image.outerSize(axis) > Textures.maxSize(gl, image.target)) {
        return false;
      }
    }
    Format format = gl.textureStore.formatOf(image);
    double texels =
        (double) image.width
            * image.height
            * image.depth
            * image.target.faces()
            * Math.max(image.samples, 1);
    return texels * format.blockBytes() / (format.blockExtent() * format.blockExtent())
        <= gl.device.capabilities().largestHeapBytes / 2.0;
  }

  /** The image that a command acts on, or the first of a whole cube map's. */
  static @Nullable TextureImage existing(Context gl, Texture texture, int face, int level) {
    if (!Textures.validLevel(gl, texture.target, level)) {
      return null;
    }
    TextureImage image = texture.image(Math.max(face, 0), level);
    if (image == null) {
      gl.errors.invalidOperation("level", level, "of the texture has not been defined");
    } else if (face == ALL_FACES && !Mipmap.continues(texture, image, level) && !image.isEmpty()) {
      gl.errors.invalidOperation("the faces of the cube map differ in size or format");
      return null;
    }
    return image;
  }

  /** The box of a command's arguments. A face's own target stands for that face's z. */
  static Box box(Context gl, int face, int x, int y, int z, int width, int height, int depth) {
    return gl.texels.box.set(x, y, face > 0 ? face : z, width, height, depth);
  }

  /** Whether a box lies within an image and its border. */
  static boolean contains(TextureImage image, Box box) {
    int depth = image.target == TextureTarget.CUBE_MAP ? TextureTarget.CUBE_FACES : image.depth;
    return spans(box.x, box.width, image.width, image.border(0))
        && spans(box.y, box.height, image.height, image.border(1))
        && spans(box.z, box.depth, depth, image.border(2));
  }

  private static boolean spans(int offset, int count, int size, int border) {
    return count >= 0 && offset >= -border && (long) offset + count <= size + border;
  }

  static boolean validBox(Context gl, TextureImage image, Box box) {
    return contains(image, box) || gl.errors.invalidValue("the box does not lie inside the image");
  }

  /**
   * Whether a box of a compressed image is made of whole blocks, but for those at the far edges.
   */
  static boolean isAligned(TextureImage image, Box box) {
    return !image.format.isCompressed()
        || (isAligned(box.x, box.width, image.width) && isAligned(box.y, box.height, image.height));
  }

  private static boolean isAligned(int offset, int count, int size) {
    return offset % 4 == 0 && (count % 4 == 0 || offset + count == size);
  }

  static boolean writableBox(Context gl, TextureImage image, Box box) {
    return validBox(gl, image, box)
        && (isAligned(image, box)
            || gl.errors.invalidOperation("the box is not made of whole compressed blocks"));
  }
}
