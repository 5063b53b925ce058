package org.glazegl.frontend.draw.framebuffer;

import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.pixel.PixelPath;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.pixel.ScratchImage;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.type.Aspect;
import org.jspecify.annotations.Nullable;

/**
 * A host copy of a buffer that is read many times without changing, as by a program that picks
 * pixel by pixel. Each read is otherwise a round trip to the device, so the copy is made once those
 * have cost as much.
 */
final class ReadCache {
  /** About how many pixels can be copied in the time of one round trip. */
  private static final int ROUND_TRIP_PIXELS = 16_384;

  private final PixelPath pixels;
  private final ScratchImage memory = new ScratchImage();
  private final PixelImage part = new PixelImage();
  private @Nullable PixelImage copy;

  // What the last read was of.
  private @Nullable Image image;
  private @Nullable InternalFormat format;
  private int level;
  private int layer;
  private int aspects;
  private long writeStamp;
  private long spent;

  ReadCache(PixelPath pixels) {
    this.pixels = pixels;
  }

  /** As {@link PixelPath#download}, for a rectangle of the first layer. */
  void download(Plane source, int x, int y, PixelImage target, int flags) {
    int wanted = PixelPath.aspectsOf(target.layout.kind);
    if (target.buffer != null
        || wanted == Aspect.DEPTH_STENCIL
        || !isUnchanged(source, wanted)
        || (copy == null && spent < (long) source.width * source.height)) {
      spent += ROUND_TRIP_PIXELS;
      pixels.download(source, x, y, 0, target, flags);
      return;
    }
    if (copy == null) {
      PixelImage whole =
          memory.take(
              PixelLayout.stored(source.view, wanted, source.format.base.channelMask),
              source.width,
              source.height,
              1);
      pixels.download(source, 0, 0, 0, whole, 0);
      copy = whole;
    }
    pixels.convert(part.set(copy).crop(x, y, 0, target.width, target.height, 1), target, flags);
  }

  private boolean isUnchanged(Plane source, int wanted) {
    Image next = source.image();
    long stamp = next.writeStamp();
    if (next == image
        && stamp == writeStamp
        && source.format == format
        && source.level == level
        && source.layer == layer
        && wanted == aspects
        && !next.isBeingWritten()) {
      return true;
    }
    image = next;
    writeStamp = stamp;
    format = source.format;
    level = source.level;
    layer = source.layer;
    aspects = wanted;
    spent = 0;
    copy = null;
    return false;
  }

  void free() {
    memory.free();
  }
}
