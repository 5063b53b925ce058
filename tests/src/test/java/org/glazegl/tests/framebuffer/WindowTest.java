package org.glazegl.tests.framebuffer;

import static org.glazegl.tests.framebuffer.Targets.fill;
import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertDepth;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertRect;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.glazegl.tests.harness.Shapes.quad;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL11.GL_ACCUM;
import static org.lwjgl.opengl.GL11.GL_ACCUM_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_ADD;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11.GL_DRAW_BUFFER;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_LOAD;
import static org.lwjgl.opengl.GL11.GL_MULT;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_READ_BUFFER;
import static org.lwjgl.opengl.GL11.GL_RETURN;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.glAccum;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glClearAccum;
import static org.lwjgl.opengl.GL11.glColorMask;
import static org.lwjgl.opengl.GL11.glDrawBuffer;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glFinish;
import static org.lwjgl.opengl.GL11.glFlush;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glPopAttrib;
import static org.lwjgl.opengl.GL11.glPushAttrib;
import static org.lwjgl.opengl.GL11.glReadBuffer;
import static org.lwjgl.opengl.GL13.GL_SAMPLES;
import static org.lwjgl.opengl.GL13.GL_SAMPLE_COVERAGE;
import static org.lwjgl.opengl.GL13.glSampleCoverage;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.TestWindow;
import org.junit.jupiter.api.Test;

@GlContext
class WindowTest {
  @Test
  void theFrontBufferKeepsTheFrameThatWasSwapped(TestWindow window) {
    fill(0, 1, 0, 1);
    window.swap();
    fill(1, 0, 0, 1);
    glReadBuffer(GL_FRONT);
    assertViewport(0, 1, 0);
  }

  @Test
  void frontAndBackAreDrawnTogether() {
    glDrawBuffer(GL_FRONT_AND_BACK);
    fill(0, 0, 1, 1);
    quad(-1, -1, 0, 1, 0);
    glFlush();
    for (int buffer : new int[] {GL_FRONT, GL_BACK}) {
      glReadBuffer(buffer);
      assertPixel(0, 0, 1, 1, 1);
      assertPixel(31, 0, 0, 0, 1);
    }
  }

  @Test
  @GlContext(doubleBuffered = false)
  void aSingleBufferedWindowHasOnlyAFrontBuffer() {
    assertEquals(GL_FRONT, glGetInteger(GL_DRAW_BUFFER));
    assertError(GL_INVALID_OPERATION, () -> glDrawBuffer(GL_BACK));
    fullQuad();
    glFinish();
    assertViewport(1, 1, 1);
  }

  @Test
  @GlContext(samples = 2)
  void aMultisampledWindowIsResolvedWhenRead() {
    assertTrue(glGetInteger(GL_SAMPLES) >= 2);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_SAMPLE_COVERAGE);
    glSampleCoverage(0.5f, false);
    fullQuad();
    assertRect(3, 5, 2, 2, 0.5, 0.5, 0.5);
    assertDepth(3, 5, 0.5);
  }

  @Test
  void theAttributeStackRestoresTheChoiceOfBuffers() {
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_FRONT);
    glPopAttrib();
    assertEquals(GL_BACK, glGetInteger(GL_DRAW_BUFFER));
    assertEquals(GL_FRONT, glGetInteger(GL_READ_BUFFER));
  }

  @Test
  @GlContext(accumBits = 16)
  void theAccumulationBufferHoldsSignedSums() {
    glClearAccum(0.5f, -0.5f, 0, 0);
    glClear(GL_ACCUM_BUFFER_BIT);
    fill(0.4f, 1, 0.8f, 1);
    glAccum(GL_ACCUM, 0.5f);
    glAccum(GL_ADD, 0.1f);
    glAccum(GL_MULT, 0.5f);
    glColorMask(true, true, false, true);
    glAccum(GL_RETURN, 2);
    assertViewport(0.8, 0.1, 0.8, 0.6);
    glAccum(GL_LOAD, 0.5f);
    glAccum(GL_RETURN, 1);
    assertViewport(0.4, 0.05, 0.8, 0.3);
  }

  @Test
  void accumulatingNeedsAnAccumulationBuffer() {
    Targets.bindNew(GL_RGBA8, 0);
    assertError(GL_INVALID_OPERATION, () -> glAccum(GL_LOAD, 1));
  }
}
