package org.glazegl.dropin.agent.sdl;

import static org.lwjgl.sdl.SDLVideo.*;
import static org.lwjgl.system.JNI.*;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetLong;

import org.glazegl.dropin.agent.window.GameLibrary;
import org.glazegl.dropin.agent.window.GameWindow;
import org.glazegl.dropin.glvnd.SharedMemoryWindow;
import org.glazegl.vk.type.PixelWindow;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;

/** The functions of the game's SDL that the hooks call for their own ends. */
final class SdlLibrary {
  private final long setError;
  private final long getWindowId;
  private final long getWindowSizeInPixels;
  private final long createSurface;
  private final long addEventWatch;
  private final long removeEventWatch;
  private final long getWindowProperties;
  private final long getPointerProperty;
  private final long getNumberProperty;
  private final long setNumberProperty;
  private final long getBooleanProperty;
  private final long setBooleanProperty;

  SdlLibrary(GameLibrary sdl) throws ReflectiveOperationException {
    setError = sdl.function("SDL_SetError");
    getWindowId = sdl.function("SDL_GetWindowID");
    getWindowSizeInPixels = sdl.function("SDL_GetWindowSizeInPixels");
    createSurface = sdl.function("SDL_Vulkan_CreateSurface");
    addEventWatch = sdl.function("SDL_AddEventWatch");
    removeEventWatch = sdl.function("SDL_RemoveEventWatch");
    getWindowProperties = sdl.function("SDL_GetWindowProperties");
    getPointerProperty = sdl.function("SDL_GetPointerProperty");
    getNumberProperty = sdl.function("SDL_GetNumberProperty");
    setNumberProperty = sdl.function("SDL_SetNumberProperty");
    getBooleanProperty = sdl.function("SDL_GetBooleanProperty");
    setBooleanProperty = sdl.function("SDL_SetBooleanProperty");
  }

  /** Sets this thread's error text, and returns false, as SDL's functions then do. */
  boolean fail(String reason) {
    try (MemoryStack stack = stackPush()) {
      invokePZ(memAddress(stack.UTF8(reason.replace("%", "%%"))), setError);
    }
    return false;
  }

  int idOf(long window) {
    return invokePI(window, getWindowId);
  }

  void readSize(GameWindow window) {
    try (MemoryStack stack = stackPush()) {
      long size = stack.ncalloc(Integer.BYTES, 2, Integer.BYTES);
      invokePPPZ(window.handle, size, size + Integer.BYTES, getWindowSizeInPixels);
      window.resized(memGetInt(size), memGetInt(size + Integer.BYTES));
    }
  }

  long createSurface(long window, long vkInstance) {
    try (MemoryStack stack = stackPush()) {
      long surface = stack.ncalloc(Long.BYTES, 1, Long.BYTES);
      return invokePPPPZ(window, vkInstance, 0L, surface, createSurface) ? memGetLong(surface) : 0;
    }
  }

  @Nullable PixelWindow openForPixels(long window) {
    int properties = invokePI(window, getWindowProperties);
    try (MemoryStack stack = stackPush()) {
      long displayKey = memAddress(stack.ASCII(SDL_PROP_WINDOW_X11_DISPLAY_POINTER));
      long windowKey = memAddress(stack.ASCII(SDL_PROP_WINDOW_X11_WINDOW_NUMBER));
      return SharedMemoryWindow.open(
          invokePPP(properties, displayKey, 0L, getPointerProperty),
          invokePJJ(properties, windowKey, 0L, getNumberProperty));
    }
  }

  /** Makes sure of one watch: SDL forgets its watches when its event subsystem stops. */
  void watchEvents(long callback) {
    invokePPV(callback, 0L, removeEventWatch);
    invokePPZ(callback, 0L, addEventWatch);
  }

  /** Whether a window's creation properties ask for OpenGL, in either of the two ways. */
  boolean asksForOpenGl(int properties) {
    try (MemoryStack stack = stackPush()) {
      long key = memAddress(stack.ASCII(SDL_PROP_WINDOW_CREATE_OPENGL_BOOLEAN));
      return (flags(properties) & SDL_WINDOW_OPENGL) != 0
          || invokePZ(properties, key, false, getBooleanProperty);
    }
  }

  /** Makes creation properties ask for Vulkan in place of OpenGL, or the reverse. */
  void askForVulkan(int properties, boolean vulkan) {
    try (MemoryStack stack = stackPush()) {
      long flagsKey = memAddress(stack.ASCII(SDL_PROP_WINDOW_CREATE_FLAGS_NUMBER));
      long openGlKey = memAddress(stack.ASCII(SDL_PROP_WINDOW_CREATE_OPENGL_BOOLEAN));
      long vulkanKey = memAddress(stack.ASCII(SDL_PROP_WINDOW_CREATE_VULKAN_BOOLEAN));
      invokePJZ(properties, flagsKey, flags(properties) & ~SDL_WINDOW_OPENGL, setNumberProperty);
      invokePZ(properties, openGlKey, !vulkan, setBooleanProperty);
      invokePZ(properties, vulkanKey, vulkan, setBooleanProperty);
    }
  }

  private long flags(int properties) {
    try (MemoryStack stack = stackPush()) {
      long key = memAddress(stack.ASCII(SDL_PROP_WINDOW_CREATE_FLAGS_NUMBER));
      return invokePJJ(properties, key, 0L, getNumberProperty);
    }
  }
}
