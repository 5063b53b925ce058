package org.glazegl.frontend.state.texture;

import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.vk.resource.Image;
import org.jspecify.annotations.Nullable;

/**
 * One level of a texture, or one face of a level. Its sizes are GL's less the border, so a 1D array
 * has its layers in the height.
 */
public final class TextureImage {
  public final TextureTarget target;
  public final int face;
  public final int level;
  public final InternalFormat format;
  public final int width;
  public final int height;
  public final int depth;
  public final int border;

  /** 0 unless the texture is multisample. */
  public final int samples;

  public final boolean fixedSampleLocations;

  /** Where the texels live; null until something needs them. */
  public @Nullable TextureStorage storage;

  /** The level and the first layer in the storage's image. */
  public int storedLevel;

  public int storedLayer;

  /** The image with its border, which samplers cannot see but programs can write and read back. */
  public @Nullable Image bordered;

  public TextureImage(
      TextureTarget target,
      int face,
      int level,
      InternalFormat format,
      int width,
      int height,
      int depth,
      int border,
      int samples,
      boolean fixedSampleLocations) {
    this.target = target;
    this.face = face;
    this.level = level;
    this.format = format;
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.border = border;
    this.samples = samples;
    this.fixedSampleLocations = fixedSampleLocations;
  }

  /** The image that a mipmap with this one has at the same or a later level. */
  public TextureImage minified(int otherFace, int otherLevel) {
    int steps = otherLevel - level;
    return new TextureImage(
        target,
        otherFace,
        otherLevel,
        format,
        size(0, steps),
        size(1, steps),
        size(2, steps),
        border,
        samples,
        fixedSampleLocations);
  }

  /** Whether a mipmap with this image can have the other, of the same or a later level. */
  public boolean continuesWith(@Nullable TextureImage other) {
    if (other == null) {
      return false;
    }
    int steps = other.level - level;
    return other.format == format
        && other.border == border
        && steps < fullLevels()
        && other.width == size(0, steps)
        && other.height == size(1, steps)
        && other.depth == size(2, steps);
  }

  public boolean hasShapeOf(TextureImage other) {
    return other.format == format
        && other.border == border
        && other.width == width
        && other.height == height
        && other.depth == depth
        && other.samples == samples
        && other.fixedSampleLocations == fixedSampleLocations;
  }

  /** The width (0), height or depth (2) of the level that is {@code steps} later. */
  public int size(int axis, int steps) {
    int size = axis == 0 ? width : axis == 1 ? height : depth;
    return axis < target.axes() && size > 0 ? Math.max(size >> steps, 1) : size;
  }

  /** The border on each side of the width (0), height or depth (2). */
  public int border(int axis) {
    return axis < target.axes() ? border : 0;
  }

  /** The width (0), height or depth (2) with the border, as programs give and query it. */
  public int outerSize(int axis) {
    return (axis == 0 ? width : axis == 1 ? height : depth) + 2 * border(axis);
  }

  /** The levels of a whole mipmap that starts with this image. */
  public int fullLevels() {
    return target.fullLevels(width, height, depth);
  }

  /** The rows of one slice or layer. */
  public int rows() {
    return target == TextureTarget.ARRAY_1D ? 1 : height;
  }

  /** The slices of a 3D image, or the layers of any other. */
  public int layers() {
    return target == TextureTarget.ARRAY_1D ? height : depth;
  }

  public boolean isEmpty() {
    return width == 0 || height == 0 || depth == 0;
  }

  /** The size of the whole image in a compressed format. */
  public long compressedBytes() {
    return format.compressedBytes(width, height, depth);
  }

  /** Says where the texels live from now on. */
  public void moveTo(TextureStorage next, int nextLevel, int nextLayer) {
    storage = GlObject.rebind(storage, next);
    storedLevel = nextLevel;
    storedLayer = nextLayer;
  }

  void free() {
    storage = GlObject.rebind(storage, null);
    if (bordered != null) {
      bordered.release();
      bordered = null;
    }
  }
}
