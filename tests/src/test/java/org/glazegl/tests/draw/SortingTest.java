package org.glazegl.tests.draw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL11.GL_ALWAYS;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11.GL_LESS;
import static org.lwjgl.opengl.GL11.GL_LINE_STRIP;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_PROJECTION;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_ZERO;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glBlendFunc;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glColor4f;
import static org.lwjgl.opengl.GL11.glDepthFunc;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glFrustum;
import static org.lwjgl.opengl.GL11.glLineWidth;
import static org.lwjgl.opengl.GL11.glLoadIdentity;
import static org.lwjgl.opengl.GL11.glMatrixMode;
import static org.lwjgl.opengl.GL11.glReadPixels;
import static org.lwjgl.opengl.GL11.glRotatef;
import static org.lwjgl.opengl.GL11.glTranslatef;
import static org.lwjgl.opengl.GL11.glVertex3f;
import static org.lwjgl.opengl.GL11.glViewport;
import static org.lwjgl.opengl.GL14.GL_DEPTH_COMPONENT24;
import static org.lwjgl.opengl.GL15.GL_QUERY_RESULT;
import static org.lwjgl.opengl.GL15.GL_SAMPLES_PASSED;
import static org.lwjgl.opengl.GL15.glBeginQuery;
import static org.lwjgl.opengl.GL15.glEndQuery;
import static org.lwjgl.opengl.GL15.glGenQueries;
import static org.lwjgl.opengl.GL15.glGetQueryObjecti;
import static org.lwjgl.opengl.GL20.glGetUniformLocation;
import static org.lwjgl.opengl.GL20.glUniform2f;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL30.*;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30.glGenFramebuffers;
import static org.lwjgl.opengl.GL30.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30.glRenderbufferStorage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.glazegl.tests.harness.Programs;
import org.glazegl.tests.harness.TestWindow;

/**
 * Draws that are gathered by their state still reach every pixel in the order that they were given.
 */
class SortingTest {
  private static final int SIZE = 160;
  private static final int FRAMES = 6;
  private static final int DRAWS = 700;

  /** The first can be followed on the host; the others move the position where it cannot be. */
  private static final String[] POSITIONS = {
    "vec4 p = gl_Vertex; p.xy += shift; p.yx = -p.xy / (2.0 - shift.x); gl_Position = p * gl_ModelViewProjectionMatrixTranspose;",
    "gl_Position = ftransform(); if (shift.x > 0.0) gl_Position.x = -gl_Position.x;",
    "vec4 p = ftransform(); mirror(p); gl_Position = p;",
    "gl_Position = ftransform(); if (shift.y > 0.0) return; gl_Position.y = -gl_Position.y;"
  };

  @Property(tries = 2, seed = "2004", shrinking = ShrinkingMode.OFF)
  void drawsThatKeepChangingStateGiveThePictureThatTheyWouldInOrder(@ForAll long seed) {
    int[][] sorted = render(seed);
    assertArrayEquals(Unmerged.run(() -> render(seed)), sorted);
    assertTrue(
        Arrays.stream(sorted[FRAMES - 1]).distinct().count() > 300, "the picture is not blank");
  }

  /** The pixels of each frame, followed by the samples that passed in it. */
  private static int[][] render(long seed) {
    try (TestWindow unused = TestWindow.open()) {
      attachRenderbuffers();
      int[] programs = new int[POSITIONS.length];
      Arrays.setAll(programs, i -> program(POSITIONS[i]));
      glMatrixMode(GL_PROJECTION);
      glFrustum(-0.25, 0.25, -0.25, 0.25, 0.5, 4);
      glMatrixMode(GL_MODELVIEW);
      glEnable(GL_DEPTH_TEST);
      glEnable(GL_BLEND);
      glLineWidth(5);
      Random random = new Random(seed);
      int query = glGenQueries();
      int[][] frames = new int[FRAMES][SIZE * SIZE + 1];
      for (int[] frame : frames) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        for (int i = 0; i < DRAWS; i++) {
          if (i == DRAWS / 2) {
            glBeginQuery(GL_SAMPLES_PASSED, query);
          }
          changeState(random, programs);
          draw(random);
        }
        glEndQuery(GL_SAMPLES_PASSED);
        glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, frame);
        frame[SIZE * SIZE] = glGetQueryObjecti(query, GL_QUERY_RESULT);
      }
      return frames;
    }
  }

  private static void attachRenderbuffers() {
    glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
    for (int attachment : new int[] {GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT}) {
      int renderbuffer = glGenRenderbuffers();
      glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
      glRenderbufferStorage(
          GL_RENDERBUFFER,
          attachment == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT24 : GL_RGBA8,
          SIZE,
          SIZE);
      glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
    }
    glViewport(0, 0, SIZE, SIZE);
  }

  private static int program(String position) {
    return Programs.useProgram(
        "uniform vec2 shift; void mirror(inout vec4 p) { p.xy = p.yx; } void main() { gl_FrontColor = gl_Color; "
            + position
            + " }",
        null);
  }

  private static void changeState(Random random, int[] programs) {
    int program =
        random.nextInt(30) == 0
            ? programs[random.nextInt(programs.length)]
            : random.nextBoolean() ? programs[0] : 0;
    glUseProgram(program);
    if (program != 0) {
      glUniform2f(
          glGetUniformLocation(program, "shift"),
          random.nextFloat(-0.3f, 0.3f),
          random.nextFloat(-0.3f, 0.3f));
    }
    glBlendFunc(GL_SRC_ALPHA, random.nextBoolean() ? GL_ONE_MINUS_SRC_ALPHA : GL_ZERO);
    glDepthFunc(random.nextInt(4) == 0 ? GL_LESS : GL_ALWAYS);
    if (random.nextInt(400) == 0) {
      glViewport(random.nextInt(20), 0, SIZE - random.nextInt(20), SIZE);
    }
    glLoadIdentity();
    glTranslatef(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-3, -1.5f));
    glRotatef(random.nextFloat(360), 0.3f, 0.2f, 1);
    glColor4f(
        random.nextFloat(), random.nextFloat(), random.nextFloat(), random.nextFloat(0.3f, 0.9f));
  }

  /** Mostly small triangles; now and then wide lines, or a sliver that ends behind the eye. */
  private static void draw(Random random) {
    int kind = random.nextInt(60);
    glBegin(kind == 0 ? GL_LINE_STRIP : GL_TRIANGLES);
    for (int corner = 0; corner < 3; corner++) {
      glVertex3f(
          random.nextFloat(-0.1f, 0.1f),
          random.nextFloat(-0.1f, 0.1f),
          kind == 1 && corner == 0 ? 5 : 0);
    }
    glEnd();
  }
}
