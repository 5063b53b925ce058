package org.glazegl.dropin.glvnd;

import java.io.File;
import org.lwjgl.system.Configuration;

/**
 * The X calls that GLX and EGL need. A {@code display} is the program's own, and is used only
 * during one of its calls; a {@code connection} is Glaze's, for any thread, and its errors reach no
 * one.
 */
final class X11 {
  static {
    System.load(new File(Configuration.LIBRARY_PATH.get(""), "libglaze-x11.so").getAbsolutePath());
  }

  private X11() {}

  static native long openDisplay(long name);

  static native int defaultScreen(long display);

  static native int screenCount(long display);

  static native void sync(long display);

  static native void flush(long display);

  /** Glaze's one connection to the display's server, or 0. */
  static native long connect(long display);

  /** The screen's TrueColor visuals of a depth. */
  static native int[] visuals(long display, int screen, int depth);

  static native int defaultVisual(long display, int screen);

  /** An {@code XVisualInfo} for the program to free. */
  static native long visualInfo(long display, int screen, int visual);

  static native int visualOf(long visualInfo);

  static native int screenOf(long visualInfo);

  /** Memory for the program to release with {@code XFree}. */
  static native long allocate(int bytes);

  static native void free(long memory);

  /** Calls the program's X error handler, as if the server had refused a GLX request. */
  static native void raiseError(long display, int code, boolean core, int request, long resource);

  /** A {@code VkSurfaceKHR} for a window, or 0. */
  static native long createSurface(long connection, int window, long vkInstance);

  /** An XID that no other resource on the server has. */
  static native int newId(long connection);

  /**
   * Width, height and depth in 16 bits each, from the lowest up; 0 if there is no such drawable.
   */
  static native long geometry(long connection, int drawable);

  /** Asks to hear when a window is destroyed, and gives its visual; 0 if it is not a window. */
  static native int watchWindow(long connection, int window);

  /** The next watched window that a reply has shown to be gone, or 0. */
  static native int nextDestroyedWindow(long connection);

  /**
   * Waits until the refresh counter of the monitor that shows a window reaches {@code count}.
   *
   * @param refresh receives the time in microseconds and the count of the refresh
   * @return false if the window is gone, or the server lacks the Present extension
   */
  static native boolean awaitRefresh(long connection, int window, long count, long[] refresh);

  /** Fills a drawable from BGRA pixels, bottom row first, and waits until the server has. */
  static native void putImage(
      long connection, int drawable, int depth, int width, int height, long pixels);

  /** Reads a drawable as BGRA pixels, bottom row first. */
  static native boolean getImage(long connection, int drawable, int width, int height, long pixels);

  /** An {@code XFontStruct}, or 0. */
  static native long queryFont(long display, long font);

  static native void freeFont(long fontStruct);

  /**
   * A character's picture, one byte a pixel and bottom row first.
   *
   * @param metrics receives width, height, x origin, y origin and advance
   */
  static native byte[] glyph(long display, long fontStruct, int character, int[] metrics);
}
