package org.glazegl.tests.fixed;

import static org.glazegl.tests.fixed.Queries.assertFloats;
import static org.glazegl.tests.fixed.Queries.assertState;
import static org.glazegl.tests.fixed.Queries.floats;
import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertRect;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Pixels.countPixels;
import static org.glazegl.tests.harness.Shapes.usePixelCoordinates;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_2D;
import static org.lwjgl.opengl.GL11.GL_AUTO_NORMAL;
import static org.lwjgl.opengl.GL11.GL_COEFF;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_CURRENT_COLOR;
import static org.lwjgl.opengl.GL11.GL_DOMAIN;
import static org.lwjgl.opengl.GL11.GL_FEEDBACK;
import static org.lwjgl.opengl.GL11.GL_FILL;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_LIGHT0;
import static org.lwjgl.opengl.GL11.GL_LIGHTING;
import static org.lwjgl.opengl.GL11.GL_LINE;
import static org.lwjgl.opengl.GL11.GL_MAP1_NORMAL;
import static org.lwjgl.opengl.GL11.GL_MAP1_VERTEX_3;
import static org.lwjgl.opengl.GL11.GL_MAP1_VERTEX_4;
import static org.lwjgl.opengl.GL11.GL_MAP2_COLOR_4;
import static org.lwjgl.opengl.GL11.GL_MAP2_TEXTURE_COORD_1;
import static org.lwjgl.opengl.GL11.GL_MAP2_VERTEX_3;
import static org.lwjgl.opengl.GL11.GL_POINT;
import static org.lwjgl.opengl.GL11.GL_POINT_TOKEN;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glEvalCoord2d;
import static org.lwjgl.opengl.GL11.glEvalCoord2f;
import static org.lwjgl.opengl.GL11.glEvalMesh1;
import static org.lwjgl.opengl.GL11.glEvalMesh2;
import static org.lwjgl.opengl.GL11.glEvalPoint2;
import static org.lwjgl.opengl.GL11.glFeedbackBuffer;
import static org.lwjgl.opengl.GL11.glGetMapfv;
import static org.lwjgl.opengl.GL11.glMap1f;
import static org.lwjgl.opengl.GL11.glMap2d;
import static org.lwjgl.opengl.GL11.glMap2f;
import static org.lwjgl.opengl.GL11.glMapGrid1f;
import static org.lwjgl.opengl.GL11.glMapGrid2f;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glRenderMode;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext
class EvaluatorTest {
  /** The square from (-1, -1) to (1, 1), with x along u. */
  private static final float[] SQUARE = net(-1, -1, 0, -1, 1, 0, 1, -1, 0, 1, 1, 0);

  /** LWJGL asks for more room than a surface's control points take. */
  private static float[] net(double... points) {
    return Arrays.copyOf(floats(points), 128);
  }

  private static float[] feedback(int type, Runnable drawing) {
    FloatBuffer buffer = BufferUtils.createFloatBuffer(512);
    glFeedbackBuffer(type, buffer);
    glRenderMode(GL_FEEDBACK);
    drawing.run();
    float[] result = new float[glRenderMode(GL_RENDER)];
    buffer.get(0, result);
    return result;
  }

  @Test
  void aCurveFollowsTheBernsteinPolynomialsOverItsDomain() {
    usePixelCoordinates();
    glMap1f(
        GL_MAP1_VERTEX_3,
        2,
        6,
        4,
        4,
        floats(0, 0, 0, 99, 0, 32, 0, 99, 32, 32, 0, 99, 32, 0, 0, 99));
    glEnable(GL_MAP1_VERTEX_3);
    glMapGrid1f(4, 2, 6);
    assertFloats(
        feedback(GL_2D, () -> glEvalMesh1(GL_POINT, 1, 3)),
        GL_POINT_TOKEN,
        5,
        18,
        GL_POINT_TOKEN,
        16,
        24,
        GL_POINT_TOKEN,
        27,
        18);
  }

  @Test
  void aRationalCurveWinsAndMakesACircle() {
    double weight = Math.sqrt(0.5);
    glMap1f(
        GL_MAP1_VERTEX_4, 0, 1, 4, 3, floats(1, 0, 0, 1, weight, weight, 0, weight, 0, 1, 0, 1));
    glEnable(GL_MAP1_VERTEX_3);
    glEnable(GL_MAP1_VERTEX_4);
    glMapGrid1f(5, 0, 1);
    float[] point = feedback(GL_2D, () -> glEvalMesh1(GL_POINT, 2, 2));
    assertEquals(16, Math.hypot(point[1] - 16, point[2] - 16), 1e-3);
  }

  @Test
  void evaluatedAttributesLeaveTheCurrentOnes() {
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, SQUARE);
    glMap2f(GL_MAP2_COLOR_4, 0, 1, 4, 2, 0, 1, 4, 1, net(0, 0, 0, 1, 1, 0, 0, 1));
    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_MAP2_COLOR_4);
    glMapGrid2f(4, 0, 1, 3, 0, 1);
    glEvalMesh2(GL_FILL, 0, 4, 0, 3);
    assertRect(7, 0, 1, 32, 7.5 / 32, 0, 0);
    assertRect(30, 0, 1, 32, 30.5 / 32, 0, 0);
    assertState(GL_CURRENT_COLOR, 1, 1, 1, 1);
  }

  @Test
  void automaticNormalsAreTheCrossProductOfTheTangents() {
    glMap2f(
        GL_MAP2_VERTEX_3,
        0,
        1,
        6,
        2,
        0,
        1,
        3,
        2,
        net(-1, -1, -0.75, -1, 1, -0.75, 1, -1, 0.75, 1, 1, 0.75));
    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEvalMesh2(GL_FILL, 0, 1, 0, 1);
    double lit = 0.04 + 0.8 * 0.8;
    assertViewport(lit, lit, lit);
  }

  @Test
  void aLineMeshRunsBothWays() {
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, SQUARE);
    glEnable(GL_MAP2_VERTEX_3);
    glMapGrid2f(2, 0, 1, 1, 0, 1);
    assertEquals((2 * 2 + 3) * 5, feedback(GL_2D, () -> glEvalMesh2(GL_LINE, 0, 2, 0, 1)).length);
  }

  @Test
  void aListKeepsItsControlPointsButUsesTheMapsOfTheCall() {
    float[] points = SQUARE.clone();
    glNewList(1, GL_COMPILE);
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, points);
    glBegin(GL_QUADS);
    glEvalCoord2f(0, 0);
    glEvalCoord2f(0.5f, 0);
    glEvalCoord2d(0.5, 1);
    glEvalPoint2(0, 1);
    glEnd();
    glEndList();
    Arrays.fill(points, 0);
    glEnable(GL_MAP2_VERTEX_3);
    glCallList(1);
    assertRect(0, 0, 16, 32, 1, 1, 1);
    assertEquals(512, countPixels(1, 1, 1));
  }

  @Test
  void mapsReadBackWithoutTheirStrides() {
    glMap2d(
        GL_MAP2_TEXTURE_COORD_1,
        1,
        2,
        1,
        2,
        3,
        4,
        4,
        2,
        Arrays.copyOf(new double[] {5, 6, 0, 0, 7, 8}, 16));
    assertError(
        GL_INVALID_VALUE,
        () -> glMap2f(GL_MAP2_TEXTURE_COORD_1, 1, 1, 1, 1, 0, 1, 1, 1, new float[4]));
    assertError(GL_INVALID_VALUE, () -> glMap1f(GL_MAP1_NORMAL, 0, 1, 2, 1, new float[4]));
    float[] result = new float[4];
    glGetMapfv(GL_MAP2_TEXTURE_COORD_1, GL_COEFF, result);
    assertFloats(result, 5, 7, 6, 8);
    glGetMapfv(GL_MAP2_TEXTURE_COORD_1, GL_DOMAIN, result);
    assertFloats(result, 1, 2, 3, 4);
    glGetMapfv(GL_MAP1_NORMAL, GL_COEFF, result);
    assertFloats(result, 0, 0, 1);
  }
}
