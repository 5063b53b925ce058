package org.glazegl.frontend.state.pixel;

import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memPutByte;

import org.glazegl.frontend.state.buffer.BufferObject;
import org.jspecify.annotations.Nullable;

/**
 * A view of a box of pixels in host memory or in a pixel buffer. Views are reused, so one that a
 * method returns is good only until that method is called again.
 */
public final class PixelImage {
  public PixelLayout layout = PixelLayout.RGBA_BYTES;

  /** The pixel buffer that holds the image; {@link #address} is then an offset into it. */
  public @Nullable BufferObject buffer;

  /** Where the first pixel is. */
  public long address;

  public int width;
  public int height;
  public int depth;
  public long rowPitch;
  public long imagePitch;
  public boolean swapBytes;

  // For bitmaps only: the order of the bits in a byte, and how many come before each row's first
  // pixel.
  public boolean lsbFirst;
  public int bitOffset;

  /** Views host memory that has no padding. */
  public PixelImage setTight(PixelLayout layout, long address, int width, int height, int depth) {
    this.layout = layout;
    this.address = address;
    this.width = width;
    this.height = height;
    this.depth = depth;
    buffer = null;
    rowPitch = layout.rowBytes(width);
    imagePitch = rowPitch * height;
    swapBytes = false;
    lsbFirst = false;
    bitOffset = 0;
    return this;
  }

  public PixelImage set(PixelImage other) {
    setTight(other.layout, other.address, other.width, other.height, other.depth);
    buffer = other.buffer;
    rowPitch = other.rowPitch;
    imagePitch = other.imagePitch;
    swapBytes = other.swapBytes;
    lsbFirst = other.lsbFirst;
    bitOffset = other.bitOffset;
    return this;
  }

  /** Narrows the view to a box within it. */
  public PixelImage crop(int x, int y, int z, int width, int height, int depth) {
    if (buffer != null || address != 0) {
      if (layout.type == PixelType.BITMAP) {
        long bit = (long) bitOffset + x;
        address = row(y, z) + (bit >> 3);
        bitOffset = (int) (bit & 7);
      } else {
        address = row(y, z) + (long) x * layout.bytes;
      }
    }
    this.width = width;
    this.height = height;
    this.depth = depth;
    return this;
  }

  /**
   * Makes each row an image of its own, which is how the layers of a 1D array texture are stored.
   */
  public PixelImage rowsAsImages() {
    depth = height;
    height = 1;
    imagePitch = rowPitch;
    return this;
  }

  /** Whether there are pixels: the box is not empty, and the pointer was not null. */
  public boolean hasData() {
    return width > 0 && height > 0 && depth > 0 && (buffer != null || address != 0);
  }

  public long row(int y, int z) {
    return address + y * rowPitch + z * imagePitch;
  }

  /** The bytes from the first pixel to the end of the last, which must exist. */
  public long span() {
    return (depth - 1) * imagePitch
        + (height - 1) * rowPitch
        + layout.rowBytes((long) bitOffset + width);
  }

  /** The size that the image would have without padding. */
  public long tightBytes() {
    return layout.rowBytes(width) * height * depth;
  }

  /** Whether pixel {@code x} of a bitmap's row is set. */
  public boolean bit(long row, int x) {
    int bit = bitOffset + x;
    return (memGetByte(row + (bit >> 3)) & bitMask(bit)) != 0;
  }

  public void setBit(long row, int x, boolean value) {
    int bit = bitOffset + x;
    long at = row + (bit >> 3);
    memPutByte(at, (byte) (value ? memGetByte(at) | bitMask(bit) : memGetByte(at) & ~bitMask(bit)));
  }

  private int bitMask(int bit) {
    return lsbFirst ? 1 << (bit & 7) : 0x80 >> (bit & 7);
  }
}
