package org.glazegl.tests.draw;

import static org.lwjgl.opengl.GL20.*;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.Programs;
import org.junit.jupiter.api.Test;

/** In time, a shader that branches on a uniform gets a variant for each of its values. */
class ModeUniformTest {
  /** The last two have no variant of their own. */
  private static final int[] MODES = {0, 1, 2, 9, 15, -1};

  private static final int FRAMES = 40;

  @Test
  @GlContext
  void everyValueTakesItsOwnBranch() {
    drawFrames(1);
  }

  @Test
  @GlContext
  void alsoWhenTheUniformsTravelWithMergedDraws() {
    drawFrames(50);
  }

  private static void drawFrames(int drawsOfEach) {
    int program =
        Programs.useProgram(
            "void main() { gl_Position = gl_Vertex; }",
            """
        uniform int mode;
        uniform float blue;
        uniform float greens[2];
        float costly(float x) { return %s x; }
        void main() {
          gl_FragColor = vec4(0, 0, blue, 1);
          if (mode == 1) gl_FragColor.r = step(-100.0, costly(gl_FragCoord.x));
          else if (mode == 0) gl_FragColor.g = 1.0 - greens[mode];
          else gl_FragColor.r = float(mode + 1) / 16.0;
        }
        """
                .formatted("sin(x) + ".repeat(40)));
    int mode = glGetUniformLocation(program, "mode");
    int blue = glGetUniformLocation(program, "blue");
    glViewport(0, 0, MODES.length, 1);
    for (int frame = 0; frame < FRAMES; frame++) {
      glUniform1f(blue, (float) (frame % 2));
      for (int draw = 0; draw < drawsOfEach * MODES.length; draw++) {
        int column = draw % MODES.length;
        glUniform1i(mode, MODES[column]);
        glRectf(2f * column / MODES.length - 1, -1, 2f * (column + 1) / MODES.length - 1, 1);
      }
      for (int column = 0; column < MODES.length; column++) {
        int value = MODES[column];
        float red = value == 1 ? 1 : value == 0 ? 0 : (value + 1) / 16f;
        Pixels.assertRect(column, 0, 1, 1, red, value == 0 ? 1 : 0, (float) (frame % 2));
      }
    }
  }
}
