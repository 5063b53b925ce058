package org.glazegl.tests.agent;

import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL43.*;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.TestWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWErrorCallback;

/** GLFW's context API behaves under the agent as GLFW documents it. */
@GlContext
class GlfwTest {
  private static final double EVENT_WAIT_SECONDS = 0.1;
  private static final int EVENT_WAITS = 100;

  @Test
  @GlContext(version = 33, core = true, forwardCompatible = true, debug = true)
  void attributesDescribeTheContextThatTheHintsAskedFor(TestWindow window) {
    long handle = window.handle();
    assertEquals(GLFW_OPENGL_API, glfwGetWindowAttrib(handle, GLFW_CLIENT_API));
    assertEquals(
        glGetInteger(GL_MAJOR_VERSION), glfwGetWindowAttrib(handle, GLFW_CONTEXT_VERSION_MAJOR));
    assertEquals(
        glGetInteger(GL_MINOR_VERSION), glfwGetWindowAttrib(handle, GLFW_CONTEXT_VERSION_MINOR));
    assertEquals(GLFW_OPENGL_CORE_PROFILE, glfwGetWindowAttrib(handle, GLFW_OPENGL_PROFILE));
    assertEquals(GLFW_TRUE, glfwGetWindowAttrib(handle, GLFW_OPENGL_FORWARD_COMPAT));
    assertEquals(GLFW_TRUE, glfwGetWindowAttrib(handle, GLFW_OPENGL_DEBUG_CONTEXT));
    assertEquals(GLFW_FALSE, glfwGetWindowAttrib(handle, GLFW_VISIBLE));
    assertEquals(GL_CONTEXT_CORE_PROFILE_BIT, glGetInteger(GL_CONTEXT_PROFILE_MASK));
    assertEquals(
        GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT | GL_CONTEXT_FLAG_DEBUG_BIT,
        glGetInteger(GL_CONTEXT_FLAGS));
  }

  @Test
  @GlContext(samples = 2, alphaBits = 0, depthBits = 16, stencilBits = 0, accumBits = 8)
  void theFramebufferIsTheNearestToTheHints() {
    assertTrue(glGetInteger(GL_SAMPLES) >= 2);
    assertEquals(0, glGetInteger(GL_ALPHA_BITS));
    assertTrue(glGetInteger(GL_DEPTH_BITS) >= 16);
    assertEquals(0, glGetInteger(GL_STENCIL_BITS));
    assertTrue(glGetInteger(GL_ACCUM_RED_BITS) >= 8);
  }

  @Test
  @GlContext(samples = 256)
  void moreSamplesThanTheDeviceHasAreNoFailure() {
    assertTrue(glGetInteger(GL_SAMPLES) > 1);
    assertViewport(0, 0, 0, 0);
  }

  static int[][] refusals() {
    return new int[][] {
      {GLFW_CONTEXT_VERSION_MAJOR, 9, GLFW_VERSION_UNAVAILABLE},
      {GLFW_CONTEXT_VERSION_MINOR, 6, GLFW_INVALID_VALUE},
      {GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE, GLFW_INVALID_VALUE},
      {GLFW_OPENGL_PROFILE, 7, GLFW_INVALID_ENUM},
      {GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE, GLFW_INVALID_VALUE},
      {GLFW_CLIENT_API, GLFW_OPENGL_ES_API, GLFW_API_UNAVAILABLE},
      {GLFW_STEREO, GLFW_TRUE, GLFW_FORMAT_UNAVAILABLE}
    };
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aHintThatCannotBeMetIsAnErrorAndNoWindow(int[] hintValueError, TestWindow window) {
    List<Integer> reported = new ArrayList<>();
    glfwSetErrorCallback(
        (code, text) -> reported.add(GLFWErrorCallback.getDescription(text).isEmpty() ? 0 : code));
    TestWindow.resetHints();
    glfwWindowHint(hintValueError[0], hintValueError[1]);
    long refused = glfwCreateWindow(8, 8, "", 0, 0);
    glfwSetErrorCallback(null).free();

    assertEquals(0, refused);
    assertEquals(List.of(hintValueError[2]), reported);
    assertEquals(hintValueError[2], glfwGetError(null));
    assertEquals(GLFW_NO_ERROR, glfwGetError(null));
    assertEquals(window.handle(), glfwGetCurrentContext());
  }

  @Test
  void aWindowWithNoApiIsLeftToGlfw() {
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    long plain = glfwCreateWindow(8, 8, "", 0, 0);
    assertEquals(GLFW_NO_API, glfwGetWindowAttrib(plain, GLFW_CLIENT_API));
    glfwSwapBuffers(plain);
    assertEquals(GLFW_NO_WINDOW_CONTEXT, glfwGetError(null));
    glfwDestroyWindow(plain);
  }

  @Test
  void extensionsAndAddressesAreThoseOfTheCurrentContext() {
    assertTrue(glfwExtensionSupported("GL_ARB_vertex_buffer_object"));
    assertFalse(glfwExtensionSupported("GL_ARB_vertex_buffer"));
    assertNotEquals(0, glfwGetProcAddress("glClear"));

    glfwMakeContextCurrent(0);
    assertEquals(0, glfwGetCurrentContext());
    assertFalse(glfwExtensionSupported("GL_ARB_vertex_buffer_object"));
    assertEquals(GLFW_NO_CURRENT_CONTEXT, glfwGetError(null));
  }

  @Test
  void aProbeWindowComesAndGoesBesideTheRealOne(TestWindow window) {
    clear(0, 1, 0);
    try (TestWindow probe = TestWindow.open()) {
      clear(1, 0, 0);
      probe.swap();
    }
    assertEquals(0, glfwGetCurrentContext());
    window.makeCurrent();
    assertViewport(0, 1, 0);
  }

  @Test
  void theFramebufferFollowsTheWindowAndTheGameStillHearsOfIt(TestWindow window) {
    int[] heard = new int[2];
    assertNull(
        glfwSetFramebufferSizeCallback(
            window.handle(),
            (handle, width, height) -> {
              heard[0] = width;
              heard[1] = height;
            }));
    glfwShowWindow(window.handle());
    for (int size : new int[] {90, 20, 150}) {
      glfwSwapInterval(size % 20 / 10);
      glfwSetWindowSize(window.handle(), size, size + 1);
      for (int i = 0; i < EVENT_WAITS && heard[0] != size; i++) {
        glfwWaitEventsTimeout(EVENT_WAIT_SECONDS);
      }
      assertEquals(size + 1, heard[1]);
      glViewport(0, 0, size, size + 1);
      clear(0, 0, 1);
      assertPixel(size - 1, size, 0, 0, 1);
      window.swap();
    }
    Callbacks.glfwFreeCallbacks(window.handle());
    assertNull(glfwSetFramebufferSizeCallback(window.handle(), null));
  }

  private static void clear(float red, float green, float blue) {
    glClearColor(red, green, blue, 1);
    glClear(GL_COLOR_BUFFER_BIT);
  }
}
