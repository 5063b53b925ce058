package org.glazegl.tests.fixed;

import static org.glazegl.tests.fixed.Queries.assertFloats;
import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Programs.useProgram;
import static org.glazegl.tests.harness.Shapes.usePixelCoordinates;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL11.GL_2D;
import static org.lwjgl.opengl.GL11.GL_3D_COLOR;
import static org.lwjgl.opengl.GL11.GL_4D_COLOR_TEXTURE;
import static org.lwjgl.opengl.GL11.GL_BITMAP_TOKEN;
import static org.lwjgl.opengl.GL11.GL_COLOR;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_COPY_PIXEL_TOKEN;
import static org.lwjgl.opengl.GL11.GL_CULL_FACE;
import static org.lwjgl.opengl.GL11.GL_FEEDBACK;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_LINE;
import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_LINE_LOOP;
import static org.lwjgl.opengl.GL11.GL_LINE_RESET_TOKEN;
import static org.lwjgl.opengl.GL11.GL_LINE_STRIP;
import static org.lwjgl.opengl.GL11.GL_LINE_TOKEN;
import static org.lwjgl.opengl.GL11.GL_PASS_THROUGH_TOKEN;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_POINT_TOKEN;
import static org.lwjgl.opengl.GL11.GL_POLYGON_TOKEN;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glBitmap;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glColor4f;
import static org.lwjgl.opengl.GL11.glCopyPixels;
import static org.lwjgl.opengl.GL11.glDrawElements;
import static org.lwjgl.opengl.GL11.glEdgeFlag;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnableClientState;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glFeedbackBuffer;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glPassThrough;
import static org.lwjgl.opengl.GL11.glPolygonMode;
import static org.lwjgl.opengl.GL11.glRasterPos2i;
import static org.lwjgl.opengl.GL11.glRenderMode;
import static org.lwjgl.opengl.GL11.glTexCoord2f;
import static org.lwjgl.opengl.GL11.glVertex2f;
import static org.lwjgl.opengl.GL11.glVertexPointer;
import static org.lwjgl.opengl.GL20.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL32.GL_GEOMETRY_SHADER;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Poses;
import org.glazegl.tests.harness.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext
class FeedbackTest {
  private final FloatBuffer buffer = BufferUtils.createFloatBuffer(128);

  @BeforeEach
  void drawInPixels() {
    usePixelCoordinates();
  }

  static void draw(int mode, float... xy) {
    glBegin(mode);
    for (int i = 0; i < xy.length; i += 2) {
      glVertex2f(xy[i], xy[i + 1]);
    }
    glEnd();
  }

  private void assertFeedback(int type, Runnable drawing, double... expected) {
    glFeedbackBuffer(type, buffer);
    glRenderMode(GL_FEEDBACK);
    drawing.run();
    float[] actual = new float[glRenderMode(GL_RENDER)];
    buffer.get(0, actual);
    assertEquals(expected.length, actual.length, Arrays.toString(actual));
    assertFloats(actual, expected);
  }

  @Test
  void theTypeChoosesWhatAVertexReportsAndNothingIsDrawn() {
    glColor4f(0.25f, 0.5f, 2, 1);
    glTexCoord2f(3, 4);
    Runnable point = () -> draw(GL_POINTS, 5, 6);
    assertFeedback(GL_2D, point, GL_POINT_TOKEN, 5, 6);
    assertFeedback(GL_3D_COLOR, point, GL_POINT_TOKEN, 5, 6, 0.5, 0.25, 0.5, 1, 1);
    assertFeedback(
        GL_4D_COLOR_TEXTURE, point, GL_POINT_TOKEN, 5, 6, 0.5, 1, 0.25, 0.5, 1, 1, 3, 4, 0, 1);
    assertViewport(0, 0, 0);
  }

  @Test
  void onlyTheFirstLineOfALoopResetsTheStipple() {
    assertFeedback(
        GL_2D,
        () -> draw(GL_LINE_LOOP, 1, 1, 9, 1, 9, 9),
        GL_LINE_RESET_TOKEN,
        1,
        1,
        9,
        1,
        GL_LINE_TOKEN,
        9,
        1,
        9,
        9,
        GL_LINE_TOKEN,
        9,
        9,
        1,
        1);
  }

  @Test
  void primitivesAreClipped() {
    assertFeedback(GL_2D, () -> draw(GL_POINTS, -1, 5));
    assertFeedback(GL_2D, () -> draw(GL_LINES, -8, 0, 8, 8), GL_LINE_RESET_TOKEN, 0, 4, 8, 8);
    assertFeedback(
        GL_2D,
        () -> draw(GL_TRIANGLES, 24, 8, 40, 8, 24, 24),
        GL_POLYGON_TOKEN,
        4,
        24,
        8,
        32,
        8,
        32,
        16,
        24,
        24);
  }

  @Test
  void stripsKeepTheirWindingAndBackFacesAreCulled() {
    glEnable(GL_CULL_FACE);
    assertFeedback(
        GL_2D,
        () -> draw(GL_TRIANGLE_STRIP, 1, 9, 1, 1, 9, 9, 9, 1),
        GL_POLYGON_TOKEN,
        3,
        1,
        9,
        1,
        1,
        9,
        9,
        GL_POLYGON_TOKEN,
        3,
        9,
        9,
        1,
        1,
        9,
        1);
    assertFeedback(GL_2D, () -> draw(GL_TRIANGLES, 1, 1, 1, 9, 9, 9));
  }

  @Test
  void polygonModeReportsOnlyFlaggedEdges() {
    glPolygonMode(GL_FRONT, GL_LINE);
    Runnable triangle =
        () -> {
          glBegin(GL_TRIANGLES);
          glVertex2f(1, 1);
          glEdgeFlag(false);
          glVertex2f(9, 1);
          glEdgeFlag(true);
          glVertex2f(9, 9);
          glEnd();
        };
    assertFeedback(GL_2D, triangle, GL_LINE_RESET_TOKEN, 1, 1, 9, 1, GL_LINE_TOKEN, 9, 9, 1, 1);
  }

  @Test
  void markersAndBitmapsAppearInOrder() {
    glRasterPos2i(3, 4);
    Runnable drawing =
        () -> {
          glPassThrough(42);
          glBitmap(1, 1, 0, 0, 2, 0, BufferUtils.createByteBuffer(4));
          glCopyPixels(0, 0, 1, 1, GL_COLOR);
        };
    assertFeedback(
        GL_2D,
        drawing,
        GL_PASS_THROUGH_TOKEN,
        42,
        GL_BITMAP_TOKEN,
        3,
        4,
        GL_COPY_PIXEL_TOKEN,
        5,
        4);
  }

  @Test
  void arraysAndListsAreReportedToo() {
    FloatBuffer positions = BufferUtils.createFloatBuffer(4).put(0, new float[] {1, 2, 3, 4});
    glVertexPointer(2, GL_FLOAT, 0, positions);
    glEnableClientState(GL_VERTEX_ARRAY);
    assertFeedback(
        GL_2D,
        () -> glDrawElements(GL_POINTS, BufferUtils.createIntBuffer(2).put(0, 1)),
        GL_POINT_TOKEN,
        3,
        4,
        GL_POINT_TOKEN,
        1,
        2);
    glNewList(1, GL_COMPILE);
    draw(GL_LINE_STRIP, 1, 1, 2, 2, 3, 1);
    glEndList();
    assertFeedback(
        GL_2D, () -> glCallList(1), GL_LINE_RESET_TOKEN, 1, 1, 2, 2, GL_LINE_TOKEN, 2, 2, 3, 1);
  }

  @Test
  void aVertexShadersOutputsAreReported() {
    Poses.assumeExtension("VK_EXT_transform_feedback");
    useProgram("void main() { gl_Position = ftransform().yxzw; gl_FrontColor = vec4(0.5); }", null);
    assertFeedback(
        GL_3D_COLOR, () -> draw(GL_POINTS, 5, 6), GL_POINT_TOKEN, 6, 5, 0.5, 0.5, 0.5, 0.5, 0.5);
  }

  @Test
  @GlContext(version = 32)
  void aGeometryShadersPrimitivesAreReported() {
    String vertex = "#version 150 compatibility\nvoid main() { gl_Position = ftransform(); }";
    String geometry =
        """
        #version 150 compatibility
        layout(points) in;
        layout(line_strip, max_vertices = 2) out;
        void main() {
          gl_Position = gl_in[0].gl_Position;
          EmitVertex();
          gl_Position = vec4(0, 0, 0, 1);
          EmitVertex();
        }
        """;
    glUseProgram(
        Programs.program(
            Programs.compile(GL_VERTEX_SHADER, vertex),
            Programs.compile(GL_GEOMETRY_SHADER, geometry)));
    assertFeedback(GL_2D, () -> draw(GL_POINTS, 5, 6), GL_LINE_RESET_TOKEN, 5, 6, 16, 16);
  }

  @Test
  void anOverflowFillsTheBufferAndGivesANegativeCount() {
    glFeedbackBuffer(GL_2D, buffer.slice(0, 2));
    glRenderMode(GL_FEEDBACK);
    draw(GL_POINTS, 5, 6);
    assertError(GL_INVALID_OPERATION, () -> glFeedbackBuffer(GL_2D, buffer));
    assertTrue(glRenderMode(GL_RENDER) < 0);
    assertFloats(new float[] {buffer.get(1), buffer.get(2)}, 5, 0);
  }
}
