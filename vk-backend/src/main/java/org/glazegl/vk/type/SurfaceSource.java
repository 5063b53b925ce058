package org.glazegl.vk.type;

import org.jspecify.annotations.Nullable;

/** A window that Vulkan can present to. The window system's side implements it. */
public interface SurfaceSource {
  /**
   * Creates a {@code VkSurfaceKHR} for the window; the caller destroys it.
   *
   * @return the surface, or 0 when none can be made
   */
  long createSurface(long vkInstance);

  /** Opens the window to frames in host memory, if that is the cheaper way to show such frames. */
  default @Nullable PixelWindow openForPixels() {
    return null;
  }

  /** The window's current framebuffer width in pixels; 0 while it is minimised. */
  int width();

  /** The window's current framebuffer height in pixels; 0 while it is minimised. */
  int height();
}
