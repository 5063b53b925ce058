package org.glazegl.dropin.glvnd;

import org.glazegl.frontend.config.Settings;
import org.glazegl.vk.type.PixelWindow;
import org.jspecify.annotations.Nullable;

/**
 * An X window that takes frames through MIT-SHM. Without DRI3, as under Xvfb and most remote
 * desktops, a CPU device's swapchain would send every pixel down the socket.
 */
public final class SharedMemoryWindow implements PixelWindow {
  private final long sharing;

  private SharedMemoryWindow(long sharing) {
    this.sharing = sharing;
  }

  /**
   * Opens a window of one of the program's displays; null where a swapchain is better, or the only
   * way.
   */
  public static @Nullable PixelWindow open(long display, long window) {
    try {
      return display == 0 || window == 0 ? null : on(X11.connect(display), (int) window);
    } catch (LinkageError e) {
      // A build that was made without a C compiler has no X library.
      return null;
    }
  }

  static @Nullable PixelWindow on(long connection, int window) {
    long sharing =
        connection == 0 || Settings.disabled().contains("MIT-SHM")
            ? 0
            : startSharing(connection, window);
    return sharing == 0 ? null : new SharedMemoryWindow(sharing);
  }

  @Override
  public void show(long pixels, int width, int height) {
    showShared(sharing, pixels, width, height);
  }

  @Override
  public void close() {
    stopSharing(sharing);
  }

  private static native long startSharing(long connection, int window);

  private static native void showShared(long sharing, long pixels, int width, int height);

  private static native void stopSharing(long sharing);
}
