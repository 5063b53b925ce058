package org.glazegl.tests.pixel;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertDepth;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertRect;
import static org.glazegl.tests.harness.Pixels.assertStencil;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Pixels.countPixels;
import static org.glazegl.tests.harness.Programs.useProgram;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_BLUE_BIAS;
import static org.lwjgl.opengl.GL11.GL_COLOR;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_COLOR_INDEX;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_POSITION;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_FOG;
import static org.lwjgl.opengl.GL11.GL_FOG_COLOR;
import static org.lwjgl.opengl.GL11.GL_FOG_MODE;
import static org.lwjgl.opengl.GL11.GL_GREATER;
import static org.lwjgl.opengl.GL11.GL_INDEX_OFFSET;
import static org.lwjgl.opengl.GL11.GL_INDEX_SHIFT;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_MAP_COLOR;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_I_TO_G;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_I_TO_R;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_R_TO_R;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MODE_BIT;
import static org.lwjgl.opengl.GL11.GL_RED_BIAS;
import static org.lwjgl.opengl.GL11.GL_RED_SCALE;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11.GL_STENCIL_INDEX;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL11.glAlphaFunc;
import static org.lwjgl.opengl.GL11.glBitmap;
import static org.lwjgl.opengl.GL11.glBlendFunc;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glClearColor;
import static org.lwjgl.opengl.GL11.glClearDepth;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glCopyPixels;
import static org.lwjgl.opengl.GL11.glDrawPixels;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glFogfv;
import static org.lwjgl.opengl.GL11.glFogi;
import static org.lwjgl.opengl.GL11.glGetFloat;
import static org.lwjgl.opengl.GL11.glPixelMapfv;
import static org.lwjgl.opengl.GL11.glPixelTransferf;
import static org.lwjgl.opengl.GL11.glPixelTransferi;
import static org.lwjgl.opengl.GL11.glPixelZoom;
import static org.lwjgl.opengl.GL11.glPopAttrib;
import static org.lwjgl.opengl.GL11.glPushAttrib;
import static org.lwjgl.opengl.GL11.glRasterPos2f;
import static org.lwjgl.opengl.GL11.glRasterPos3f;
import static org.lwjgl.opengl.GL11.glScissor;
import static org.lwjgl.opengl.GL11.glStencilMask;
import static org.lwjgl.opengl.GL14.glWindowPos2i;

import java.nio.ByteBuffer;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext
class PixelRectangleTest {
  private static final float[] RED_GREEN = {1, 0, 0, 1, 0, 1, 0, 1};

  private static void drawRedGreen() {
    glDrawPixels(2, 1, GL_RGBA, GL_FLOAT, RED_GREEN);
  }

  @Test
  void zoomScalesAndMirrorsAboutTheRasterPosition() {
    glWindowPos2i(10, 10);
    glPixelZoom(-2, 3);
    drawRedGreen();
    assertRect(8, 10, 2, 3, 1, 0, 0);
    assertRect(6, 10, 2, 3, 0, 1, 0);
    assertEquals(6, countPixels(1, 0, 0));
  }

  @Test
  void fragmentsAreScissoredTestedAndBlended() {
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5f);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 2, 1);
    glDrawPixels(3, 1, GL_RGBA, GL_FLOAT, new float[] {1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1});
    assertPixel(0, 0, 1, 0, 1);
    assertRect(1, 0, 2, 1, 0, 0, 1);
  }

  @Test
  void fragmentsGoThroughTheProgramsFragmentStage() {
    useProgram(null, "void main() { gl_FragColor = gl_Color.gbra; }");
    glPixelZoom(2, 2);
    drawRedGreen();
    assertRect(0, 0, 2, 2, 0, 0, 1);
    assertRect(2, 0, 2, 2, 1, 0, 0);
  }

  @Test
  void fragmentsAreFoggedAtTheRasterDistance() {
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogfv(GL_FOG_COLOR, new float[] {0, 0, 1, 1});
    glEnable(GL_FOG);
    glRasterPos3f(0, 0, -0.25f);
    drawRedGreen();
    assertPixel(16, 16, 0.75, 0, 0.25);
  }

  @Test
  void depthPixelsHaveTheRasterColourAndMeetTheDepthTest() {
    glClearDepth(0.5);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, new float[] {0.25f, 0.75f});
    assertPixel(0, 0, 1, 1, 1);
    assertPixel(1, 0, 0, 0, 0);
    assertDepth(0, 0, 0.25);
    assertDepth(1, 0, 0.5);
  }

  @Test
  void stencilPixelsAreShiftedOffsetAndMasked() {
    glPixelTransferi(GL_INDEX_SHIFT, 1);
    glPixelTransferi(GL_INDEX_OFFSET, 3);
    glStencilMask(0x0F);
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_INT, new int[] {9});
    glPixelTransferi(GL_INDEX_SHIFT, 0);
    glPixelTransferi(GL_INDEX_OFFSET, 0);
    assertStencil(0, 0, (9 * 2 + 3) & 0x0F);
  }

  @Test
  void colourIndicesBecomeColoursThroughTheMaps() {
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, new float[] {0, 1});
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, new float[] {0.2f, 0.4f, 0.6f, 0.8f});
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_INT, new int[] {2, 7});
    assertPixel(0, 0, 0, 0.6, 0);
    assertPixel(1, 0, 1, 0.8, 0);
    assertError(GL_INVALID_VALUE, () -> glPixelMapfv(GL_PIXEL_MAP_I_TO_R, new float[3]));
  }

  @Test
  void scaleAndBiasComeBeforeTheColourMaps() {
    glPixelTransferf(GL_RED_SCALE, 0.25f);
    glPixelTransferf(GL_RED_BIAS, 0.25f);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, new float[] {0, 0.8f, 0.2f});
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    drawRedGreen();
    glPopAttrib();
    assertPixel(0, 0, 0.8 * 0.25 + 0.25, 0, 0);
  }

  @Test
  void anOverlappingCopyReadsBeforeItWrites() {
    drawRedGreen();
    glWindowPos2i(1, 0);
    glCopyPixels(0, 0, 2, 1, GL_COLOR);
    assertRect(0, 0, 2, 1, 1, 0, 0);
    assertPixel(2, 0, 0, 1, 0);
  }

  @Test
  void aCopyFromOutsideTheWindowKeepsTheRestInPlaceAndNeedsNoMemoryForIt() {
    drawRedGreen();
    glPixelTransferf(GL_BLUE_BIAS, 1);
    glWindowPos2i(4, 4);
    glCopyPixels(-3, -2, 5, 3, GL_COLOR);
    glCopyPixels(-60_000, -60_000, 60_002, 60_001, GL_COLOR);
    glPixelTransferf(GL_BLUE_BIAS, 0);
    assertPixel(7, 6, 1, 0, 1);
    assertPixel(8, 6, 0, 1, 1);
  }

  @Test
  void aBitmapDrawsItsSetBitsAndMovesTheRasterPosition() {
    ByteBuffer bits =
        BufferUtils.createByteBuffer(12)
            .put(0, (byte) 0xA0)
            .put(4, (byte) 0xA0)
            .put(8, (byte) 0x60);
    glColor3f(0, 1, 0);
    glWindowPos2i(5, 5);
    glBitmap(3, 3, 1, 2, 4, 0, bits);
    assertEquals(6, countPixels(0, 1, 0));
    assertRect(4, 3, 1, 2, 0, 1, 0);
    assertRect(5, 5, 2, 1, 0, 1, 0);
    assertEquals(9, glGetFloat(GL_CURRENT_RASTER_POSITION));
  }

  @Test
  void anInvalidRasterPositionDrawsNothing() {
    glRasterPos2f(-1.01f, -1);
    drawRedGreen();
    assertViewport(0, 0, 0);
  }
}
