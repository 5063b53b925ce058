package org.glazegl.dropin.agent.glfw;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.JNI.invokeI;
import static org.lwjgl.system.JNI.invokeP;
import static org.lwjgl.system.JNI.invokePP;
import static org.lwjgl.system.JNI.invokePPPPI;
import static org.lwjgl.system.JNI.invokePPPV;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetLong;

import org.glazegl.dropin.agent.window.GameWindow;
import org.glazegl.dropin.glvnd.SharedMemoryWindow;
import org.glazegl.frontend.Drawable;
import org.glazegl.frontend.Driver;
import org.glazegl.frontend.FramebufferConfig;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Profile;
import org.glazegl.vk.type.PixelWindow;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;

/** A GLFW window that was made with no API, and the context that the game thinks it has. */
final class GlfwWindow extends GameWindow {
  final Context context;
  final Drawable drawable;

  /** The game's framebuffer size callback, which ours passes each event on to. */
  long sizeCallback;

  private final GlfwFunctions glfw;

  GlfwWindow(
      GlfwFunctions glfw, long handle, Driver driver, Context context, FramebufferConfig config) {
    super(handle);
    this.glfw = glfw;
    this.context = context;
    readSize();
    drawable = driver.createWindow(config, this);
  }

  /** Asks GLFW for the size. Only the main thread may. */
  void readSize() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long size = stack.ncalloc(Integer.BYTES, 2, Integer.BYTES);
      invokePPPV(handle, size, size + Integer.BYTES, glfw.getFramebufferSize());
      resized(memGetInt(size), memGetInt(size + Integer.BYTES));
    }
  }

  @Override
  public long createSurface(long vkInstance) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long surface = stack.ncalloc(Long.BYTES, 1, Long.BYTES);
      int result = invokePPPPI(vkInstance, handle, 0L, surface, glfw.createWindowSurface());
      return result == 0 ? memGetLong(surface) : 0;
    }
  }

  @Override
  public @Nullable PixelWindow openForPixels() {
    // Before GLFW 3.4 a library served one platform, and had the functions of no other.
    boolean x11 =
        glfw.getX11Window() != 0
            && (glfw.getPlatform() == 0 || invokeI(glfw.getPlatform()) == GLFW_PLATFORM_X11);
    return x11
        ? SharedMemoryWindow.open(
            invokeP(glfw.getX11Display()), invokePP(handle, glfw.getX11Window()))
        : null;
  }

  /** An attribute of the context, or {@code GLFW_DONT_CARE} for one that GLFW answers rightly. */
  int contextAttribute(int attribute) {
    Profile profile = context.profile;
    return switch (attribute) {
      case GLFW_CLIENT_API -> GLFW_OPENGL_API;
      case GLFW_CONTEXT_CREATION_API -> GLFW_NATIVE_CONTEXT_API;
      case GLFW_CONTEXT_VERSION_MAJOR -> profile.version() / 10;
      case GLFW_CONTEXT_VERSION_MINOR -> profile.version() % 10;
      case GLFW_OPENGL_FORWARD_COMPAT -> profile.forwardCompatible() ? GLFW_TRUE : GLFW_FALSE;
      case GLFW_CONTEXT_DEBUG -> profile.debug() ? GLFW_TRUE : GLFW_FALSE;
      case GLFW_CONTEXT_RELEASE_BEHAVIOR -> GLFW_RELEASE_BEHAVIOR_FLUSH;
      case GLFW_OPENGL_PROFILE ->
          profile.version() < 32
              ? GLFW_OPENGL_ANY_PROFILE
              : profile.core() ? GLFW_OPENGL_CORE_PROFILE : GLFW_OPENGL_COMPAT_PROFILE;
      case GLFW_CONTEXT_ROBUSTNESS ->
          profile.resetNotification() ? GLFW_LOSE_CONTEXT_ON_RESET : GLFW_NO_RESET_NOTIFICATION;
      default -> GLFW_DONT_CARE;
    };
  }
}
