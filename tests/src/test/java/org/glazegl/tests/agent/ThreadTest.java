package org.glazegl.tests.agent;

import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL11.*;

import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.glazegl.tests.harness.Complaints;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Shapes;
import org.glazegl.tests.harness.TestWindow;
import org.junit.jupiter.api.Test;

/** Contexts are shared and handed between threads as games do it. */
@GlContext
class ThreadTest {
  @Test
  void aLoaderThreadFillsTexturesWhileTheWindowDraws(TestWindow window) throws Exception {
    try (TestWindow loader = window.openShared()) {
      window.makeCurrent();
      Future<Integer> loading =
          onAnotherThread(
              () -> {
                loader.makeCurrent();
                int texture = 0;
                for (int i = 1; i <= 50; i++) {
                  texture = glGenTextures();
                  glBindTexture(GL_TEXTURE_2D, texture);
                  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
                  glTexImage2D(
                      GL_TEXTURE_2D,
                      0,
                      GL_RGBA8,
                      1,
                      1,
                      0,
                      GL_RGB,
                      GL_FLOAT,
                      new float[] {0, i / 50f, 1});
                  glFlush();
                }
                glFinish();
                glfwMakeContextCurrent(0);
                return texture;
              });
      while (!loading.isDone()) {
        Shapes.fullQuad();
        window.swap();
      }
      glEnable(GL_TEXTURE_2D);
      glBindTexture(GL_TEXTURE_2D, loading.get());
      Shapes.fullQuad();
      assertViewport(0, 1, 1);
    }
  }

  @Test
  void windowsThatDoNotShareHaveTheirOwnObjects() {
    int list = glGenLists(1);
    try (TestWindow other = TestWindow.open()) {
      assertEquals(other.handle(), glfwGetCurrentContext());
      assertFalse(glIsList(list));
    }
  }

  @Test
  void aWindowIsHandedToAnotherThreadAndBack(TestWindow window) throws Exception {
    glColor3f(1, 0, 1);
    glfwMakeContextCurrent(0);
    onAnotherThread(
            () -> {
              window.makeCurrent();
              window.swap();
              Shapes.fullQuad();
              glfwMakeContextCurrent(0);
              return 0;
            })
        .get();
    window.makeCurrent();
    assertViewport(1, 0, 1);
  }

  @Test
  void aContextCannotBeTakenFromTheThreadThatHasIt(TestWindow window) throws Exception {
    Future<Integer> error =
        onAnotherThread(
            () -> {
              glfwMakeContextCurrent(window.handle());
              assertEquals(0, glfwGetCurrentContext());
              return glfwGetError(null);
            });
    assertEquals(GLFW_PLATFORM_ERROR, error.get());
  }

  @Test
  void callsFromAThreadWithNoContextAreIgnoredAndReportedAtMostOnce() throws Exception {
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    Future<Integer> finalizer =
        onAnotherThread(
            () -> {
              glDeleteTextures(texture);
              glDeleteTextures(new int[] {texture});
              return glGenLists(1);
            });
    assertEquals(0, finalizer.get());
    assertTrue(glIsTexture(texture));
    assertTrue(Complaints.takeStandardError().lines().count() <= 1);
  }

  private static <T> Future<T> onAnotherThread(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(task).start();
    return task;
  }
}
