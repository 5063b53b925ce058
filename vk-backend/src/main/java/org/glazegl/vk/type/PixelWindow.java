package org.glazegl.vk.type;

/** A window that shows pixels from host memory. One thread at a time may use it. */
public interface PixelWindow {
  /** Shows BGRA pixels, bottom row first, or drops them if the window is gone. */
  void show(long pixels, int width, int height);

  void close();
}
