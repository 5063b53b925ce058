package org.glazegl.tests.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.glFinish;
import static org.lwjgl.opengl.GL11.glRectf;
import static org.lwjgl.opengl.GL20.glGetUniformLocation;
import static org.lwjgl.opengl.GL20.glUniform4f;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.Programs;
import org.junit.jupiter.api.Test;

/** A frame that is like the last one needs no new memory. */
@GlContext
class SteadyFrameTest {
  private static final int FRAMES = 12;

  /** Four kilobytes a draw, so that each frame fills a megabyte of the uniform ring. */
  private static final int DRAWS = 256;

  @Test
  void aBlockThatNeverChangesDoesNotStopTheRingFromBeingReused() {
    int program =
        Programs.useProgram(
            "uniform vec4 shifts[256]; void main() { gl_Position = gl_Vertex + shifts[int(gl_Vertex.z)]; }",
            "uniform vec4 colour; void main() { gl_FragColor = colour; }");
    glUniform4f(glGetUniformLocation(program, "colour"), 0, 1, 0, 1);
    int location = glGetUniformLocation(program, "shifts[1]");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    drawFrames(location);
    long least = Long.MAX_VALUE;
    // The JVM itself may allocate once as it compiles; a leak would in every round.
    for (int round = 0; round < 3 && least > 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      drawFrames(location);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
    Pixels.assertPixel(0, 0, 0, 1, 0);
  }

  private static void drawFrames(int location) {
    for (int frame = 0; frame < FRAMES; frame++) {
      for (int draw = 0; draw < DRAWS; draw++) {
        glUniform4f(location, (float) draw, 0, 0, 0);
        glRectf(-1, -1, -0.9f, -0.9f);
      }
      glFinish();
    }
  }
}
