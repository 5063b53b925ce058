package org.glazegl.tests.harness;

import static org.lwjgl.opengl.GL30.*;

/** The simple geometry that most tests draw. */
public final class Shapes {
  private Shapes() {}

  /** Makes object coordinates equal to the window coordinates of the viewport, with z negated. */
  public static void usePixelCoordinates() {
    int[] viewport = new int[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, viewport[2], 0, viewport[3], -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
  }

  /** Covers the viewport under identity matrices, with texture coordinates from 0 to 1. */
  public static void fullQuad() {
    quad(-1, -1, 1, 1, 0);
  }

  /** A counter-clockwise Begin/End quad with texture coordinates from 0 to 1. */
  public static void quad(double left, double bottom, double right, double top, double z) {
    glBegin(GL_QUADS);
    glTexCoord2f(0, 0);
    glVertex3d(left, bottom, z);
    glTexCoord2f(1, 0);
    glVertex3d(right, bottom, z);
    glTexCoord2f(1, 1);
    glVertex3d(right, top, z);
    glTexCoord2f(0, 1);
    glVertex3d(left, top, z);
    glEnd();
  }

  /**
   * Draws a strip from (-1, -1) to (1, 1) through generic attribute 0, in any profile. It leaves no
   * vertex array object or array buffer bound.
   */
  public static void fullQuadFromBuffer() {
    int vertexArray = glGenVertexArrays();
    int buffer = glGenBuffers();
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, new float[] {-1, -1, 1, -1, -1, 1, 1, 1}, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glDeleteVertexArrays(vertexArray);
    glDeleteBuffers(buffer);
  }
}
