package org.glazegl.tests.pixel;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.countPixels;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_ALPHA;
import static org.lwjgl.opengl.GL11.GL_BITMAP;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_GREEN;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL11.GL_PACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL11.GL_PACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL11.GL_POLYGON_STIPPLE;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGB;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL11.GL_UNPACK_LSB_FIRST;
import static org.lwjgl.opengl.GL11.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL11.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL11.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL11.GL_UNPACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glClearColor;
import static org.lwjgl.opengl.GL11.glColor3d;
import static org.lwjgl.opengl.GL11.glDrawPixels;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glGetPolygonStipple;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glPixelStorei;
import static org.lwjgl.opengl.GL11.glPolygonStipple;
import static org.lwjgl.opengl.GL11.glReadPixels;
import static org.lwjgl.opengl.GL12.GL_BGR;
import static org.lwjgl.opengl.GL12.GL_BGRA;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_BYTE_2_3_3_REV;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_BYTE_3_3_2;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_8_8_8_8;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_SHORT_1_5_5_5_REV;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_SHORT_4_4_4_4;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_SHORT_5_6_5;
import static org.lwjgl.opengl.GL15.GL_STREAM_READ;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL15.glGetBufferSubData;
import static org.lwjgl.opengl.GL21.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL30.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL30.GL_RG;
import static org.lwjgl.opengl.GL30.GL_RGBA_INTEGER;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_10F_11F_11F_REV;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_5_9_9_9_REV;
import static org.lwjgl.opengl.GL45.glReadnPixels;

import java.nio.ByteBuffer;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext
class PixelStorageTest {
  private static ByteBuffer bytes(int... values) {
    ByteBuffer buffer = BufferUtils.createByteBuffer(values.length);
    for (int value : values) {
      buffer.put((byte) value);
    }
    return buffer.flip();
  }

  private static int readWord(int format, int type) {
    int[] word = new int[1];
    glReadPixels(0, 0, 1, 1, format, type, word);
    return word[0];
  }

  private static void fill(float red, float green, float blue, float alpha) {
    glClearColor(red, green, blue, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
  }

  @Test
  void packedTypesPutTheFirstComponentInTheHighBitsUnlessReversed() {
    fill(1, 0, 0.2f, 0);
    assertEquals(0b111_000_01, readWord(GL_RGB, GL_UNSIGNED_BYTE_3_3_2));
    assertEquals(0b01_000_111, readWord(GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV));
    assertEquals(0b11111_000000_00110, readWord(GL_RGB, GL_UNSIGNED_SHORT_5_6_5));
    assertEquals(0xF030, readWord(GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4));
    assertEquals(0b0_11111_00000_00110, readWord(GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV));
    assertEquals(0xFF003300, readWord(GL_RGBA, GL_UNSIGNED_INT_8_8_8_8));
    assertEquals(0x00FF0033, readWord(GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV));
    assertEquals(205 << 20 | 1023, readWord(GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV));
  }

  @Test
  void smallFloatsEncodeOneExactly() {
    fill(1, 0, 1, 1);
    assertEquals(0x3C00, readWord(GL_RED, GL_HALF_FLOAT));
    assertEquals(15 << 27 | 15 << 6, readWord(GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV));
    assertEquals(16 << 27 | 256 << 18 | 256, readWord(GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV));
  }

  @Test
  void luminanceIsReadAsTheClampedSumOfRedGreenAndBlue() {
    fill(0.2f, 0.2f, 0.2f, 1);
    assertEquals(153, readWord(GL_LUMINANCE, GL_UNSIGNED_BYTE));
    fill(0.6f, 0.6f, 0.6f, 1);
    assertEquals(1f, Float.intBitsToFloat(readWord(GL_LUMINANCE, GL_FLOAT)));
  }

  @Test
  void rowLengthSkipsAndAlignmentChooseThePixels() {
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glDrawPixels(1, 2, GL_RED, GL_UNSIGNED_BYTE, bytes(9, 9, 9, 9, 9, 255, 9, 9, 9, 51, 9, 9));
    assertPixel(0, 0, 1, 0, 0);
    assertPixel(0, 1, 0.2, 0, 0);
  }

  @Test
  void swappingReversesTheBytesOfEachElement() {
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    glDrawPixels(1, 1, GL_RG, GL_UNSIGNED_SHORT, bytes(0xFF, 0, 0, 0xFF));
    assertPixel(0, 0, 1, 0, 0);
  }

  @Test
  void pixelsOutsideTheFramebufferAndPaddingAreLeftAlone() {
    fill(1, 1, 1, 1);
    ByteBuffer read = bytes(7, 7, 7, 7, 7, 7, 7, 7);
    glReadPixels(-1, 0, 2, 2, GL_RED, GL_UNSIGNED_BYTE, read);
    assertEquals(bytes(7, 255, 7, 7, 7, 255, 7, 7), read);
  }

  @Test
  void repeatedReadsSeeEachChangeToTheFramebuffer() {
    for (int round = 0; round < 4; round++) {
      double green = round / 4.0;
      if (round % 2 == 0) {
        fill(0, (float) green, 0, 1);
      } else {
        glColor3d(0, green, 0);
        fullQuad();
      }
      for (int x = 0; x < 8; x++) {
        assertPixel(x, round, 0, green, 0);
      }
    }
  }

  @Test
  void everyPixelOfARowOfThreeByteColoursIsConverted() {
    glDrawPixels(3, 1, GL_BGR, GL_UNSIGNED_BYTE, bytes(255, 0, 0, 0, 255, 0, 0, 0, 255));
    ByteBuffer read = BufferUtils.createByteBuffer(12);
    glReadPixels(0, 0, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, read);
    assertEquals(bytes(0, 0, 255, 255, 0, 255, 0, 255, 255, 0, 0, 255), read);
  }

  @Test
  void aPixelBufferReceivesWhatClientMemoryWould() {
    fill(1, 0.2f, 0.6f, 0.4f);
    int buffer = glGenBuffers();
    int[][] layouts = {
      {GL_RGB, GL_UNSIGNED_BYTE},
      {GL_BGRA, GL_UNSIGNED_BYTE},
      {GL_RGBA, GL_UNSIGNED_BYTE},
      {GL_ALPHA, GL_UNSIGNED_SHORT},
      {GL_RGB, GL_UNSIGNED_SHORT_5_6_5}
    };
    for (int[] layout : layouts) {
      ByteBuffer expected = BufferUtils.createByteBuffer(32);
      ByteBuffer found = BufferUtils.createByteBuffer(32);
      glReadPixels(1, 1, 3, 2, layout[0], layout[1], expected);
      glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
      glBufferData(GL_PIXEL_PACK_BUFFER, found, GL_STREAM_READ);
      glReadPixels(1, 1, 3, 2, layout[0], layout[1], 0);
      glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, found);
      glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
      assertEquals(expected, found);
    }
  }

  @Test
  void anImageMustLieInsideItsBuffer() {
    assertError(
        GL_INVALID_OPERATION,
        () ->
            glReadnPixels(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, BufferUtils.createByteBuffer(15)));
    glBindBuffer(GL_PIXEL_PACK_BUFFER, glGenBuffers());
    glBufferData(GL_PIXEL_PACK_BUFFER, 16, GL_STREAM_READ);
    assertError(GL_NO_ERROR, () -> glReadPixels(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, 0));
    assertError(GL_INVALID_OPERATION, () -> glReadPixels(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, 4));
    assertError(GL_INVALID_OPERATION, () -> glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, 2));
    glPixelStorei(GL_PACK_ROW_LENGTH, Integer.MAX_VALUE);
    glPixelStorei(GL_PACK_SKIP_ROWS, Integer.MAX_VALUE);
    assertError(GL_INVALID_OPERATION, () -> glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, 0));
  }

  @Test
  void formatsAndTypesMustSuitEachOther() {
    assertError(GL_INVALID_OPERATION, () -> readWord(GL_RGBA, GL_UNSIGNED_SHORT_5_6_5));
    assertError(GL_INVALID_ENUM, () -> readWord(GL_RGBA, GL_BITMAP));
    assertError(GL_INVALID_ENUM, () -> readWord(GL_DEPTH_STENCIL, GL_UNSIGNED_INT));
    assertError(GL_INVALID_OPERATION, () -> readWord(GL_RGBA_INTEGER, GL_UNSIGNED_BYTE));
    assertError(GL_INVALID_VALUE, () -> glPixelStorei(GL_PACK_ALIGNMENT, 3));
  }

  @Test
  void aListKeepsPixelsAsTheyWereUnpackedWhenItWasCompiled() {
    ByteBuffer pixels = bytes(0, 255, 0, 0);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glNewList(1, GL_COMPILE);
    glDrawPixels(1, 1, GL_GREEN, GL_UNSIGNED_BYTE, pixels);
    glEndList();
    pixels.put(1, (byte) 0);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
    glCallList(1);
    assertPixel(0, 0, 0, 1, 0);
  }

  @Test
  void theStippleFollowsTheBitOrderOfEachDirection() {
    ByteBuffer pattern = BufferUtils.createByteBuffer(128).put(0, (byte) 1);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPolygonStipple(pattern);
    glGetPolygonStipple(pattern);
    assertEquals((byte) 0x80, pattern.get(0));
    glEnable(GL_POLYGON_STIPPLE);
    fullQuad();
    assertEquals(1, countPixels(1, 1, 1));
    assertPixel(0, 0, 1, 1, 1);
  }
}
