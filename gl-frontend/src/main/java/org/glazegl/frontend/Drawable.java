package org.glazegl.frontend;

import org.glazegl.frontend.config.Settings;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.context.Current;
import org.glazegl.vk.Device;
import org.glazegl.vk.present.Swapchain;
import org.glazegl.vk.type.SurfaceSource;
import org.jspecify.annotations.Nullable;

/** A default framebuffer: a window's, or one that is never shown. */
public final class Drawable {
  public final FramebufferConfig config;
  private final @Nullable SurfaceSource window;
  private final @Nullable Swapchain swapchain;
  private int width;
  private int height;

  Drawable(
      Device device,
      FramebufferConfig config,
      @Nullable SurfaceSource window,
      int width,
      int height) {
    this.config = config;
    this.window = window;
    this.width = width;
    this.height = height;
    swapchain = window == null ? null : device.createSwapchain(window);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Takes on the window's size. */
  void pollSize() {
    if (window != null) {
      width = window.width();
      height = window.height();
    }
  }

  public void setSwapInterval(int interval) {
    if (swapchain != null) {
      swapchain.setInterval(Settings.swapInterval(interval));
    }
  }

  /** Shows the back buffer. The drawable need not be current. */
  public void swap() {
    Context gl = Current.context();
    if (gl != null) {
      Current.favour(gl);
      gl.stream.flush();
    }
    pollSize();
  }

  /** Frees the buffers and lets go of the window, which must still exist. */
  public void destroy() {
    if (swapchain != null) {
      swapchain.close();
    }
  }
}
