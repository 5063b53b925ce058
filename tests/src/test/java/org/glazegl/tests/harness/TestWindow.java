package org.glazegl.tests.harness;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL11.*;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_RENDERER;
import static org.lwjgl.opengl.GL11.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glFinish;
import static org.lwjgl.opengl.GL11.glGetError;
import static org.lwjgl.opengl.GL11.glGetString;

import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A hidden GLFW window and its context. Closing it checks for GL errors and invalid Vulkan. */
@GlContext
public final class TestWindow implements AutoCloseable {
  /** Set to check the tests' own expectations against the system's GL driver. */
  private static final boolean ON_PEER = Boolean.getBoolean("tests.peer");

  private final GlContext request;
  private final long handle;
  private final GLCapabilities capabilities;

  private TestWindow(GlContext request, long share) {
    this.request = request;
    resetHints();
    applyHints(request);
    handle = glfwCreateWindow(request.width(), request.height(), "Glaze test", 0, share);
    if (handle == 0) {
      String cause = takeGlfwError();
      Poses.assumeVersionEarned(cause);
      fail("No window: " + cause);
    }
    glfwMakeContextCurrent(handle);
    capabilities = GL.createCapabilities();
    String renderer = glGetString(GL_RENDERER);
    assertTrue(ON_PEER || renderer.startsWith("Glaze"), "Not under the agent: " + renderer);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  }

  /** Opens a default window and makes it current, for property tests and second contexts. */
  public static TestWindow open() {
    return open(TestWindow.class.getAnnotation(GlContext.class));
  }

  static TestWindow open(GlContext request) {
    return new TestWindow(request, 0);
  }

  /** Opens a window like this one that shares its objects, and makes that one current. */
  public TestWindow openShared() {
    return new TestWindow(request, handle);
  }

  /** Opens a window like this one that shares nothing, and makes that one current. */
  public TestWindow openSeparate() {
    return open(request);
  }

  /** Starts GLFW if need be, and leaves the default hints, but for a hidden window. */
  public static void resetHints() {
    assertTrue(ON_PEER || "1".equals(System.getenv("GLAZE_VALIDATE")), "Set GLAZE_VALIDATE=1");
    Complaints.listen();
    if (!glfwInit()) {
      fail("GLFW cannot start: " + takeGlfwError());
    }
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
  }

  public long handle() {
    return handle;
  }

  public void makeCurrent() {
    glfwMakeContextCurrent(handle);
    GL.setCapabilities(capabilities);
  }

  public void swap() {
    glfwSwapBuffers(handle);
  }

  /** Leaves no context current on this thread. */
  @Override
  public void close() {
    makeCurrent();
    int error = glGetError();
    glFinish();
    glfwDestroyWindow(handle);
    GL.setCapabilities(null);
    assertAll(
        () -> assertEquals("GL_NO_ERROR", GlErrors.name(error), "The test left an error unread"),
        () -> assertEquals("", Complaints.in(Complaints.takeStandardError())));
  }

  private static void applyHints(GlContext request) {
    int version = request.core() ? Math.max(request.version(), 32) : request.version();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, version / 10);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, version % 10);
    if (version >= 32) {
      glfwWindowHint(
          GLFW_OPENGL_PROFILE,
          request.core() ? GLFW_OPENGL_CORE_PROFILE : GLFW_OPENGL_COMPAT_PROFILE);
    }
    flag(GLFW_OPENGL_FORWARD_COMPAT, request.forwardCompatible());
    flag(GLFW_OPENGL_DEBUG_CONTEXT, request.debug());
    flag(GLFW_SRGB_CAPABLE, request.srgb());
    flag(GLFW_DOUBLEBUFFER, request.doubleBuffered());
    glfwWindowHint(GLFW_SAMPLES, request.samples());
    glfwWindowHint(GLFW_ALPHA_BITS, request.alphaBits());
    glfwWindowHint(GLFW_DEPTH_BITS, request.depthBits());
    glfwWindowHint(GLFW_STENCIL_BITS, request.stencilBits());
    for (int channel = GLFW_ACCUM_RED_BITS; channel <= GLFW_ACCUM_ALPHA_BITS; channel++) {
      glfwWindowHint(channel, request.accumBits());
    }
  }

  private static void flag(int hint, boolean value) {
    glfwWindowHint(hint, value ? GLFW_TRUE : GLFW_FALSE);
  }

  private static String takeGlfwError() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      glfwGetError(description);
      return String.valueOf(MemoryUtil.memUTF8Safe(description.get(0)));
    }
  }
}
