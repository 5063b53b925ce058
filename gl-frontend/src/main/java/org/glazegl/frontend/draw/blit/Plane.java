package org.glazegl.frontend.draw.blit;

import java.util.Objects;
import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.Swizzle;
import org.jspecify.annotations.Nullable;

/**
 * Some layers of one level of a backend image, and the GL format that they have. Planes are filled
 * and reused.
 */
public final class Plane {
  public InternalFormat format = InternalFormat.RGBA8;

  /** The backend format that the texels are seen in, which need not be the image's own. */
  public Format view = Format.R8G8B8A8_UNORM;

  public int level;
  public int layer;
  public int layers;

  /** The part that has contents; less than the level only in a scratch image. */
  public int width;

  public int height;

  private @Nullable Image image;

  public Plane set(
      Image image, InternalFormat format, Format view, int level, int layer, int layers) {
    this.image = image;
    this.format = format;
    this.view = view;
    this.level = level;
    this.layer = layer;
    this.layers = layers;
    width = image.desc.width(level);
    height = image.desc.height(level);
    return this;
  }

  public Plane set(Plane other) {
    set(other.image(), other.format, other.view, other.level, other.layer, other.layers);
    width = other.width;
    height = other.height;
    return this;
  }

  /** Sees sRGB texels as they are stored, unless {@code converts}. */
  public Plane convertingSrgb(boolean converts) {
    view = converts ? view : view.linear();
    return this;
  }

  public Image image() {
    return Objects.requireNonNull(image);
  }

  public int samples() {
    return image().desc.samples();
  }

  public ImageView attachment() {
    return image().attachment(view, level, layer, layers);
  }

  /** A box, whose {@code z} counts from the plane's first layer. */
  public Region box(
      Region region, int aspects, int x, int y, int z, int width, int height, int depth) {
    return region.set(image(), aspects, level, x, y, layer + z, width, height, depth);
  }

  /** The swizzle that gives the components as a shader would sample them. */
  public int sampledSwizzle() {
    BaseFormat base = format.base;
    return Swizzle.pack(base.source(0), base.source(1), base.source(2), base.source(3));
  }
}
