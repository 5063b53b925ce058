package org.glazegl.tests.pixel;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE_FORMAT;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE_RED_SIZE;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE_SCALE;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE_WIDTH;
import static org.lwjgl.opengl.ARBImaging.GL_CONSTANT_BORDER;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_1D;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_2D;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_BORDER_COLOR;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_BORDER_MODE;
import static org.lwjgl.opengl.ARBImaging.GL_HISTOGRAM;
import static org.lwjgl.opengl.ARBImaging.GL_MINMAX;
import static org.lwjgl.opengl.ARBImaging.GL_POST_COLOR_MATRIX_COLOR_TABLE;
import static org.lwjgl.opengl.ARBImaging.GL_POST_COLOR_MATRIX_RED_SCALE;
import static org.lwjgl.opengl.ARBImaging.GL_POST_CONVOLUTION_COLOR_TABLE;
import static org.lwjgl.opengl.ARBImaging.GL_POST_CONVOLUTION_RED_BIAS;
import static org.lwjgl.opengl.ARBImaging.GL_POST_CONVOLUTION_RED_SCALE;
import static org.lwjgl.opengl.ARBImaging.GL_PROXY_COLOR_TABLE;
import static org.lwjgl.opengl.ARBImaging.GL_REDUCE;
import static org.lwjgl.opengl.ARBImaging.GL_REPLICATE_BORDER;
import static org.lwjgl.opengl.ARBImaging.GL_SEPARABLE_2D;
import static org.lwjgl.opengl.ARBImaging.GL_TABLE_TOO_LARGE;
import static org.lwjgl.opengl.ARBImaging.glColorTable;
import static org.lwjgl.opengl.ARBImaging.glColorTableParameterfv;
import static org.lwjgl.opengl.ARBImaging.glConvolutionParameterfv;
import static org.lwjgl.opengl.ARBImaging.glConvolutionParameteri;
import static org.lwjgl.opengl.ARBImaging.glCopyColorTable;
import static org.lwjgl.opengl.ARBImaging.glCopyConvolutionFilter2D;
import static org.lwjgl.opengl.ARBImaging.glGetColorTable;
import static org.lwjgl.opengl.ARBImaging.glGetColorTableParameteri;
import static org.lwjgl.opengl.ARBImaging.glGetHistogram;
import static org.lwjgl.opengl.ARBImaging.glGetMinmax;
import static org.lwjgl.opengl.ARBImaging.glHistogram;
import static org.lwjgl.opengl.ARBImaging.glMinmax;
import static org.lwjgl.opengl.ARBImaging.nglColorSubTable;
import static org.lwjgl.opengl.ARBImaging.nglConvolutionFilter1D;
import static org.lwjgl.opengl.ARBImaging.nglConvolutionFilter2D;
import static org.lwjgl.opengl.ARBImaging.nglSeparableFilter2D;
import static org.lwjgl.opengl.GL11.GL_COLOR;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE8;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGB;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_1D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glCopyTexImage2D;
import static org.lwjgl.opengl.GL11.glDisable;
import static org.lwjgl.opengl.GL11.glDrawPixels;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glGetTexImage;
import static org.lwjgl.opengl.GL11.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL11.glLoadIdentity;
import static org.lwjgl.opengl.GL11.glLoadMatrixf;
import static org.lwjgl.opengl.GL11.glMatrixMode;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glPixelTransferf;
import static org.lwjgl.opengl.GL11.glReadPixels;
import static org.lwjgl.opengl.GL11.glTexImage1D;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Pixels;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext
class ImagingTest {
  private static void drawReds(float... reds) {
    glDrawPixels(reds.length, 1, GL_RED, GL_FLOAT, reds);
  }

  /** Reads with every stage off. */
  private static void assertReds(double... reds) {
    for (int stage :
        new int[] {
          GL_COLOR_TABLE,
          GL_POST_CONVOLUTION_COLOR_TABLE,
          GL_POST_COLOR_MATRIX_COLOR_TABLE,
          GL_CONVOLUTION_2D,
          GL_SEPARABLE_2D,
          GL_HISTOGRAM
        }) {
      glDisable(stage);
    }
    for (int x = 0; x < reds.length; x++) {
      assertEquals(reds[x], Pixels.pixel(x, 0)[0], Pixels.TOLERANCE, "pixel " + x);
    }
  }

  private static FloatBuffer floats(float... values) {
    return BufferUtils.createFloatBuffer(values.length).put(values).flip();
  }

  private static void useFilter(int borderMode, float... weights) {
    nglConvolutionFilter2D(
        GL_CONVOLUTION_2D,
        GL_LUMINANCE,
        weights.length,
        1,
        GL_LUMINANCE,
        GL_FLOAT,
        memAddress(floats(weights)));
    glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, borderMode);
    glEnable(GL_CONVOLUTION_2D);
  }

  @Test
  void aLuminanceTableReplacesEachColourComponentButNotAlpha() {
    glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, new float[] {0.5f, 1, 1, 1});
    glColorTable(GL_COLOR_TABLE, GL_LUMINANCE, 2, GL_RED, GL_FLOAT, new float[] {0.4f, 4});
    glEnable(GL_COLOR_TABLE);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, new float[] {0.4f, 0.6f, 0, 0.4f});
    glDisable(GL_COLOR_TABLE);
    assertPixel(0, 0, 0.2, 1, 0.2, 0.4);
  }

  @Test
  void aTableIsReturnedWithZeroForWhatItsFormatLacks() {
    glColorTable(GL_COLOR_TABLE, GL_LUMINANCE8, 2, GL_RED, GL_FLOAT, new float[] {0.25f, 0.5f});
    nglColorSubTable(GL_COLOR_TABLE, 1, 1, GL_RED, GL_FLOAT, memAddress(floats(0.75f)));
    float[] entries = new float[6];
    glGetColorTable(GL_COLOR_TABLE, GL_RGB, GL_FLOAT, entries);
    assertArrayEquals(new float[] {0.25f, 0, 0, 0.75f, 0, 0}, entries);
    assertEquals(GL_LUMINANCE8, glGetColorTableParameteri(GL_COLOR_TABLE, GL_COLOR_TABLE_FORMAT));
    assertEquals(0, glGetColorTableParameteri(GL_COLOR_TABLE, GL_COLOR_TABLE_RED_SIZE));
  }

  @Test
  void aTableThatIsTooWideIsAnErrorButOnlyEmptiesAProxy() {
    assertError(
        GL_TABLE_TOO_LARGE,
        () -> glColorTable(GL_COLOR_TABLE, GL_RGB, 1 << 24, GL_RGB, GL_FLOAT, 0L));
    assertError(
        GL_INVALID_VALUE, () -> glColorTable(GL_COLOR_TABLE, GL_RGB, 3, GL_RGB, GL_FLOAT, 0L));
    glColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 256, GL_RGB, GL_FLOAT, 0L);
    assertEquals(256, glGetColorTableParameteri(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_WIDTH));
    glColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 1 << 24, GL_RGB, GL_FLOAT, 0L);
    assertEquals(0, glGetColorTableParameteri(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_WIDTH));
  }

  @Test
  void aReducingFilterDropsThePixelsThatItWouldOverhang() {
    useFilter(GL_REDUCE, 0.5f, 0.25f, 0);
    drawReds(0.8f, 0.4f, 0.8f, 1);
    assertReds(0.5, 0.4, 0);
  }

  @Test
  void aConstantBorderSurroundsTheImageWithTheBorderColour() {
    useFilter(GL_CONSTANT_BORDER, 0.5f, 0, 0.25f);
    glConvolutionParameterfv(
        GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_COLOR, new float[] {1, 0, 0, 0});
    drawReds(0.8f, 0.4f);
    assertReds(0.6, 0.65);
  }

  @Test
  void aReplicatedBorderRepeatsTheEdgeAndTheResultIsScaled() {
    useFilter(GL_REPLICATE_BORDER, 0.5f, 0, 0.25f);
    glPixelTransferf(GL_POST_CONVOLUTION_RED_SCALE, 2);
    glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, -0.5f);
    drawReds(0.8f, 0);
    assertReds(0.3, 0.3);
  }

  @Test
  void aSeparableFilterIsTheProductOfItsRowAndColumn() {
    nglSeparableFilter2D(
        GL_SEPARABLE_2D,
        GL_LUMINANCE,
        2,
        2,
        GL_RED,
        GL_FLOAT,
        memAddress(floats(1, 0.5f)),
        memAddress(floats(0.5f, 0.25f)));
    glEnable(GL_SEPARABLE_2D);
    glDrawPixels(2, 2, GL_RED, GL_FLOAT, new float[] {0.2f, 0.4f, 0.8f, 1});
    assertReds(0.5 * (0.2 + 0.2) + 0.25 * (0.8 + 0.5), 0);
  }

  @Test
  void convolutionShrinksTexturesAndWhatIsRead() {
    drawReds(0.8f, 0.4f, 0.2f);
    useFilter(GL_REDUCE, 1, -1);
    float[] read = {9, 9, 9};
    glReadPixels(0, 0, 3, 1, GL_RED, GL_FLOAT, read);
    assertArrayEquals(new float[] {0.4f, 0.2f, 9}, read, 0.01f);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 5, 2, 0, GL_RED, GL_FLOAT, new float[10]);
    assertEquals(4, glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH));
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 3, 1, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_FLOAT, read);
    assertArrayEquals(new float[] {0.4f, 0.2f, 9}, read, 0.01f);
  }

  @Test
  void theOneDimensionalFilterAppliesOnlyToOneDimensionalTextures() {
    nglConvolutionFilter1D(
        GL_CONVOLUTION_1D, GL_RGB, 2, GL_RED, GL_FLOAT, memAddress(floats(0.5f, 0.5f)));
    glEnable(GL_CONVOLUTION_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 3, 0, GL_RED, GL_FLOAT, new float[] {0, 0.4f, 0.8f});
    float[] texels = new float[2];
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RED, GL_FLOAT, texels);
    assertArrayEquals(new float[] {0.2f, 0.6f}, texels, 0.01f);
    drawReds(0, 0.4f, 0.8f);
    assertReds(0, 0.4, 0.8);
  }

  @Test
  void theColourMatrixComesBetweenItsTwoTables() {
    glColorTable(
        GL_POST_CONVOLUTION_COLOR_TABLE,
        GL_RGB,
        2,
        GL_RGB,
        GL_FLOAT,
        new float[] {0, 1, 0, 0, 0, 0});
    glColorTable(
        GL_POST_COLOR_MATRIX_COLOR_TABLE,
        GL_RGB,
        4,
        GL_RED,
        GL_FLOAT,
        new float[] {0, 0.2f, 0.6f, 1});
    glEnable(GL_POST_CONVOLUTION_COLOR_TABLE);
    glEnable(GL_POST_COLOR_MATRIX_COLOR_TABLE);
    glMatrixMode(GL_COLOR);
    glLoadMatrixf(new float[] {0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1});
    glPixelTransferf(GL_POST_COLOR_MATRIX_RED_SCALE, 0.66f);
    drawReds(0);
    glLoadIdentity();
    glPixelTransferf(GL_POST_COLOR_MATRIX_RED_SCALE, 1);
    assertReds(0.6);
  }

  @Test
  void aHistogramCountsComponentsAndItsSinkConsumesThem() {
    glHistogram(GL_HISTOGRAM, 4, GL_LUMINANCE, true);
    glEnable(GL_HISTOGRAM);
    drawReds(0, 0.1f, 0.3f, 1, 2);
    int[] counts = new int[4];
    ByteBuffer memory = BufferUtils.createByteBuffer(16);
    glGetHistogram(GL_HISTOGRAM, true, GL_LUMINANCE, GL_INT, memory);
    memory.asIntBuffer().get(counts);
    assertArrayEquals(new int[] {2, 1, 0, 2}, counts);
    glGetHistogram(GL_HISTOGRAM, false, GL_LUMINANCE, GL_INT, memory);
    assertEquals(0, memory.getInt(0));
    assertReds(0, 0, 0, 0, 0);
  }

  @Test
  void minmaxKeepsTheExtremesUnclamped() {
    glMinmax(GL_MINMAX, GL_RGB, false);
    glEnable(GL_MINMAX);
    drawReds(0.5f, -0.25f, 1.5f);
    ByteBuffer extremes = BufferUtils.createByteBuffer(8);
    glGetMinmax(GL_MINMAX, true, GL_RED, GL_FLOAT, extremes);
    assertEquals(floats(-0.25f, 1.5f), extremes.asFloatBuffer());
    assertReds(0.5, 0, 1);
  }

  @Test
  void tablesAndFiltersCanBeCopiedFromTheFramebufferInAList() {
    glNewList(1, GL_COMPILE);
    glCopyColorTable(GL_COLOR_TABLE, GL_RGB, 0, 0, 2);
    glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1, 0, 1, 1);
    glEndList();
    drawReds(1, 0.4f);
    glCallList(1);
    glEnable(GL_COLOR_TABLE);
    glEnable(GL_CONVOLUTION_2D);
    drawReds(0, 1);
    assertReds(0.4, 0.16);
  }
}
