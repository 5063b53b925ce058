package org.glazegl.dropin.glvnd;

import org.glazegl.vk.type.PixelWindow;
import org.glazegl.vk.type.SurfaceSource;
import org.jspecify.annotations.Nullable;

/**
 * An X window or pixmap, as Glaze's own connection sees it. One that is gone keeps its last size.
 */
final class XDrawable implements SurfaceSource {
  final XServer server;
  final int xid;

  /** Refreshes a second, as a numerator in the high half over a denominator; 0 until measured. */
  volatile long refreshRate;

  private volatile long geometry;

  XDrawable(XServer server, int xid) {
    this.server = server;
    this.xid = xid;
    ask();
  }

  @Override
  public long createSurface(long vkInstance) {
    return X11.createSurface(server.connection, xid, vkInstance);
  }

  @Override
  public @Nullable PixelWindow openForPixels() {
    return SharedMemoryWindow.on(server.connection, xid);
  }

  /** Asks the server, for the height too. */
  @Override
  public int width() {
    ask();
    return (char) geometry;
  }

  /** The height that went with the last width. */
  @Override
  public int height() {
    return (char) (geometry >>> 16);
  }

  int currentHeight() {
    ask();
    return height();
  }

  int depth() {
    return (char) (geometry >>> 32);
  }

  boolean holdsBgra() {
    return depth() == 24 || depth() == 32;
  }

  private void ask() {
    long answer = X11.geometry(server.connection, xid);
    if (answer != 0) {
      geometry = answer;
    }
  }
}
