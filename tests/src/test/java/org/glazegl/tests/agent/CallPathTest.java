package org.glazegl.tests.agent;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL43.*;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.glazegl.tests.harness.Complaints;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLDebugMessageCallback;
import org.lwjgl.opengl.NVPathRendering;
import org.lwjgl.system.JNI;

/** What happens between the game's call and Glaze's entry point. */
@GlContext
class CallPathTest {
  @Test
  void aCommandThatGlazeLacksSetsAnErrorAndIsReportedOnce() {
    assertError(GL_INVALID_OPERATION, () -> assertEquals(0, NVPathRendering.glGenPathsNV(1)));
    assertError(GL_INVALID_OPERATION, () -> NVPathRendering.glGenPathsNV(1));
    assertError(GL_INVALID_OPERATION, () -> NVPathRendering.glPathDashArrayNV(1, new float[2]));
    String log = Complaints.takeStandardError();
    assertEquals(1, log.lines().filter(line -> line.contains("glGenPathsNV")).count(), log);
    assertEquals(0, GLFW.glfwGetProcAddress("glGenPathsNV"));
  }

  @Test
  void callsThroughAnAddressAndFromJavaReachOneContextInOrder() {
    long lineWidth = GL.getFunctionProvider().getFunctionAddress("glLineWidth");
    long isEnabled = GLFW.glfwGetProcAddress("glIsEnabled");
    JNI.callV(3f, lineWidth);
    assertEquals(3, glGetFloat(GL_LINE_WIDTH));
    glEnable(GL_FOG);
    assertTrue(JNI.callZ(GL_FOG, isEnabled));
  }

  @Test
  @GlContext(debug = true)
  void aDebugCallbackMayPassArraysInTheMiddleOfACallThatDoes() {
    List<String> messages = new ArrayList<>();
    int[] viewport = new int[4];
    try (GLDebugMessageCallback callback =
        GLDebugMessageCallback.create(
            (source, type, id, severity, length, message, user) -> {
              messages.add(GLDebugMessageCallback.getMessage(length, message));
              glGetIntegerv(GL_VIEWPORT, viewport);
            })) {
      glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
      glDebugMessageCallback(callback, 0);
      int[] untouched = {5, 6, 7, 8};
      glGetLightiv(GL_LIGHT0, GL_TEXTURE_2D, untouched);
      glDebugMessageCallback(null, 0);
      assertArrayEquals(new int[] {5, 6, 7, 8}, untouched);
    }
    assertError(GL_INVALID_ENUM);
    assertEquals(GlContext.SIZE, viewport[2]);
    assertEquals(1, messages.size());
    assertTrue(messages.get(0).contains("glGetLightiv"), messages.get(0));
  }

  @Test
  void arrayOverloadsAllocateNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    float[] colour = {1, 0, 0, 1};
    int calls = 2000;
    long allocated = 0;
    // The first round links the calls, and lets the JDK specialise their method handles.
    for (int round = 0; round < 2; round++) {
      allocated = -threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < calls; i++) {
        glColor4fv(colour);
        glGetFloatv(GL_CURRENT_COLOR, colour);
      }
      allocated += threads.getCurrentThreadAllocatedBytes();
    }
    assertTrue(allocated < calls, allocated + " bytes");
  }
}
