package org.glazegl.vk.resource;

import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ImageType;

/**
 * The shape of an image. Every image can be copied, and sampled or attached as far as its format
 * allows. Views may always use the format's sRGB or linear twin.
 *
 * @param depth 1 unless the type is 3D
 * @param layers 1 for a 3D image; six for each cube
 * @param flags any of {@link #CUBE}, {@link #MUTABLE} and {@link #STORAGE}
 */
public record ImageDesc(
    ImageType type,
    Format format,
    int width,
    int height,
    int depth,
    int layers,
    int levels,
    int samples,
    int flags) {
  /** Views may be cubes. */
  public static final int CUBE = 1;

  /** Views may have any format of the same class. GPUs may then store the image uncompressed. */
  public static final int MUTABLE = 2;

  /** Shaders may load from and store to it. GPUs may then store the image uncompressed. */
  public static final int STORAGE = 4;

  /** A 2D image with one level and one layer. */
  public static ImageDesc plane(Format format, int width, int height, int samples) {
    return new ImageDesc(ImageType.TYPE_2D, format, width, height, 1, 1, 1, samples, 0);
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  public int width(int level) {
    return Math.max(width >> level, 1);
  }

  public int height(int level) {
    return Math.max(height >> level, 1);
  }

  /** The slices of a level of a 3D image, or the layers of any other. */
  public int slices(int level) {
    return type == ImageType.TYPE_3D ? Math.max(depth >> level, 1) : layers;
  }

  /** The size of a level when tightly packed. */
  public long bytes(int level) {
    int block = format.blockExtent();
    long columns = (width(level) + block - 1L) / block;
    long rows = (height(level) + block - 1L) / block;
    return columns * rows * slices(level) * samples * format.blockBytes();
  }
}
