package org.glazegl.tests.framebuffer;

import static org.glazegl.tests.framebuffer.Targets.SIZE;
import static org.glazegl.tests.framebuffer.Targets.attach;
import static org.glazegl.tests.framebuffer.Targets.bindNew;
import static org.glazegl.tests.framebuffer.Targets.blitFrom;
import static org.glazegl.tests.framebuffer.Targets.fill;
import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertDepth;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertRect;
import static org.glazegl.tests.harness.Pixels.assertStencil;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Pixels.countPixels;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.glazegl.tests.harness.Shapes.quad;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGB10_A2;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glDrawPixels;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL13.GL_SAMPLES;
import static org.lwjgl.opengl.GL15.GL_QUERY_RESULT;
import static org.lwjgl.opengl.GL15.GL_SAMPLES_PASSED;
import static org.lwjgl.opengl.GL15.glBeginQuery;
import static org.lwjgl.opengl.GL15.glEndQuery;
import static org.lwjgl.opengl.GL15.glGenQueries;
import static org.lwjgl.opengl.GL15.glGetQueryObjecti;
import static org.lwjgl.opengl.GL30.GL_DEPTH32F_STENCIL8;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_RGBA16F;
import static org.lwjgl.opengl.GL30.GL_RGBA8UI;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glBlitFramebuffer;
import static org.lwjgl.opengl.GL30.glClearBufferfi;
import static org.lwjgl.opengl.GL32.GL_SAMPLE_MASK;
import static org.lwjgl.opengl.GL32.glSampleMaski;
import static org.lwjgl.opengl.GL45.glBlitNamedFramebuffer;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Pixels;
import org.junit.jupiter.api.Test;

@GlContext(version = 43)
class BlitTest {
  /** A framebuffer that is black but for a red pixel at the origin. */
  private static int bindMarked() {
    int framebuffer = bindNew(GL_RGBA8, 0);
    fill(0, 0, 0, 1);
    glDrawPixels(1, 1, GL_RED, GL_FLOAT, new float[] {1});
    return framebuffer;
  }

  @Test
  void aBlitScalesAndMirrors() {
    bindMarked();
    glBlitFramebuffer(0, 0, 2, 2, 8, 4, 4, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assertRect(6, 4, 2, 2, 1, 0, 0);
    assertEquals(5, countPixels(1, 0, 0));
  }

  @Test
  void linearFilteringWeighsNeighboursAndClampsAtTheEdge() {
    bindMarked();
    glBlitFramebuffer(0, 0, 2, 1, 0, 4, 4, 5, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    assertPixel(0, 4, 1, 0, 0);
    assertPixel(1, 4, 0.75, 0, 0);
    assertPixel(2, 4, 0.25, 0, 0);
  }

  @Test
  void pixelsFromOutsideTheSourceAreNotWritten() {
    int source = bindMarked();
    int target = bindNew(GL_RGBA16F, 0);
    fill(0, 0, 1, 1);
    glBlitNamedFramebuffer(
        source, target, -2, 0, 2, 1, 0, 0, SIZE, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assertRect(0, 0, 4, 1, 0, 0, 1);
    assertRect(4, 0, 2, 1, 1, 0, 0);
  }

  @Test
  void resolvingAveragesTheSamples() {
    int source = bindNew(GL_RGBA8, 4);
    fill(0, 0, 0, 0);
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 1);
    fullQuad();
    double share = 1.0 / glGetInteger(GL_SAMPLES);
    assertError(GL_INVALID_OPERATION, () -> Pixels.pixel(0, 0));
    for (int format : new int[] {GL_RGBA8, GL_RGB10_A2}) {
      bindNew(format, 0);
      blitFrom(source, GL_COLOR_BUFFER_BIT);
      assertViewport(share, share, share);
    }
  }

  @Test
  void depthAndStencilAreConvertedBetweenFormats() {
    int source = bindNew(GL_RGBA8, 0);
    attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, 0);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.375f, 0xA5);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    blitFrom(source, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    assertDepth(1, 1, 0.375);
    assertStencil(1, 1, 0xA5);
    assertStencil(SIZE, 1, 0);
  }

  @Test
  void integersDoNotMixWithOtherNumbers() {
    int source = bindNew(GL_RGBA8UI, 0);
    bindNew(GL_RGBA8, 0);
    assertError(GL_INVALID_OPERATION, () -> blitFrom(source, GL_COLOR_BUFFER_BIT));
  }

  @Test
  void aBlitIsNotCountedAndLeavesTheDrawStateAlone() {
    bindMarked();
    glColor3f(0, 1, 0);
    quad(-1, 0, 0, 1, 0);
    int query = glGenQueries();
    glBeginQuery(GL_SAMPLES_PASSED, query);
    glBlitFramebuffer(0, 0, 1, 1, 0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    quad(0, 0, 1, 1, 0);
    glEndQuery(GL_SAMPLES_PASSED);
    assertEquals(16, glGetQueryObjecti(query, GL_QUERY_RESULT));
    assertRect(0, 4, SIZE, 4, 0, 1, 0);
  }
}
