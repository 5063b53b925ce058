package org.glazegl.tests.fixed;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.glazegl.tests.harness.Shapes.quad;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_CULL_FACE;
import static org.lwjgl.opengl.GL11.GL_FEEDBACK_BUFFER_POINTER;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_MAX_NAME_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.GL_SELECT;
import static org.lwjgl.opengl.GL11.GL_SELECTION_BUFFER_POINTER;
import static org.lwjgl.opengl.GL11.GL_STACK_OVERFLOW;
import static org.lwjgl.opengl.GL11.GL_STACK_UNDERFLOW;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glCullFace;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glGetPointer;
import static org.lwjgl.opengl.GL11.glLoadName;
import static org.lwjgl.opengl.GL11.glPopName;
import static org.lwjgl.opengl.GL11.glPushName;
import static org.lwjgl.opengl.GL11.glRasterPos3f;
import static org.lwjgl.opengl.GL11.glRenderMode;
import static org.lwjgl.opengl.GL11.glSelectBuffer;
import static org.lwjgl.opengl.GL11.glVertex3f;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.nio.IntBuffer;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext
class SelectionTest {
  private final IntBuffer hits = BufferUtils.createIntBuffer(32);

  private double depth(int index) {
    return (double) Integer.toUnsignedLong(hits.get(index)) / 0xFFFFFFFFL;
  }

  @Test
  void aRecordHoldsTheNamesAndTheDepthsOfWhatWasHit() {
    glSelectBuffer(hits);
    glRenderMode(GL_SELECT);
    glPushName(7);
    glPushName(1);
    quad(-1, -1, 1, 1, 0.5);
    quad(-9, -9, 9, 9, -0.5);
    glLoadName(2);
    quad(2, 2, 3, 3, 0);
    glPopName();
    glRasterPos3f(0, 0, 1);
    assertEquals(2, glRenderMode(GL_RENDER));
    assertArrayEquals(
        new int[] {2, 7, 1, 1, 7},
        new int[] {hits.get(0), hits.get(3), hits.get(4), hits.get(5), hits.get(8)});
    assertArrayEquals(
        new double[] {0.25, 0.75, 1, 1},
        new double[] {depth(1), depth(2), depth(6), depth(7)},
        1e-6);
    assertViewport(0, 0, 0);
  }

  @Test
  void theLentBuffersCanBeAskedFor() {
    glSelectBuffer(hits);
    assertEquals(memAddress(hits), glGetPointer(GL_SELECTION_BUFFER_POINTER));
    assertEquals(0, glGetPointer(GL_FEEDBACK_BUFFER_POINTER));
  }

  @Test
  void depthsAreThoseOfTheClippedPrimitive() {
    glSelectBuffer(hits);
    glRenderMode(GL_SELECT);
    glBegin(GL_LINES);
    glVertex3f(-2, 0, -1);
    glVertex3f(2, 0, 1);
    glEnd();
    assertEquals(1, glRenderMode(GL_RENDER));
    assertArrayEquals(new double[] {0.25, 0.75}, new double[] {depth(1), depth(2)}, 1e-6);
  }

  @Test
  void culledPolygonsAreNotHit() {
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT);
    glSelectBuffer(hits);
    glRenderMode(GL_SELECT);
    fullQuad();
    assertEquals(0, glRenderMode(GL_RENDER));
  }

  @Test
  void theNameStackHasLimitsOnlyWhileSelecting() {
    glPopName();
    assertError(GL_INVALID_OPERATION, () -> glRenderMode(GL_SELECT));
    glSelectBuffer(hits.slice(0, 4));
    glRenderMode(GL_SELECT);
    assertError(GL_STACK_UNDERFLOW, () -> glPopName());
    assertError(GL_INVALID_OPERATION, () -> glLoadName(1));
    for (int i = glGetInteger(GL_MAX_NAME_STACK_DEPTH); i > 0; i--) {
      glPushName(i);
    }
    assertError(GL_STACK_OVERFLOW, () -> glPushName(0));
    fullQuad();
    assertEquals(-1, glRenderMode(GL_RENDER));
    assertEquals(0, hits.get(4));
  }
}
