package org.glazegl.frontend.state.framebuffer;

import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.type.Format;
import org.jspecify.annotations.Nullable;

/** An image that can be drawn into and read, but not sampled. */
public final class Renderbuffer extends GlObject {
  public InternalFormat format = InternalFormat.RGBA;

  /** The backend format that the image is seen in. */
  public Format storage = Format.R8G8B8A8_UNORM;

  public int width;
  public int height;

  /** 0 unless multisampled. */
  public int samples;

  /** Null while the renderbuffer is empty, or is a window's and has not been used. */
  public @Nullable Image image;

  public Renderbuffer(int name) {
    super(name);
  }

  /** Gives the renderbuffer a new shape, and drops its image. */
  public void define(InternalFormat format, Format storage, int width, int height, int samples) {
    destroy();
    this.format = format;
    this.storage = storage;
    this.width = width;
    this.height = height;
    this.samples = samples;
  }

  public boolean isEmpty() {
    return width == 0 || height == 0;
  }

  @Override
  protected void destroy() {
    if (image != null) {
      image.release();
      image = null;
    }
  }
}
