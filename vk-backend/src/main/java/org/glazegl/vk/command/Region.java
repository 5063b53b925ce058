package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.Objects;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ImageType;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkBufferImageCopy;

/**
 * A box in one level of an image, which the caller fills and may reuse. {@code z} and {@code depth}
 * count the slices of a 3D image and the layers of any other. Only a blit takes a negative width or
 * height, which mirrors it.
 */
public final class Region {
  private static final int INT = Integer.BYTES;

  private @Nullable Image image;
  int aspects;
  int level;
  int x;
  int y;
  int z;
  int width;
  int height;
  int depth;

  /**
   * Sets the box.
   *
   * @param aspects the {@link Aspect}s; exactly one for a copy to or from a buffer
   */
  public Region set(
      Image image, int aspects, int level, int x, int y, int z, int width, int height, int depth) {
    this.image = image;
    this.aspects = aspects;
    this.level = level;
    this.x = x;
    this.y = y;
    this.z = z;
    this.width = width;
    this.height = height;
    this.depth = depth;
    return this;
  }

  /** Sets the box to the whole of a level, with all of its aspects. */
  public Region setLevel(Image image, int level) {
    ImageDesc desc = image.desc;
    return set(
        image,
        desc.format().aspects(),
        level,
        0,
        0,
        0,
        desc.width(level),
        desc.height(level),
        desc.slices(level));
  }

  Image image() {
    return Objects.requireNonNull(image);
  }

  boolean isEmpty() {
    return width == 0 || height == 0 || depth == 0;
  }

  boolean isVolume() {
    return image().desc.type() == ImageType.TYPE_3D;
  }

  /** The level's bit when the box is all of it, else 0. */
  int coveredLevel() {
    ImageDesc desc = image().desc;
    boolean whole =
        Math.abs(width) == desc.width(level)
            && Math.abs(height) == desc.height(level)
            && depth == desc.slices(level)
            && aspects == desc.format().aspects();
    return whole ? 1 << level : 0;
  }

  /** Where the box starts when the rows of all slices and levels are numbered in turn. */
  long start() {
    return (long) level << 48 | (long) z << 24 | Math.min(y, y + height);
  }

  long end() {
    return (long) level << 48 | (long) (z + depth - 1) << 24 | Math.max(y, y + height);
  }

  /** The bytes that the box spans in a buffer with these pitches in texels, where 0 is tight. */
  long bytes(int rowLength, int imageHeight) {
    Format format = image().desc.format();
    int block = format.blockExtent();
    long rowBlocks = (Math.max(rowLength, width) + block - 1L) / block;
    long sliceRows = (Math.max(imageHeight, height) + block - 1L) / block;
    long rows = sliceRows * (depth - 1) + (height + block - 1L) / block;
    return ((rows - 1) * rowBlocks + (width + block - 1L) / block) * format.copyBytes(aspects);
  }

  /** Writes a {@code VkImageSubresourceLayers}, and returns the address after it. */
  long writeLayers(long address) {
    memPutInt(address, aspects);
    return writeTriple(address + INT, level, isVolume() ? 0 : z, isVolume() ? 1 : depth);
  }

  /** Writes the near corner as a {@code VkOffset3D}, and returns the address after it. */
  long writeOffset(long address) {
    return writeTriple(address, x, y, isVolume() ? z : 0);
  }

  long writeFarCorner(long address) {
    return writeTriple(address, x + width, y + height, isVolume() ? z + depth : 1);
  }

  /** Writes a {@code VkExtent3D}, which has depth only when one side of the copy is a 3D image. */
  void writeExtent(long address, boolean volume) {
    writeTriple(address, width, height, volume ? depth : 1);
  }

  /** Writes a {@code VkBufferImageCopy}. */
  void writeBufferCopy(long address, long bufferOffset, int rowLength, int imageHeight) {
    VkBufferImageCopy.nbufferOffset(address, bufferOffset);
    VkBufferImageCopy.nbufferRowLength(address, rowLength);
    VkBufferImageCopy.nbufferImageHeight(address, imageHeight);
    writeExtent(writeOffset(writeLayers(address + VkBufferImageCopy.IMAGESUBRESOURCE)), isVolume());
  }

  private static long writeTriple(long address, int first, int second, int third) {
    memPutInt(address, first);
    memPutInt(address + INT, second);
    memPutInt(address + 2 * INT, third);
    return address + 3 * INT;
  }
}
