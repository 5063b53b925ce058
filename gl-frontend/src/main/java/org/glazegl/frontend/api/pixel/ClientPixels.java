package org.glazegl.frontend.api.pixel;

import static org.lwjgl.opengl.GL11.GL_NO_ERROR;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.buffer.BufferTarget;
import org.glazegl.frontend.state.pixel.PixelFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.pixel.PixelStore;
import org.glazegl.frontend.state.pixel.PixelType;
import org.jspecify.annotations.Nullable;

/**
 * Finds the image that a command's format, type, size and pointer describe. A method that returns
 * null has raised the error. Sizes must already be known not to be negative.
 */
public final class ClientPixels {
  /** The {@code bufSize} of a command that has none. */
  public static final long UNBOUNDED = Long.MAX_VALUE;

  /** No valid image is larger, so a list need not keep one that is. */
  private static final long MAX_CAPTURED_BYTES = 1L << 32;

  private ClientPixels() {}

  public static boolean validSize(Context gl, int width, int height) {
    return width < 0
        ? gl.errors.negative("width", width)
        : height >= 0 || gl.errors.negative("height", height);
  }

  public static @Nullable PixelLayout layout(Context gl, int format, int type) {
    PixelFormat knownFormat = PixelFormat.of(format);
    PixelType knownType = PixelType.of(type);
    if (knownType == null || (gl.profile.core() && knownType == PixelType.BITMAP)) {
      gl.errors.invalidEnum("type", type);
      return null;
    }
    if (knownFormat == null || (gl.profile.core() && knownFormat == PixelFormat.COLOR_INDEX)) {
      gl.errors.invalidEnum("format", format);
      return null;
    }
    int error = knownFormat.errorWith(knownType);
    if (error != GL_NO_ERROR) {
      gl.errors.raise(error, "the type does not suit the format");
      return null;
    }
    return PixelLayout.client(knownFormat, knownType);
  }

  /**
   * The image that a command reads. It has no data if the pointer is null and no pixel buffer is
   * bound.
   */
  public static @Nullable PixelImage unpack(
      Context gl,
      PixelLayout layout,
      int dimensions,
      int width,
      int height,
      int depth,
      long pointer) {
    PixelImage image = gl.pixels.unpacking.setTight(layout, pointer, width, height, depth);
    return gl.lists.depth > 0 || place(gl, PixelStore.UNPACK, image, dimensions, UNBOUNDED)
        ? image
        : null;
  }

  /** The image that a command writes. */
  public static @Nullable PixelImage pack(
      Context gl,
      PixelLayout layout,
      int dimensions,
      int width,
      int height,
      int depth,
      long bufSize,
      long pointer) {
    PixelImage image = gl.pixels.packing.setTight(layout, pointer, width, height, depth);
    return place(gl, PixelStore.PACK, image, dimensions, bufSize) ? image : null;
  }

  /**
   * The 4x4 blocks that a command reads, as an image of bytes with a row for each row of blocks.
   */
  public static @Nullable PixelImage unpackCompressed(
      Context gl, int blockBytes, int dimensions, int width, int height, int depth, long pointer) {
    PixelImage image =
        PixelStore.tightBlocks(gl.pixels.unpacking, pointer, blockBytes, width, height, depth);
    return gl.lists.depth > 0 || placeBlocks(gl, PixelStore.UNPACK, image, dimensions, UNBOUNDED)
        ? image
        : null;
  }

  public static @Nullable PixelImage packCompressed(
      Context gl,
      int blockBytes,
      int dimensions,
      int width,
      int height,
      int depth,
      long bufSize,
      long pointer) {
    PixelImage image =
        PixelStore.tightBlocks(gl.pixels.packing, pointer, blockBytes, width, height, depth);
    return placeBlocks(gl, PixelStore.PACK, image, dimensions, bufSize) ? image : null;
  }

  /**
   * Keeps a tight copy of an image with the open list. Bad arguments keep nothing: their errors
   * come when the list runs.
   */
  public static long capture(
      Context gl,
      int dimensions,
      int width,
      int height,
      int depth,
      int format,
      int type,
      long pointer) {
    PixelLayout layout = PixelLayout.client(format, type);
    return layout == null || !isCapturable(width, height, depth)
        ? 0
        : keep(gl, unpack(gl, layout, dimensions, width, height, depth, pointer));
  }

  /**
   * As {@link #capture}, where {@code blockBytes} is 0 if the format is not a compressed one or the
   * size is wrong for it.
   */
  public static long captureCompressed(
      Context gl, int blockBytes, int dimensions, int width, int height, int depth, long pointer) {
    return blockBytes == 0 || !isCapturable(width, height, depth)
        ? 0
        : keep(gl, unpackCompressed(gl, blockBytes, dimensions, width, height, depth, pointer));
  }

  private static boolean isCapturable(int width, int height, int depth) {
    return width > 0
        && height > 0
        && depth > 0
        && (double) width * height * depth < MAX_CAPTURED_BYTES;
  }

  static long keep(Context gl, @Nullable PixelImage image) {
    if (image == null || !image.hasData()) {
      return 0;
    }
    long copy = gl.lists.allocate(image.tightBytes());
    gl.pixels.convert(
        image,
        gl.pixels.packing.setTight(image.layout, copy, image.width, image.height, image.depth),
        0);
    return copy;
  }

  private static boolean place(
      Context gl, PixelStore store, PixelImage image, int dimensions, long bufSize) {
    long pointer = bind(gl, store, image);
    store.place(gl.values, image, dimensions);
    return isAccessible(gl, image, pointer, bufSize);
  }

  private static boolean placeBlocks(
      Context gl, PixelStore store, PixelImage image, int dimensions, long bufSize) {
    if (!store.skipsWholeBlocks(gl.values, dimensions)) {
      return gl.errors.invalidOperation(
          "the pixels, rows or images to skip are not whole compressed blocks");
    }
    long pointer = bind(gl, store, image);
    store.placeBlocks(gl.values, image, dimensions);
    return isAccessible(gl, image, pointer, bufSize);
  }

  /** Puts an image in the pixel buffer, if one is bound, and returns the program's pointer. */
  static long bind(Context gl, PixelStore store, PixelImage image) {
    image.buffer =
        gl.buffers.bound(store.packs() ? BufferTarget.PIXEL_PACK : BufferTarget.PIXEL_UNPACK);
    return image.address;
  }

  static boolean isAccessible(Context gl, PixelImage image, long pointer, long bufSize) {
    BufferObject buffer = image.buffer;
    if (buffer == null) {
      return bufSize == UNBOUNDED
          || !image.hasData()
          || PixelStore.fits(image, pointer, bufSize)
          || gl.errors.invalidOperation("bufSize", (double) bufSize, "is too small for the image");
    }
    if (buffer.isLockedByMapping()) {
      return gl.errors.invalidOperation("the pixel buffer is mapped");
    }
    if (pointer % image.layout.type.wordBytes() != 0) {
      return gl.errors.invalidOperation(
          "the offset",
          (double) pointer,
          "into the pixel buffer is not a multiple of the type's size");
    }
    return !image.hasData()
        || (pointer >= 0 && PixelStore.fits(image, 0, buffer.size))
        || gl.errors.invalidOperation("the image reaches past the end of the pixel buffer");
  }
}
