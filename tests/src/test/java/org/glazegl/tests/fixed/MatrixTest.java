package org.glazegl.tests.fixed;

import static org.glazegl.tests.fixed.Queries.assertFloats;
import static org.glazegl.tests.fixed.Queries.assertState;
import static org.glazegl.tests.fixed.Queries.floats;
import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertRect;
import static org.glazegl.tests.harness.Pixels.countPixels;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.glazegl.tests.harness.Shapes.quad;
import static org.glazegl.tests.harness.Shapes.usePixelCoordinates;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_CLIP_PLANE2;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_MAX_MODELVIEW_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW_MATRIX;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_PROJECTION;
import static org.lwjgl.opengl.GL11.GL_PROJECTION_MATRIX;
import static org.lwjgl.opengl.GL11.GL_STACK_OVERFLOW;
import static org.lwjgl.opengl.GL11.GL_STACK_UNDERFLOW;
import static org.lwjgl.opengl.GL11.GL_TEXTURE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MATRIX;
import static org.lwjgl.opengl.GL11.glClipPlane;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glFrustum;
import static org.lwjgl.opengl.GL11.glGetClipPlane;
import static org.lwjgl.opengl.GL11.glGetFloatv;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glLoadIdentity;
import static org.lwjgl.opengl.GL11.glMatrixMode;
import static org.lwjgl.opengl.GL11.glOrtho;
import static org.lwjgl.opengl.GL11.glPopMatrix;
import static org.lwjgl.opengl.GL11.glPushMatrix;
import static org.lwjgl.opengl.GL11.glRotatef;
import static org.lwjgl.opengl.GL11.glScaled;
import static org.lwjgl.opengl.GL11.glScalef;
import static org.lwjgl.opengl.GL11.glTranslated;
import static org.lwjgl.opengl.GL11.glTranslatef;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;
import static org.lwjgl.opengl.GL13.GL_TEXTURE1;
import static org.lwjgl.opengl.GL13.GL_TRANSPOSE_MODELVIEW_MATRIX;
import static org.lwjgl.opengl.GL13.glActiveTexture;
import static org.lwjgl.opengl.GL13.glLoadTransposeMatrixd;
import static org.lwjgl.opengl.GL13.glMultTransposeMatrixf;
import static org.lwjgl.opengl.GL20.GL_MAX_TEXTURE_COORDS;

import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;

@GlContext
class MatrixTest {
  @Test
  void operationsMultiplyOnTheRight() {
    glTranslatef(1, 2, 3);
    glRotatef(90, 0, 0, 1);
    glScaled(2, 3, 4);
    glTranslated(1, 1, 1);
    assertState(GL_MODELVIEW_MATRIX, 0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, -2, 4, 7, 1);
  }

  @Test
  void aThirdOfATurnAboutTheDiagonalPermutesTheAxes() {
    glRotatef(120, 5, 5, 5);
    assertState(GL_MODELVIEW_MATRIX, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1);
  }

  @Test
  void rotationsFollowTheSineAndCosineAtAnyAngle() {
    for (int degrees = -725; degrees < 725; degrees += 37) {
      double sine = Math.sin(Math.toRadians(degrees));
      double cosine = Math.cos(Math.toRadians(degrees));
      glLoadIdentity();
      glRotatef((float) degrees, 2, 0, 0);
      assertState(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, cosine, sine, 0, 0, -sine, cosine, 0);
      glLoadIdentity();
      glRotatef((float) degrees, 0, -1, 0);
      assertState(GL_MODELVIEW_MATRIX, cosine, 0, sine, 0, 0, 1, 0, 0, -sine, 0, cosine, 0);
    }
  }

  @Test
  void projectionsHaveTheSpecifiedElements() {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 3, -2, 6, 2, 10);
    assertState(GL_PROJECTION_MATRIX, 1, 0, 0, 0, 0, 0.5, 0, 0, 0.5, 0.5, -1.5, -1, 0, 0, -5, 0);
    glLoadIdentity();
    glOrtho(-1, 3, -2, 6, 2, 10);
    assertState(
        GL_PROJECTION_MATRIX, 0.5, 0, 0, 0, 0, 0.25, 0, 0, 0, 0, -0.25, 0, -0.5, -0.5, -1.5, 1);
    assertError(GL_INVALID_VALUE, () -> glFrustum(-1, 1, -1, 1, 0, 1));
    assertError(GL_INVALID_VALUE, () -> glOrtho(1, 1, -1, 1, 0, 1));
  }

  @Test
  void transposedFormsAreRowMajor() {
    double[] counting = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
    glLoadTransposeMatrixd(counting);
    assertState(GL_MODELVIEW_MATRIX, 1, 5, 9, 13, 2, 6);
    assertState(GL_TRANSPOSE_MODELVIEW_MATRIX, counting);
    glMultTransposeMatrixf(floats(0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1));
    assertState(GL_TRANSPOSE_MODELVIEW_MATRIX, 3, 1, 2, 4, 7, 5, 6, 8);
  }

  @Test
  void unbalancedPushesAndPopsAreRefusedAndLoseNothing() {
    glTranslatef(7, 0, 0);
    assertError(GL_STACK_UNDERFLOW, () -> glPopMatrix());
    int depth = glGetInteger(GL_MAX_MODELVIEW_STACK_DEPTH);
    for (int i = 1; i < depth; i++) {
      glPushMatrix();
      glScalef(2, 1, 1);
    }
    assertError(GL_STACK_OVERFLOW, () -> glPushMatrix());
    assertEquals(depth, glGetInteger(GL_MODELVIEW_STACK_DEPTH));
    for (int i = 1; i < depth; i++) {
      glPopMatrix();
    }
    assertState(GL_TRANSPOSE_MODELVIEW_MATRIX, 1, 0, 0, 7);
  }

  @Test
  void eachTextureUnitHasItsOwnMatrix() {
    glMatrixMode(GL_TEXTURE);
    glActiveTexture(GL_TEXTURE1);
    glScalef(3, 1, 1);
    assertState(GL_TEXTURE_MATRIX, 3);
    glActiveTexture(GL_TEXTURE0);
    assertState(GL_TEXTURE_MATRIX, 1);
    glActiveTexture(GL_TEXTURE0 + glGetInteger(GL_MAX_TEXTURE_COORDS));
    assertError(GL_INVALID_OPERATION, () -> glGetFloatv(GL_TEXTURE_MATRIX, new float[16]));
  }

  @Test
  void drawsFollowEachPushAndPop() {
    usePixelCoordinates();
    glPushMatrix();
    glTranslatef(8, 0, 0);
    quad(0, 0, 4, 4, 0);
    glPopMatrix();
    quad(0, 0, 4, 4, 0);
    assertRect(8, 0, 4, 4, 1, 1, 1);
    assertRect(0, 0, 4, 4, 1, 1, 1);
    assertEquals(32, countPixels(1, 1, 1));
  }

  @Test
  void aClipPlaneKeepsTheMatrixThatItWasGivenUnder() {
    glTranslatef(0.5f, 0, 0);
    glClipPlane(GL_CLIP_PLANE2, new double[] {1, 0, 0, 0});
    glLoadIdentity();
    double[] plane = new double[4];
    glGetClipPlane(GL_CLIP_PLANE2, plane);
    assertFloats(floats(plane), 1, 0, 0, -0.5);
    glEnable(GL_CLIP_PLANE2);
    fullQuad();
    assertRect(0, 0, 24, 32, 0, 0, 0);
    assertRect(24, 0, 8, 32, 1, 1, 1);
  }
}
