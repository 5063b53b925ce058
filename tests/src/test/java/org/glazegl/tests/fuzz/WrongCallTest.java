package org.glazegl.tests.fuzz;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL11.GL_COLOR;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_RED_SCALE;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glClearColor;
import static org.lwjgl.opengl.GL11.glCopyPixels;
import static org.lwjgl.opengl.GL11.glPixelTransferf;

import java.util.Collections;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.TestWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * No call, however wrong, throws, crashes, makes invalid Vulkan or changes state when it is
 * refused. For a longer run set FUZZ_SEED and FUZZ_ROUNDS; FUZZ_TRACE prints each call before it is
 * made.
 */
class WrongCallTest {
  private static final int CALLS_PER_ROUND = 6000;

  @Test
  @GlContext
  void aCopyFarLargerThanTheFramebufferTakesOnlyWhatIsThere() {
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glPixelTransferf(GL_RED_SCALE, 0);
    glCopyPixels(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE, GL_COLOR);
    glPixelTransferf(GL_RED_SCALE, 1);
    Pixels.assertViewport(0, 1, 1);
  }

  @Test
  @GlContext(version = 43, debug = true, accumBits = 16)
  void theCompatibilityProfileSurvives(TestWindow window) throws Exception {
    fuzz(window);
  }

  @Test
  @GlContext(version = 43, core = true, debug = true)
  void theCoreProfileSurvives(TestWindow window) throws Exception {
    fuzz(window);
  }

  private static void fuzz(TestWindow like) throws Exception {
    try (Fuzzer fuzzer = new Fuzzer(setting("FUZZ_SEED", 1))) {
      Executable round =
          () -> {
            try (TestWindow window = like.openSeparate()) {
              fuzzer.run(CALLS_PER_ROUND);
              window.swap();
            }
          };
      assertAll(Collections.nCopies(setting("FUZZ_ROUNDS", 2), round));
      System.out.printf(
          "%d calls; %d of %d commands got past validation%n",
          fuzzer.callCount(), fuzzer.passedCount(), fuzzer.commandCount());

      if (System.getenv("FUZZ_ROUNDS") != null) {
        System.out.println("Always refused: " + fuzzer.neverPassed());
      }
      assertTrue(
          fuzzer.passedCount() > fuzzer.commandCount() / 8, "Too few commands got past validation");
    }
  }

  private static int setting(String name, int otherwise) {
    String value = System.getenv(name);
    return value == null ? otherwise : Integer.parseInt(value);
  }
}
