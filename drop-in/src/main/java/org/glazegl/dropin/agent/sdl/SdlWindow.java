package org.glazegl.dropin.agent.sdl;

import org.glazegl.dropin.agent.window.GameWindow;
import org.glazegl.frontend.Drawable;
import org.glazegl.frontend.Driver;
import org.glazegl.frontend.FramebufferConfig;
import org.glazegl.vk.type.PixelWindow;
import org.jspecify.annotations.Nullable;

/** An SDL window that the game asked to be for OpenGL, and that was made for Vulkan. */
final class SdlWindow extends GameWindow {
  /** What events call the window. */
  final int id;

  final Drawable drawable;
  int swapInterval = 1;

  private final SdlLibrary sdl;

  SdlWindow(SdlLibrary sdl, long handle, Driver driver, FramebufferConfig config) {
    super(handle);
    this.sdl = sdl;
    id = sdl.idOf(handle);
    sdl.readSize(this);
    drawable = driver.createWindow(config, this);
  }

  @Override
  public long createSurface(long vkInstance) {
    return sdl.createSurface(handle, vkInstance);
  }

  @Override
  public @Nullable PixelWindow openForPixels() {
    return sdl.openForPixels(handle);
  }
}
