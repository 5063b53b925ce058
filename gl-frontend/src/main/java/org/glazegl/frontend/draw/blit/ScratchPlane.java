package org.glazegl.frontend.draw.blit;

import java.util.Arrays;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.vk.Device;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.jspecify.annotations.Nullable;

/**
 * An image on the device for pixels between two steps. It is kept for the next use, and only grows.
 */
public final class ScratchPlane {
  private static final int GRANULE = 64;

  private final Device device;
  private final Plane plane = new Plane();

  /** Depth and stencil have an image of their own, as they often alternate with colour. */
  private final @Nullable Image[] images = new Image[2];

  public ScratchPlane(Device device) {
    this.device = device;
  }

  /** A plane with undefined contents, which replaces the one before. */
  public Plane take(InternalFormat format, Format view, int width, int height, int samples) {
    int index = view.aspects() == Aspect.COLOR ? 0 : 1;
    Image image = images[index];
    boolean suits = image != null && image.desc.format() == view && image.desc.samples() == samples;
    if (image == null || !suits || image.desc.width() < width || image.desc.height() < height) {
      int keptWidth = image != null && suits ? image.desc.width() : 0;
      int keptHeight = image != null && suits ? image.desc.height() : 0;
      Image next =
          device.createImage(
              ImageDesc.plane(view, grown(keptWidth, width), grown(keptHeight, height), samples));
      if (image != null) {
        image.release();
      }
      image = next;
      images[index] = next;
    }
    plane.set(image, format, view, 0, 0, 1);
    plane.width = width;
    plane.height = height;
    return plane;
  }

  private static int grown(int kept, int wanted) {
    return Math.max(kept, (wanted + GRANULE - 1) & -GRANULE);
  }

  public void free() {
    for (Image image : images) {
      if (image != null) {
        image.release();
      }
    }
    Arrays.fill(images, null);
  }
}
