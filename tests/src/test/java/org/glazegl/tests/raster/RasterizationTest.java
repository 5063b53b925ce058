package org.glazegl.tests.raster;

import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertRect;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Pixels.countPixels;
import static org.glazegl.tests.harness.Shapes.quad;
import static org.glazegl.tests.harness.Shapes.usePixelCoordinates;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_CULL_FACE;
import static org.lwjgl.opengl.GL11.GL_CW;
import static org.lwjgl.opengl.GL11.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL11.GL_LINE;
import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_LINE_STIPPLE;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW;
import static org.lwjgl.opengl.GL11.GL_POINT;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_POLYGON_OFFSET_FILL;
import static org.lwjgl.opengl.GL11.GL_POLYGON_OFFSET_LINE;
import static org.lwjgl.opengl.GL11.GL_POLYGON_STIPPLE;
import static org.lwjgl.opengl.GL11.GL_PROJECTION;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glCullFace;
import static org.lwjgl.opengl.GL11.glEdgeFlag;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glFrontFace;
import static org.lwjgl.opengl.GL11.glLineStipple;
import static org.lwjgl.opengl.GL11.glLineWidth;
import static org.lwjgl.opengl.GL11.glMatrixMode;
import static org.lwjgl.opengl.GL11.glPointSize;
import static org.lwjgl.opengl.GL11.glPolygonMode;
import static org.lwjgl.opengl.GL11.glPolygonOffset;
import static org.lwjgl.opengl.GL11.glPolygonStipple;
import static org.lwjgl.opengl.GL11.glTranslatef;
import static org.lwjgl.opengl.GL11.glVertex2f;
import static org.lwjgl.opengl.GL11.glVertex3f;
import static org.lwjgl.opengl.GL14.GL_POINT_DISTANCE_ATTENUATION;
import static org.lwjgl.opengl.GL14.GL_POINT_SIZE_MIN;
import static org.lwjgl.opengl.GL14.glPointParameterf;
import static org.lwjgl.opengl.GL14.glPointParameterfv;

import java.nio.ByteBuffer;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Poses;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext
class RasterizationTest {
  @BeforeEach
  void drawInPixels() {
    usePixelCoordinates();
  }

  private static int white() {
    int count = countPixels(1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    return count;
  }

  private static void point(float z) {
    glBegin(GL_POINTS);
    glVertex3f(16, 16, z);
    glEnd();
  }

  @Test
  void cullingFollowsTheWindingAndTheFace() {
    glEnable(GL_CULL_FACE);
    quad(0, 0, 4, 4, 0);
    quad(16, 0, 8, 8, 0);
    assertEquals(16, white());
    glFrontFace(GL_CW);
    quad(0, 0, 4, 4, 0);
    quad(16, 0, 8, 8, 0);
    assertEquals(64, white());
    glCullFace(GL_FRONT_AND_BACK);
    quad(16, 0, 8, 8, 0);
    point(0);
    assertEquals(1, white());
  }

  @Test
  void anOutlinedQuadHasNoDiagonal() {
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    quad(2.5, 2.5, 12.5, 12.5, 0);
    assertRect(3, 3, 9, 9, 0, 0, 0);
    assertEquals(40, white(), 2);
  }

  @Test
  void eachFaceHasItsOwnPolygonMode() {
    glPolygonMode(GL_BACK, GL_POINT);
    quad(0, 0, 4, 4, 0);
    quad(20.5, 8.5, 8.5, 20.5, 0);
    assertEquals(16 + 4, white());
  }

  @Test
  void edgeFlagsHideEdges() {
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glBegin(GL_TRIANGLES);
    glVertex2f(2.5f, 2.5f);
    glEdgeFlag(false);
    glVertex2f(12.5f, 2.5f);
    glVertex2f(12.5f, 12.5f);
    glEnd();
    assertRect(4, 2, 7, 1, 1, 1, 1);
    assertRect(0, 3, 32, 29, 0, 0, 0);
  }

  @Test
  void polygonOffsetLetsADecalWinTheDepthTest() {
    glEnable(GL_DEPTH_TEST);
    quad(0, 0, 32, 32, 0.3);
    glColor3f(0, 1, 0);
    glPolygonOffset(-1, -2);
    glEnable(GL_POLYGON_OFFSET_LINE);
    quad(0, 0, 32, 32, 0.3);
    assertViewport(1, 1, 1);
    glEnable(GL_POLYGON_OFFSET_FILL);
    quad(0, 0, 32, 32, 0.3);
    assertViewport(0, 1, 0);
  }

  @Test
  void thePolygonStippleIsFixedToTheWindow() {
    ByteBuffer pattern = BufferUtils.createByteBuffer(128).put(4 * 3, (byte) 0x20);
    glPolygonStipple(pattern);
    glEnable(GL_POLYGON_STIPPLE);
    quad(1, 1, 32, 32, 0);
    assertPixel(2, 3, 1, 1, 1);
    assertEquals(1, white());
  }

  @Test
  void linesHaveAWidthAndAStipple() {
    Poses.assumeExtension("VK_EXT_line_rasterization");
    glLineWidth(3);
    glLineStipple(2, (short) 0x0003);
    glEnable(GL_LINE_STIPPLE);
    glBegin(GL_LINES);
    glVertex2f(0, 8.5f);
    glVertex2f(32, 8.5f);
    glEnd();
    assertRect(0, 7, 4, 3, 1, 1, 1);
    assertEquals(12, white());
  }

  @Test
  void pointsShrinkWithDistanceDownToTheirLeastSize() {
    glMatrixMode(GL_PROJECTION);
    glTranslatef(16, 16, 0);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(-16, -16, 0);
    glPointSize(8);
    point(0.5f);
    assertEquals(64, white());
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, new float[] {1, 2, 8});
    point(0.5f);
    assertEquals(16, white());
    glPointParameterf(GL_POINT_SIZE_MIN, 6);
    point(0.5f);
    assertEquals(36, white());
  }
}
