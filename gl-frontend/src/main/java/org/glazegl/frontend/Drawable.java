package org.glazegl.frontend;

import org.glazegl.frontend.config.Settings;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.context.Current;
import org.glazegl.frontend.context.Gate;
import org.glazegl.frontend.draw.device.SharedDevice;
import org.glazegl.frontend.draw.framebuffer.WindowBuffers;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.type.SurfaceSource;
import org.jspecify.annotations.Nullable;

/** A default framebuffer: a window's, or one that is never shown. */
public final class Drawable {
  public final FramebufferConfig config;

  final WindowBuffers buffers;

  private final Device device;

  Drawable(
      SharedDevice shared,
      FramebufferConfig config,
      @Nullable SurfaceSource window,
      int width,
      int height) {
    this.config = config;
    device = shared.device;
    buffers = new WindowBuffers(device, shared.formats, window, width, height);
    buffers.configure(
        colorFormat(config),
        depthStencilFormat(config),
        config.doubleBuffered(),
        config.accumBits() > 0,
        config.samples());
  }

  private static InternalFormat colorFormat(FramebufferConfig config) {
    if (config.srgb()) {
      return config.alphaBits() > 0 ? InternalFormat.SRGB8_ALPHA8 : InternalFormat.SRGB8;
    }
    return config.alphaBits() > 0 ? InternalFormat.RGBA8 : InternalFormat.RGB8;
  }

  private static @Nullable InternalFormat depthStencilFormat(FramebufferConfig config) {
    int depth = config.depthBits();
    if (config.stencilBits() > 0) {
      return depth == 0
          ? InternalFormat.STENCIL_INDEX8
          : depth > 24 ? InternalFormat.DEPTH32F_STENCIL8 : InternalFormat.DEPTH24_STENCIL8;
    }
    if (depth > 16) {
      return depth > 24 ? InternalFormat.DEPTH_COMPONENT32F : InternalFormat.DEPTH_COMPONENT24;
    }
    return depth > 0 ? InternalFormat.DEPTH_COMPONENT16 : null;
  }

  public int width() {
    return buffers.width();
  }

  public int height() {
    return buffers.height();
  }

  /** The sample count that the device gave for the config's. */
  public int samples() {
    return buffers.samples();
  }

  public void setSwapInterval(int interval) {
    buffers.setSwapInterval(Settings.swapInterval(interval));
  }

  /** Makes swaps leave the back buffer as it is. */
  public void keepBackBuffer() {
    buffers.keepBackBuffer();
  }

  /** Shows the back buffer. The drawable need not be current. */
  public void swap() {
    Context gl = Current.context();
    if (gl != null) {
      Current.favour(gl);
      if (gl.observer != null) {
        gl.observer.swapping();
      }
      try {
        gl.window.swap(buffers);
      } catch (OutOfDeviceMemoryException e) {
        Gate.failed(gl, e);
      }
      return;
    }
    CommandStream stream = null;
    try {
      stream = device.createStream();
      buffers.swap(stream);
    } catch (OutOfDeviceMemoryException e) {
      // The frame is dropped, and there is no context to tell.
    } finally {
      if (stream != null) {
        stream.close();
      }
    }
  }

  /** Frees the buffers and lets go of the window, which must still exist. */
  public void destroy() {
    buffers.close();
  }
}
