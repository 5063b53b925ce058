package org.glazegl.dropin.agent.window;

import org.glazegl.vk.type.SurfaceSource;

/**
 * A window of the game's windowing library. Only the main thread may ask that for a size, and any
 * thread may draw, so the size is kept here and updated from the library's events.
 */
public abstract class GameWindow implements SurfaceSource {
  /** The library's pointer to the window. */
  public final long handle;

  private volatile int width;
  private volatile int height;

  protected GameWindow(long handle) {
    this.handle = handle;
  }

  public final void resized(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
  }

  @Override
  public final int width() {
    return width;
  }

  @Override
  public final int height() {
    return height;
  }
}
