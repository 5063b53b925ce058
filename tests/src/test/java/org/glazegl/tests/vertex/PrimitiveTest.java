package org.glazegl.tests.vertex;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertRect;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Pixels.countPixels;
import static org.glazegl.tests.harness.Programs.useProgram;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.glazegl.tests.harness.Shapes.fullQuadFromBuffer;
import static org.glazegl.tests.harness.Shapes.quad;
import static org.glazegl.tests.harness.Shapes.usePixelCoordinates;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_CULL_FACE;
import static org.lwjgl.opengl.GL11.GL_FLAT;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_LINE_LOOP;
import static org.lwjgl.opengl.GL11.GL_LINE_STRIP;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.GL_PROJECTION;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_QUAD_STRIP;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_FAN;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glColor3d;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glColor3ub;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glIsEnabled;
import static org.lwjgl.opengl.GL11.glLoadIdentity;
import static org.lwjgl.opengl.GL11.glMatrixMode;
import static org.lwjgl.opengl.GL11.glShadeModel;
import static org.lwjgl.opengl.GL11.glVertex2d;
import static org.lwjgl.opengl.GL11.glVertex2f;
import static org.lwjgl.opengl.GL20.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL32.GL_FIRST_VERTEX_CONVENTION;
import static org.lwjgl.opengl.GL32.GL_GEOMETRY_SHADER;
import static org.lwjgl.opengl.GL32.glProvokingVertex;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@GlContext
class PrimitiveTest {
  @BeforeEach
  void drawInPixels() {
    usePixelCoordinates();
  }

  /** Vertex i is red by i eighths, so that flat shading shows which one provokes. */
  private static void draw(int mode, double... xy) {
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(mode);
    for (int i = 0; i < xy.length / 2; i++) {
      glColor3d(i / 8.0, 1, 1);
      glVertex2d(xy[2 * i], xy[2 * i + 1]);
    }
    glEnd();
  }

  private static void assertProvoked(int x, int y, int vertex) {
    assertPixel(x, y, vertex / 8.0, 1, 1);
  }

  private static int covered() {
    return 32 * 32 - countPixels(0, 0, 0);
  }

  @Test
  void everyPolygonTypeCoversItsAreaFacingForwardsAndDropsSpareVertices() {
    glEnable(GL_CULL_FACE);
    double[] around = {0, 0, 8, 0, 8, 8, 0, 8};
    draw(GL_TRIANGLE_FAN, around);
    assertEquals(64, covered());
    draw(GL_POLYGON, around);
    assertEquals(64, covered());
    draw(GL_QUADS, 0, 0, 8, 0, 8, 8, 0, 8, 30, 0, 30, 30, 20, 30);
    assertEquals(64, covered());
    draw(GL_TRIANGLES, 0, 0, 8, 0, 8, 8, 0, 0, 8, 8, 0, 8, 30, 30);
    assertEquals(64, covered());
    draw(GL_TRIANGLE_STRIP, 0, 8, 0, 0, 8, 8, 8, 0, 16, 8, 16, 0);
    assertEquals(128, covered());
    draw(GL_QUAD_STRIP, 0, 8, 0, 0, 8, 8, 8, 0, 16, 8, 16, 0, 24, 8);
    assertEquals(128, covered());
  }

  @Test
  void linesJoinAsTheirTypeSays() {
    double[] corners = {0.5, 0.5, 8.5, 0.5, 8.5, 8.5, 0.5, 8.5};
    draw(GL_POINTS, corners);
    assertEquals(4, covered());
    draw(GL_LINES, corners);
    assertEquals(16, covered(), 2);
    draw(GL_LINE_STRIP, corners);
    assertEquals(24, covered(), 2);
    draw(GL_LINE_LOOP, corners);
    assertEquals(32, covered(), 2);
  }

  @Test
  void flatShadingTakesTheLastVertexButAPolygonsFirst() {
    glShadeModel(GL_FLAT);
    draw(GL_QUADS, 0, 0, 8, 0, 8, 8, 0, 8);
    assertRect(0, 0, 8, 8, 3 / 8.0, 1, 1);
    draw(GL_POLYGON, 0, 0, 8, 0, 8, 8, 0, 8);
    assertRect(0, 0, 8, 8, 0, 1, 1);
    draw(GL_QUAD_STRIP, 0, 8, 0, 0, 8, 8, 8, 0, 16, 8, 16, 0);
    assertRect(8, 0, 8, 8, 5 / 8.0, 1, 1);
    draw(GL_TRIANGLE_STRIP, 0, 8, 0, 0, 8, 8, 8, 0);
    assertProvoked(1, 6, 2);
    assertProvoked(6, 1, 3);
    draw(GL_LINE_LOOP, 0.5, 0.5, 8.5, 0.5, 8.5, 8.5);
    assertProvoked(4, 0, 1);
    assertProvoked(4, 4, 0);
  }

  @Test
  void theFirstVertexConventionSkipsAFansCentre() {
    glShadeModel(GL_FLAT);
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    draw(GL_TRIANGLE_FAN, 0, 0, 8, 0, 8, 8, 0, 8);
    assertProvoked(6, 1, 1);
    assertProvoked(1, 6, 2);
    draw(GL_TRIANGLE_STRIP, 0, 8, 0, 0, 8, 8, 8, 0);
    assertProvoked(6, 1, 1);
  }

  @Test
  @GlContext(version = 32)
  void aGeometryShaderSeesAFanInTheSameOrderUnderEitherConvention() {
    String vertex =
        "#version 150 compatibility\nvoid main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; }";
    String geometry =
        """
        #version 150 compatibility
        layout(triangles) in;
        layout(points, max_vertices = 1) out;
        void main() {
          gl_Position = gl_in[2].gl_Position;
          gl_FrontColor = gl_in[1].gl_FrontColor;
          EmitVertex();
        }
        """;
    glUseProgram(
        Programs.program(
            Programs.compile(GL_VERTEX_SHADER, vertex),
            Programs.compile(GL_GEOMETRY_SHADER, geometry)));
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    draw(GL_TRIANGLE_FAN, 0.5, 0.5, 8.5, 0.5, 8.5, 8.5, 0.5, 8.5);
    assertProvoked(8, 8, 1);
    assertProvoked(0, 8, 2);
  }

  @Test
  void anAttributeFirstSetMidwayLeavesEarlierVerticesTheOldValue() {
    glColor3f(1, 0, 0);
    glBegin(GL_POINTS);
    glVertex2f(0.5f, 0.5f);
    glColor3ub((byte) 0, (byte) 255, (byte) 0);
    glVertex2f(1.5f, 0.5f);
    glColor3f(0, 0, 1);
    glEnd();
    quad(2, 0, 3, 1, 0);
    assertPixel(0, 0, 1, 0, 0);
    assertPixel(1, 0, 0, 1, 0);
    assertPixel(2, 0, 0, 0, 1);
  }

  @Test
  void stateCommandsBetweenBeginAndEndAreRefused() {
    assertError(GL_INVALID_OPERATION, () -> glEnd());
    assertError(GL_INVALID_ENUM, () -> glBegin(0x77));
    glBegin(GL_POINTS);
    glEnable(GL_BLEND);
    glEnd();
    assertError(GL_INVALID_OPERATION);
    assertFalse(glIsEnabled(GL_BLEND));
  }

  @Test
  @GlContext(version = 33)
  void genericAttributeZeroAndTheVertexStandInForEachOther() {
    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    fullQuadFromBuffer();
    assertViewport(1, 1, 1);
    useProgram(
        "#version 330 compatibility\nlayout(location = 0) in vec4 place; void main() { gl_Position = place; gl_FrontColor = vec4(0, 1, 0, 1); }",
        null);
    fullQuad();
    assertViewport(0, 1, 0);
  }
}
