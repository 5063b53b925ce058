package org.glazegl.frontend.draw.framebuffer;

import org.glazegl.frontend.config.Settings;
import org.glazegl.frontend.draw.overlay.Overlay;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.format.DeviceFormats;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.framebuffer.Renderbuffer;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.device.Limits;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.present.Presenter;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.SurfaceSource;
import org.jspecify.annotations.Nullable;

/**
 * The buffers of a window or an offscreen surface. They are ordinary images, made at their first
 * use, and presenting copies one to the window. A swap exchanges the front and back images, or
 * copies one to the other.
 */
public final class WindowBuffers {
  private final Renderbuffer front = new Renderbuffer(0);
  private final Renderbuffer back = new Renderbuffer(0);
  private final Renderbuffer depthStencil = new Renderbuffer(0);
  private final Renderbuffer accumulation = new Renderbuffer(0);
  private final Renderbuffer[] all = {front, back, depthStencil, accumulation};
  private final Device device;
  private final DeviceFormats formats;
  private final @Nullable SurfaceSource window;
  private final @Nullable Presenter presenter;
  private final @Nullable Overlay overlay;
  private final Region from = new Region();
  private final Region to = new Region();
  private boolean swapCopies;
  private int width;
  private int height;

  /** Buffers with no formats yet. A null window makes them offscreen. */
  public WindowBuffers(
      Device device, DeviceFormats formats, @Nullable SurfaceSource window, int width, int height) {
    this.device = device;
    this.formats = formats;
    this.window = window;
    this.width = width;
    this.height = height;
    presenter = window == null ? null : device.createPresenter(window);
    overlay = window != null && Settings.hud() ? new Overlay(device) : null;
  }

  /** Chooses the buffers. A sample count that the device lacks becomes the nearest that it has. */
  public void configure(
      InternalFormat color,
      @Nullable InternalFormat depth,
      boolean doubleBuffered,
      boolean accumulates,
      int samples) {
    Format storage =
        color.isSrgb() ? Presenter.PREFERRED_FORMAT.srgb() : Presenter.PREFERRED_FORMAT;
    int counts =
        device.capabilities().sampleCounts(storage)
            & (depth == null ? -1 : formats.sampleCounts(depth))
            & ~1;
    int count = samples <= 1 ? 0 : DeviceFormats.nearestCount(counts, samples);
    define(front, color, storage, count);
    if (doubleBuffered) {
      define(back, color, storage, count);
    }
    if (depth != null) {
      define(depthStencil, depth, formats.storage(depth), count);
    }
    if (accumulates) {
      // Accumulating is blending, which every device can do at half precision.
      boolean precise = device.capabilities().supports(Format.R32G32B32A32_SFLOAT, FormatUse.BLEND);
      define(
          accumulation,
          InternalFormat.RGBA16F,
          precise ? Format.R32G32B32A32_SFLOAT : Format.R16G16B16A16_SFLOAT,
          0);
    }
  }

  /** The sample count that the buffers got; 0 when they are not multisampled. */
  public int samples() {
    return front.samples;
  }

  private void define(Renderbuffer buffer, InternalFormat format, Format storage, int samples) {
    Limits limits = device.capabilities().limits;
    buffer.define(
        format,
        storage,
        Range.clamp(width, 1, limits.maxFramebufferWidth),
        Range.clamp(height, 1, limits.maxFramebufferHeight),
        samples);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public void setSwapInterval(int interval) {
    if (presenter != null) {
      presenter.setInterval(interval);
    }
  }

  /** Makes swaps leave the back buffer as it is. */
  public void keepBackBuffer() {
    swapCopies = true;
  }

  void attachTo(Framebuffer framebuffer) {
    boolean hasDepthStencil = !depthStencil.isEmpty();
    framebuffer.attachments[Framebuffer.FRONT].attach(front);
    framebuffer.attachments[Framebuffer.BACK].attach(back.isEmpty() ? null : back);
    framebuffer.attachments[Framebuffer.DEPTH].attach(
        hasDepthStencil && depthStencil.format.base.hasDepth() ? depthStencil : null);
    framebuffer.attachments[Framebuffer.STENCIL].attach(
        hasDepthStencil && depthStencil.format.base.hasStencil() ? depthStencil : null);
    framebuffer.accumulation.attach(accumulation.isEmpty() ? null : accumulation);
  }

  /**
   * Takes on the window's size, and keeps the pixels that remain. A minimised window keeps its
   * buffers.
   */
  void followWindow(CommandStream stream) {
    int nextWidth = window == null ? width : window.width();
    int nextHeight = window == null ? height : window.height();
    if (nextWidth <= 0 || nextHeight <= 0 || (nextWidth == width && nextHeight == height)) {
      return;
    }
    width = nextWidth;
    height = nextHeight;
    for (Renderbuffer buffer : all) {
      if (!buffer.isEmpty()) {
        resize(buffer, stream);
      }
    }
  }

  private void resize(Renderbuffer buffer, CommandStream stream) {
    Image old = buffer.image;
    buffer.image = null;
    define(buffer, buffer.format, buffer.storage, buffer.samples);
    if (old == null) {
      return;
    }
    try {
      int keptWidth = Math.min(old.desc.width(), buffer.width);
      int keptHeight = Math.min(old.desc.height(), buffer.height);
      int aspects = buffer.storage.aspects();
      stream.transfers.copy(
          from.set(old, aspects, 0, 0, 0, 0, keptWidth, keptHeight, 1),
          to.set(Planes.imageOf(device, buffer), aspects, 0, 0, 0, 0, keptWidth, keptHeight, 1));
    } catch (OutOfDeviceMemoryException e) {
      // GL does not promise the pixels; the next draw tries the new image again, and can report it.
    } finally {
      old.release();
    }
  }

  /** Makes the back buffer, if there is one, the front buffer, and shows that. */
  public void swap(CommandStream stream) {
    if (!back.isEmpty() && presenter != null && swapCopies) {
      stream.transfers.copy(
          from.setLevel(Planes.imageOf(device, back), 0),
          to.setLevel(Planes.imageOf(device, front), 0));
    } else if (!back.isEmpty() && presenter != null) {
      Image shown = front.image;
      front.image = back.image;
      back.image = shown;
    }
    showFront(stream);
    followWindow(stream);
  }

  /** Flushes the stream, and shows the front buffer. */
  void showFront(CommandStream stream) {
    if (presenter == null) {
      stream.flush();
    } else {
      Image frame = Planes.imageOf(device, front);
      presenter.present(stream, overlay == null ? frame : overlay.over(stream, frame));
    }
  }

  /** Lets go of the window. The buffers live on while a context has them. */
  public void close() {
    if (presenter != null) {
      presenter.close();
    }
    if (overlay != null) {
      overlay.free();
    }
    for (Renderbuffer buffer : all) {
      buffer.release();
    }
  }
}
