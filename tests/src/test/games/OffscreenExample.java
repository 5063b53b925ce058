import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lwjgl.opengl.GL33.*;

import org.glazegl.OffscreenContext;
import org.junit.jupiter.api.Test;

/** JUnit tests of GL code, as someone would write them for a machine with no display. */
public final class OffscreenExample {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;

  @Test
  void theBannerCoversTheTopHalf() {
    try (OffscreenContext context = OffscreenContext.compatibility(4, 4)) {
      context.makeCurrent();
      glClearColor(0, 0, 1, 1);
      glClear(GL_COLOR_BUFFER_BIT);
      glColor3f(1, 0, 0);
      glRectf(-1, 0, 1, 1);

      int[] pixels = context.readPixels();
      assertEquals(RED, pixels[0]);
      assertEquals(BLUE, pixels[pixels.length - 1]);
    }
  }

  @Test
  void readingTheFrameLeavesStateAlone() {
    try (OffscreenContext context = OffscreenContext.core(4, 4)) {
      context.makeCurrent();
      assertEquals(GL_CONTEXT_CORE_PROFILE_BIT, glGetInteger(GL_CONTEXT_PROFILE_MASK));
      glClearColor(0, 0, 1, 1);
      glClear(GL_COLOR_BUFFER_BIT);
      int framebuffer = glGenFramebuffers();
      glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
      glPixelStorei(GL_PACK_SKIP_ROWS, 9);

      assertEquals(BLUE, context.readPixels()[0]);
      assertEquals(framebuffer, glGetInteger(GL_READ_FRAMEBUFFER_BINDING));
      assertEquals(GL_NO_ERROR, glGetError());
    }
  }

  @Test
  void misuseIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> OffscreenContext.core(0, 4));
    OffscreenContext context = OffscreenContext.core(4, 4);
    assertThrows(IllegalStateException.class, context::readPixels);
    context.close();
    context.close();
    assertThrows(IllegalStateException.class, context::makeCurrent);
  }

  public static void main(String[] arguments) {
    OffscreenExample tests = new OffscreenExample();
    tests.theBannerCoversTheTopHalf();
    tests.readingTheFrameLeavesStateAlone();
    tests.misuseIsRefused();
  }
}
