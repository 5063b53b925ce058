package org.glazegl.samples.viewer.scene;

import static org.glazegl.samples.kit.Curves.sin;
import static org.lwjgl.opengl.GL11.*;

import java.nio.IntBuffer;
import java.util.Arrays;
import org.glazegl.samples.kit.Mesh;
import org.joml.Matrix4f;
import org.lwjgl.BufferUtils;

/** A Bézier patch drawn by evaluators. Selection finds the control point under the pointer. */
final class Surface implements Scene {
  private static final int ORDER = 4;
  private static final int POINTS = ORDER * ORDER;
  private static final int NONE = -1;
  private static final int HIT_RECORD_INTS = 4;
  private static final float PICK_PIXELS = 8;
  private static final float[] CORNER_COLOURS = {
    0.1f, 0.7f, 0.7f, 1, 0.2f, 0.3f, 0.9f, 1, 0.95f, 0.75f, 0.2f, 1, 0.9f, 0.2f, 0.4f, 1
  };

  private final Mesh ball = Mesh.sphere(16, 10);
  private final float[] points = new float[3 * POINTS];
  private final boolean[] raised = new boolean[POINTS];
  private final IntBuffer hits = BufferUtils.createIntBuffer(HIT_RECORD_INTS * POINTS);
  private int underPointer = NONE;

  @Override
  public void draw(Frame frame) {
    movePoints(frame.seconds());
    underPointer = pick(frame);
    Studio.begin(frame);
    drawControlPoints();

    loadMap(GL_MAP2_VERTEX_3, 3, ORDER, points);
    loadMap(GL_MAP2_COLOR_4, 4, 2, CORNER_COLOURS);
    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_MAP2_COLOR_4);
    glEnable(GL_AUTO_NORMAL);
    // A mesh winds clockwise as seen from the side that its automatic normals point to.
    glFrontFace(GL_CW);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(2, 2);
    glMapGrid2f(48, 0, 1, 48, 0, 1);
    glEvalMesh2(GL_FILL, 0, 48, 0, 48);

    glDisable(GL_MAP2_COLOR_4);
    glDisable(GL_LIGHTING);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(1, 1, 1, 0.25f);
    glMapGrid2f(24, 0, 1, 24, 0, 1);
    glEvalMesh2(GL_LINE, 0, 24, 0, 24);
    drawControlNet();
  }

  @Override
  public void click() {
    if (underPointer != NONE) {
      raised[underPointer] = !raised[underPointer];
    }
  }

  private static void loadMap(int target, int components, int order, float[] values) {
    // LWJGL demands the product of both strides and both orders, which is more than GL reads.
    int rowStride = components * order;
    float[] padded = Arrays.copyOf(values, rowStride * values.length);
    glMap2f(target, 0, 1, components, order, 0, 1, rowStride, order, padded);
  }

  private void movePoints(float seconds) {
    for (int i = 0; i < POINTS; i++) {
      int row = i / ORDER;
      int column = i % ORDER;
      points[3 * i] = 1.6f * (column - 1.5f);
      points[3 * i + 1] =
          1.2f * sin(0.8f * seconds + 1.7f * column + 1.1f * row) + (raised[i] ? 1.5f : 0);
      points[3 * i + 2] = 1.6f * (1.5f - row);
    }
  }

  /** Draws the control points into a frustum around the pointer, and takes the nearest hit. */
  private int pick(Frame frame) {
    int[] viewport = {0, 0, frame.width(), frame.height()};
    Matrix4f around =
        new Matrix4f().pick(frame.pointerX(), frame.pointerY(), PICK_PIXELS, PICK_PIXELS, viewport);
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixf(around.mul(frame.projection()).get(new float[16]));
    glMatrixMode(GL_MODELVIEW);
    glSelectBuffer(hits);
    glRenderMode(GL_SELECT);
    drawControlPoints();
    int count = glRenderMode(GL_RENDER);
    int nearest = NONE;
    long nearestDepth = Long.MAX_VALUE;
    for (int hit = 0; hit < count; hit++) {
      long depth = Integer.toUnsignedLong(hits.get(HIT_RECORD_INTS * hit + 1));
      if (depth < nearestDepth) {
        nearestDepth = depth;
        nearest = hits.get(HIT_RECORD_INTS * hit + 3);
      }
    }
    return nearest;
  }

  private void drawControlPoints() {
    for (int i = 0; i < POINTS; i++) {
      float radius = i == underPointer ? 0.15f : 0.09f;
      glColor3f(1, raised[i] ? 0.5f : 1, i == underPointer ? 0.1f : 1);
      glPushName(i);
      glPushMatrix();
      glTranslatef(points[3 * i], points[3 * i + 1], points[3 * i + 2]);
      glScalef(radius, radius, radius);
      ball.draw();
      glPopMatrix();
      glPopName();
    }
  }

  private void drawControlNet() {
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(2, (short) 0x3333);
    glColor4f(1, 1, 1, 0.6f);
    for (int line = 0; line < ORDER; line++) {
      netLine(line * ORDER, 1);
      netLine(line, ORDER);
    }
  }

  private void netLine(int first, int step) {
    glBegin(GL_LINE_STRIP);
    for (int i = first; i < first + ORDER * step; i += step) {
      glVertex3f(points[3 * i], points[3 * i + 1], points[3 * i + 2]);
    }
    glEnd();
  }
}
