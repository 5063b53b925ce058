package org.glazegl.frontend.state.pixel;

import static org.lwjgl.system.MemoryUtil.nmemAllocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

/**
 * Host memory for an image between two stages. It is kept for the next use, unless it is far too
 * large for that.
 */
public final class ScratchImage {
  private static final long ALWAYS_KEPT_BYTES = 16 << 20;

  private final PixelImage image = new PixelImage();
  private long memory;
  private long capacity;

  /** A tight image with undefined contents, which replaces the one before. */
  public PixelImage take(PixelLayout layout, int width, int height, int depth) {
    image.setTight(layout, 0, width, height, depth).address = take(image.tightBytes());
    return image;
  }

  /** Plain memory, which replaces the image before. */
  public long take(long bytes) {
    if (bytes > capacity || (capacity > ALWAYS_KEPT_BYTES && bytes < capacity / 4)) {
      free();
      memory = nmemAllocChecked(bytes);
      capacity = bytes;
    }
    return memory;
  }

  public void free() {
    nmemFree(memory);
    memory = 0;
    capacity = 0;
  }
}
