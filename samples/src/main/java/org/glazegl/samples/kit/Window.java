package org.glazegl.samples.kit;

import static org.lwjgl.glfw.GLFW.*;

import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** A program's one window, with a current compatibility context. */
public final class Window implements AutoCloseable {
  private final long handle;
  private int width;
  private int height;

  /** Opens the window, or throws {@link IllegalStateException} with GLFW's reason. */
  public Window(String title, int width, int height, int samples, boolean visible) {
    if (Platform.get() == Platform.LINUX
        && System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty()) {
      // GLFW would try Wayland first, whose library complains when there is no session.
      glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    }
    if (!glfwInit() && (visible || !startWithoutDisplay())) {
      throw failure("Cannot reach a display");
    }
    glfwWindowHint(GLFW_VISIBLE, visible ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHint(GLFW_SAMPLES, samples);
    handle = glfwCreateWindow(width, height, title, 0, 0);
    if (handle == 0) {
      throw failure("Cannot open a window");
    }
    int[] pixelsAcross = new int[1];
    int[] pixelsUp = new int[1];
    glfwGetFramebufferSize(handle, pixelsAcross, pixelsUp);
    resized(pixelsAcross[0], pixelsUp[0]);
    glfwSetFramebufferSizeCallback(handle, (window, w, h) -> resized(w, h));
    glfwMakeContextCurrent(handle);
    GL.createCapabilities();
  }

  public long handle() {
    return handle;
  }

  /** The framebuffer's width in pixels. */
  public int width() {
    return width;
  }

  /** The framebuffer's height in pixels. */
  public int height() {
    return height;
  }

  /** Shows the frame and takes in input. */
  public void endFrame() {
    glfwSwapBuffers(handle);
    glfwPollEvents();
  }

  @Override
  public void close() {
    Callbacks.glfwFreeCallbacks(handle);
    glfwDestroyWindow(handle);
    glfwTerminate();
  }

  /** GLFW's null platform has windows that nobody sees, which is enough for a screenshot. */
  private static boolean startWithoutDisplay() {
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_NULL);
    return glfwInit();
  }

  private void resized(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
  }

  private static IllegalStateException failure(String what) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer reason = stack.callocPointer(1);
      glfwGetError(reason);
      return new IllegalStateException(what + ": " + MemoryUtil.memUTF8Safe(reason.get(0)));
    }
  }
}
