package org.glazegl.samples.viewer.scene;

import static org.lwjgl.opengl.ARBImaging.*;
import static org.lwjgl.opengl.GL14.*;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryUtil;

/** Copies a pane of another scene onto itself through a convolution, and plots its histogram. */
final class Imaging implements Scene {
  private static final int BINS = 64;
  private static final float[] EMBOSS = {-2, -1, 0, -1, 1, 1, 0, 1, 2};
  private static final float PANE_LEFT = 0.5f;
  private static final float PANE_BOTTOM = 0.24f;
  private static final float PANE_WIDTH = 0.36f;
  private static final float PANE_HEIGHT = 0.62f;
  private static final float PLOT_BOTTOM = 0.04f;
  private static final float PLOT_HEIGHT = 0.18f;

  private final Scene subject = new Reflections();
  private final IntBuffer counts = BufferUtils.createIntBuffer(3 * BINS);

  Imaging() {
    FloatBuffer kernel = BufferUtils.createFloatBuffer(EMBOSS.length).put(0, EMBOSS);
    glConvolutionFilter2D(
        GL_CONVOLUTION_2D,
        GL_LUMINANCE,
        3,
        3,
        GL_LUMINANCE,
        GL_FLOAT,
        MemoryUtil.memByteBuffer(kernel));
    glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPLICATE_BORDER);
    glHistogram(GL_HISTOGRAM, BINS, GL_RGB, false);
  }

  @Override
  public void draw(Frame frame) {
    glPushAttrib(GL_ENABLE_BIT);
    subject.draw(frame);
    glPopAttrib();

    int left = Math.round(PANE_LEFT * frame.width());
    int bottom = Math.round(PANE_BOTTOM * frame.height());
    glEnable(GL_CONVOLUTION_2D);
    glEnable(GL_HISTOGRAM);
    glWindowPos2i(left, bottom);
    glCopyPixels(
        left,
        bottom,
        Math.round(PANE_WIDTH * frame.width()),
        Math.round(PANE_HEIGHT * frame.height()),
        GL_COLOR);
    glGetHistogram(GL_HISTOGRAM, true, GL_RGB, GL_UNSIGNED_INT, MemoryUtil.memByteBuffer(counts));

    frame.loadUnitSquare();
    glColor3f(0.02f, 0.02f, 0.04f);
    glRectf(PANE_LEFT, PLOT_BOTTOM, PANE_LEFT + PANE_WIDTH, PANE_BOTTOM);
    plotHistogram();
    glColor3f(0.8f, 0.8f, 0.8f);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glRectf(PANE_LEFT, PLOT_BOTTOM, PANE_LEFT + PANE_WIDTH, PANE_BOTTOM + PANE_HEIGHT);
  }

  private void plotHistogram() {
    int highest = 1;
    for (int i = 0; i < counts.capacity(); i++) {
      highest = Math.max(highest, counts.get(i));
    }
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    for (int channel = 0; channel < 3; channel++) {
      glColor3f(
          channel == 0 ? 0.7f : 0.05f, channel == 1 ? 0.7f : 0.05f, channel == 2 ? 0.8f : 0.05f);
      glBegin(GL_QUAD_STRIP);
      for (int bin = 0; bin < BINS; bin++) {
        float x = PANE_LEFT + PANE_WIDTH * bin / (BINS - 1);
        double share = Math.sqrt((double) counts.get(3 * bin + channel) / highest);
        glVertex2f(x, PLOT_BOTTOM + PLOT_HEIGHT * (float) share);
        glVertex2f(x, PLOT_BOTTOM);
      }
      glEnd();
    }
    glDisable(GL_BLEND);
  }
}
