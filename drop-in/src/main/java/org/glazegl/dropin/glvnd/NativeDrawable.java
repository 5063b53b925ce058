package org.glazegl.dropin.glvnd;

import org.glazegl.frontend.Drawable;
import org.glazegl.frontend.Driver;
import org.glazegl.frontend.FramebufferConfig;
import org.jspecify.annotations.Nullable;

/**
 * A GLX drawable or an EGL surface. Its buffers are made when a context is first bound to it, and
 * once it is destroyed they last until none is.
 */
final class NativeDrawable {
  enum Kind {
    WINDOW,
    PBUFFER,
    PIXMAP
  }

  final Kind kind;

  /** The X window or pixmap; 0 for a pbuffer. */
  final int xid;

  /** Whether a pbuffer was asked for as the largest that could be had. */
  boolean largest;

  /** Whether {@code GL_FRAMEBUFFER_SRGB} has an effect. */
  boolean srgb = true;

  int eventMask;

  /** The refresh that the latest timed swap is for. */
  volatile long swapRefresh;

  private final @Nullable XDrawable onServer;
  private final int pbufferWidth;
  private final int pbufferHeight;
  private Config config;
  private @Nullable Drawable buffers;
  private int swapInterval = 1;
  private int frameWidth;
  private int frameHeight;
  private int frames;
  private long swapCount;
  private int bindings;
  private boolean destroyed;

  private NativeDrawable(
      Kind kind, Config config, @Nullable XDrawable onServer, int width, int height) {
    this.kind = kind;
    this.config = config;
    this.onServer = onServer;
    xid = onServer == null ? 0 : onServer.xid;
    pbufferWidth = width;
    pbufferHeight = height;
  }

  static NativeDrawable window(XServer server, int xid, Config config) {
    return new NativeDrawable(Kind.WINDOW, config, new XDrawable(server, xid), 0, 0);
  }

  /** Null if there is no such pixmap, or it does not have eight bits a channel. */
  static @Nullable NativeDrawable pixmap(XServer server, int xid, Config config) {
    XDrawable pixmap = new XDrawable(server, xid);
    NativeCommands.pixmapsInUse = true;
    return pixmap.holdsBgra() ? new NativeDrawable(Kind.PIXMAP, config, pixmap, 0, 0) : null;
  }

  /** Null if it is too large, and a smaller one will not do. */
  static @Nullable NativeDrawable pbuffer(Config config, int width, int height, boolean largest) {
    int limit = Config.MAX_PBUFFER_SIDE;
    if (!largest && (width > limit || height > limit)) {
      return null;
    }
    NativeDrawable pbuffer =
        new NativeDrawable(
            Kind.PBUFFER, config, null, Math.min(width, limit), Math.min(height, limit));
    pbuffer.largest = largest;
    return pbuffer;
  }

  synchronized Config config() {
    return config;
  }

  /**
   * Several configs may share a visual, so a window takes that of the first context to draw in it.
   */
  synchronized void prefer(Config preferred) {
    if (buffers == null) {
      config = preferred;
    }
  }

  int width() {
    return onServer == null ? pbufferWidth : onServer.width();
  }

  int height() {
    return onServer == null ? pbufferHeight : onServer.currentHeight();
  }

  synchronized int swapInterval() {
    return swapInterval;
  }

  synchronized void setSwapInterval(int interval) {
    swapInterval = interval;
    if (buffers != null) {
      buffers.setSwapInterval(interval);
    }
  }

  /** How many frames old the back buffer's picture is; 0 if it holds none. */
  synchronized int backBufferAge() {
    int age = config.swap() == Config.Swap.COPY ? 1 : 2;
    return kind == Kind.WINDOW && config.doubleBuffered() && framesAtThisSize() >= age ? age : 0;
  }

  void swap() {
    synchronized (this) {
      if (buffers != null && kind != Kind.PIXMAP) {
        frames = Math.min(2, framesAtThisSize() + 1);
        buffers.swap();
      }
      if (kind == Kind.WINDOW && config.doubleBuffered()) {
        swapCount++;
      }
    }
    if (onServer != null) {
      onServer.server.forgetDestroyedWindows();
    }
  }

  /** Copies a rectangle of the back buffer to the front buffer. */
  synchronized void show(int x, int y, int width, int height) {
    Driver driver = Lifecycle.driver();
    if (driver != null && buffers != null && buffers.config.doubleBuffered()) {
      BufferCopier.show(driver, buffers, x, y, width, height);
      Binding.ofThread().restore();
    }
  }

  synchronized long swapCount() {
    return swapCount;
  }

  /** The X window that shows the buffers, if there is one. */
  @Nullable XDrawable window() {
    return kind == Kind.WINDOW ? onServer : null;
  }

  /** Counts a binding, and gives the buffers to bind. */
  synchronized Drawable acquire(Driver driver) {
    if (buffers == null) {
      FramebufferConfig wanted =
          new FramebufferConfig(
              config.doubleBuffered() && kind != Kind.PIXMAP,
              config.alpha(),
              config.depth(),
              config.stencil(),
              config.accum(),
              config.samples(),
              srgb);
      buffers =
          onServer != null && kind == Kind.WINDOW
              ? driver.createWindow(wanted, onServer)
              : driver.createOffscreen(wanted, Math.max(1, width()), Math.max(1, height()));
      buffers.setSwapInterval(swapInterval);
      if (config.swap() == Config.Swap.COPY) {
        buffers.keepBackBuffer();
      }
    }
    bindings++;
    return buffers;
  }

  synchronized void release() {
    bindings--;
    freeIfUnused();
  }

  synchronized void destroy() {
    destroyed = true;
    freeIfUnused();
  }

  synchronized boolean isBound() {
    return bindings > 0;
  }

  synchronized boolean isDestroyed() {
    return destroyed;
  }

  /** The X pixmap that the buffers stand in for, if there is one. */
  @Nullable XDrawable pixmap() {
    return kind == Kind.PIXMAP ? onServer : null;
  }

  private int framesAtThisSize() {
    if (buffers != null && (buffers.width() != frameWidth || buffers.height() != frameHeight)) {
      frameWidth = buffers.width();
      frameHeight = buffers.height();
      frames = 0;
    }
    return frames;
  }

  private void freeIfUnused() {
    if (destroyed && bindings == 0 && buffers != null) {
      buffers.destroy();
      buffers = null;
    }
  }
}
