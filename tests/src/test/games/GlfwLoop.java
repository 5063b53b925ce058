import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL11.*;

import java.nio.ByteBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWErrorCallback;
import org.lwjgl.opengl.GL;

/** The window and main loop of the games that use LWJGL 3 without an engine. */
final class GlfwLoop {
  static final int NO_WINDOW_STATUS = 3;

  private static final int FRAMES = 4;

  private GlfwLoop() {}

  /** Opens a window with a current context, in the core profile from 3.2 on. */
  static long open(int major, int minor) {
    glfwSetErrorCallback(
        (code, text) ->
            System.out.printf("GLFW error %x: %s%n", code, GLFWErrorCallback.getDescription(text)));
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, major);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, minor);
    if (10 * major + minor >= 32) {
      glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    }
    long window = glfwCreateWindow(Snapshot.WIDTH, Snapshot.HEIGHT, "game", 0, 0);
    if (window == 0) {
      System.exit(NO_WINDOW_STATUS);
    }
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    GL.createCapabilities();
    return window;
  }

  /** Shows a few frames, saves the last, and ends GLFW. */
  static void run(long window, Runnable frame) {
    ByteBuffer pixels = Snapshot.newPixels();
    for (int i = 0; i < FRAMES; i++) {
      glfwPollEvents();
      glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
      frame.run();
      glReadPixels(0, 0, Snapshot.WIDTH, Snapshot.HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
      glfwSwapBuffers(window);
    }
    if (glGetError() != GL_NO_ERROR) {
      throw new IllegalStateException("A GL call failed");
    }
    Snapshot.save(pixels, glGetString(GL_RENDERER));
    Callbacks.glfwFreeCallbacks(window);
    glfwTerminate();
  }
}
