package org.glazegl.vk.resource;

import java.util.Arrays;
import org.glazegl.vk.device.Allocator;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ImageType;
import org.glazegl.vk.type.Swizzle;
import org.glazegl.vk.type.ViewType;
import org.jspecify.annotations.Nullable;

/** An image and the views that were made of it. Row 0 is the bottom row. */
public final class Image extends Storage {
  private static final ImageView[] NO_VIEWS = {};

  public final ImageDesc desc;

  /** The {@code VkImageUsageFlags}. */
  final int usage;

  private final Resources owner;
  private volatile ImageView[] views = NO_VIEWS;
  private boolean destroyed;

  Image(Resources owner, Allocator.Allocation allocation, ImageDesc desc, int usage) {
    super(owner.lifetimes, allocation);
    this.owner = owner;
    this.desc = desc;
    this.usage = usage;
    setFresh(true);
  }

  /**
   * A view for a shader, which lives as long as the image. A 2D view of a 3D image takes one slice
   * as its layer, for storage only, and needs {@code IMAGE_2D_VIEW_OF_3D}.
   *
   * @param aspect one {@link Aspect}
   * @param swizzle from {@link Swizzle#pack}; {@link Swizzle#NONE} for storage
   */
  public ImageView view(
      ViewType type,
      Format format,
      int aspect,
      int firstLevel,
      int levels,
      int firstLayer,
      int layers,
      int swizzle) {
    return find(
        ImageView.key(type, format, aspect, swizzle, false),
        ImageView.range(firstLevel, levels, firstLayer, layers));
  }

  /**
   * A view to draw into, with all of the format's aspects. Slices of a 3D image count as layers.
   */
  public ImageView attachment(Format format, int level, int firstLayer, int layers) {
    ViewType type =
        desc.type() == ImageType.TYPE_1D ? ViewType.TYPE_1D_ARRAY : ViewType.TYPE_2D_ARRAY;
    return find(
        ImageView.key(type, format, format.aspects(), Swizzle.NONE, true),
        ImageView.range(level, 1, firstLayer, layers));
  }

  private ImageView find(int key, long range) {
    ImageView view = lookUp(key, range);
    return view != null ? view : add(key, range);
  }

  private @Nullable ImageView lookUp(int key, long range) {
    for (ImageView view : views) {
      if (view.key == key && view.range == range) {
        return view;
      }
    }
    return null;
  }

  private synchronized ImageView add(int key, long range) {
    ImageView view = lookUp(key, range);
    if (view == null) {
      view = new ImageView(owner, this, key, range, destroyed);
      ImageView[] grown = Arrays.copyOf(views, views.length + 1);
      grown[grown.length - 1] = view;
      views = grown;
    }
    return view;
  }

  @Override
  protected synchronized void destroy() {
    destroyed = true;
    for (ImageView view : views) {
      owner.gpu.calls.destroyImageView(view.handle);
    }
    owner.gpu.allocator.destroyImage(allocation);
  }
}
