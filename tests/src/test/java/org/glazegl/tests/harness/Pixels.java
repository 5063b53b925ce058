package org.glazegl.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.lwjgl.opengl.GL11.*;

import java.util.Arrays;

/**
 * Assertions on the read framebuffer, through {@code glReadPixels} and so under the current pack
 * and transfer state. A colour is three or four components from 0 to 1; with three, alpha is not
 * compared.
 */
public final class Pixels {
  /** Two steps of an 8-bit channel, and a little for rounding. */
  public static final double TOLERANCE = 2.1 / 255;

  private static final double DEPTH_TOLERANCE = 1e-4;

  private Pixels() {}

  /** The red, green, blue and alpha of one pixel. */
  public static float[] pixel(int x, int y) {
    return read(x, y, 1, 1);
  }

  /** RGBA components, row by row from the bottom. */
  public static float[] read(int x, int y, int width, int height) {
    float[] components = new float[4 * width * height];
    Arrays.fill(components, Float.NaN);
    glReadPixels(x, y, width, height, GL_RGBA, GL_FLOAT, components);
    return components;
  }

  public static void assertPixel(int x, int y, double... colour) {
    assertRect(x, y, 1, 1, colour);
  }

  /** Asserts that every pixel of the viewport has the colour. */
  public static void assertViewport(double... colour) {
    int[] viewport = viewport();
    assertRect(viewport[0], viewport[1], viewport[2], viewport[3], colour);
  }

  public static void assertRect(int x, int y, int width, int height, double... colour) {
    assertRectWithin(TOLERANCE, x, y, width, height, colour);
  }

  public static void assertRectWithin(
      double tolerance, int x, int y, int width, int height, double... colour) {
    float[] components = read(x, y, width, height);
    for (int i = 0; i < width * height; i++) {
      if (!matches(components, i, colour, tolerance)) {
        fail(
            "Pixel (%d, %d): expected %s but was %s"
                .formatted(
                    x + i % width,
                    y + i / width,
                    Arrays.toString(colour),
                    Arrays.toString(Arrays.copyOfRange(components, 4 * i, 4 * i + 4))));
      }
    }
  }

  /** How many pixels of the viewport have the colour. */
  public static int countPixels(double... colour) {
    int[] viewport = viewport();
    float[] components = read(viewport[0], viewport[1], viewport[2], viewport[3]);
    int count = 0;
    for (int i = 0; i < components.length / 4; i++) {
      count += matches(components, i, colour, TOLERANCE) ? 1 : 0;
    }
    return count;
  }

  public static void assertDepth(int x, int y, double expected) {
    float[] depth = {Float.NaN};
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depth);
    assertEquals(expected, depth[0], DEPTH_TOLERANCE, "Depth at (" + x + ", " + y + ")");
  }

  public static void assertStencil(int x, int y, int expected) {
    int[] stencil = {-1};
    glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_INT, stencil);
    assertEquals(expected, stencil[0], "Stencil at (" + x + ", " + y + ")");
  }

  private static int[] viewport() {
    int[] viewport = new int[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    if (viewport[2] == 0 || viewport[3] == 0) {
      fail("The viewport is empty");
    }
    return viewport;
  }

  private static boolean matches(float[] components, int pixel, double[] colour, double tolerance) {
    if (colour.length != 3 && colour.length != 4) {
      throw new IllegalArgumentException("A colour has three or four components");
    }
    for (int channel = 0; channel < colour.length; channel++) {
      double difference = Math.abs(components[4 * pixel + channel] - colour[channel]);
      if (Double.isNaN(difference) || difference > tolerance) {
        return false;
      }
    }
    return true;
  }
}
