package org.glazegl.tests.draw;

import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glReadBuffer;
import static org.lwjgl.opengl.GL11.glScissor;

import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.Shapes;
import org.glazegl.tests.harness.TestWindow;
import org.junit.jupiter.api.Test;

/** The overlay is added on the way to the window, where the program cannot see it. */
class OverlayTest {
  @Test
  void readBacksAndStateAreUntouched() {
    System.setProperty("glaze.hud", "1");
    try (TestWindow window = TestWindow.open()) {
      glColor3f(0, 1, 0);
      glEnable(GL_SCISSOR_TEST);
      glScissor(0, 16, 16, 16);
      for (int frame = 0; frame < 2; frame++) {
        Shapes.fullQuad();
        window.swap();
      }
      glReadBuffer(GL_FRONT);
      Pixels.assertRect(0, 16, 16, 16, 0, 1, 0);
      glReadBuffer(GL_BACK);
      glColor3f(0, 0, 1);
      Shapes.fullQuad();
      Pixels.assertRect(0, 16, 16, 16, 0, 0, 1);
      Pixels.assertRect(16, 0, 16, 32, 0, 0, 0);
    } finally {
      System.clearProperty("glaze.hud");
    }
  }
}
