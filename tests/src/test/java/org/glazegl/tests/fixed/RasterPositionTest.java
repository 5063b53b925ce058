package org.glazegl.tests.fixed;

import static org.glazegl.tests.fixed.Queries.assertState;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Programs.useProgram;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL11.GL_CLIP_PLANE0;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_COLOR;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_POSITION;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_POSITION_VALID;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_TEXTURE_COORDS;
import static org.lwjgl.opengl.GL11.GL_LIGHTING;
import static org.lwjgl.opengl.GL11.glClipPlane;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glColor4f;
import static org.lwjgl.opengl.GL11.glDepthRange;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glGetBoolean;
import static org.lwjgl.opengl.GL11.glRasterPos2f;
import static org.lwjgl.opengl.GL11.glRasterPos4f;
import static org.lwjgl.opengl.GL11.glScalef;
import static org.lwjgl.opengl.GL11.glViewport;
import static org.lwjgl.opengl.GL13.GL_TEXTURE1;
import static org.lwjgl.opengl.GL13.glActiveTexture;
import static org.lwjgl.opengl.GL13.glMultiTexCoord2f;
import static org.lwjgl.opengl.GL14.glWindowPos3f;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Poses;
import org.junit.jupiter.api.Test;

@GlContext
class RasterPositionTest {
  @Test
  void itIsTransformedLikeAVertex() {
    glViewport(4, 8, 16, 16);
    glDepthRange(0.5, 1);
    glColor4f(2, 0.5f, -1, 0.25f);
    glRasterPos4f(1, -1, 0, 2);
    assertState(GL_CURRENT_RASTER_POSITION, 16, 12, 0.75, 2);
    assertState(GL_CURRENT_RASTER_COLOR, 1, 0.5, 0, 0.25);
  }

  @Test
  void clippingMakesItInvalid() {
    glRasterPos2f(1.5f, 0);
    assertFalse(glGetBoolean(GL_CURRENT_RASTER_POSITION_VALID));
    glRasterPos2f(0.5f, 0);
    assertTrue(glGetBoolean(GL_CURRENT_RASTER_POSITION_VALID));
    glClipPlane(GL_CLIP_PLANE0, new double[] {-1, 0, 0, 0});
    glEnable(GL_CLIP_PLANE0);
    glRasterPos2f(0.5f, 0);
    assertFalse(glGetBoolean(GL_CURRENT_RASTER_POSITION_VALID));
  }

  @Test
  void aWindowPositionSkipsTransformationLightingAndClipping() {
    glEnable(GL_LIGHTING);
    glScalef(3, 3, 3);
    glDepthRange(0.25, 0.75);
    glMultiTexCoord2f(GL_TEXTURE1, 3, 4);
    glWindowPos3f(-5, 100, 2);
    assertTrue(glGetBoolean(GL_CURRENT_RASTER_POSITION_VALID));
    assertState(GL_CURRENT_RASTER_POSITION, -5, 100, 0.75, 1);
    assertState(GL_CURRENT_RASTER_COLOR, 1, 1, 1, 1);
    glActiveTexture(GL_TEXTURE1);
    assertState(GL_CURRENT_RASTER_TEXTURE_COORDS, 3, 4, 0, 1);
  }

  @Test
  void aVertexShaderTransformsIt() {
    Poses.assumeExtension("VK_EXT_transform_feedback");
    useProgram(
        "uniform float shift = 0.5; void main() { gl_Position = gl_Vertex + vec4(shift, 0, 0, 0); gl_FrontColor = gl_Color.bgra; gl_TexCoord[0] = vec4(7); }",
        null);
    glColor3f(1, 0.5f, 0);
    glRasterPos2f(0, 0.5f);
    assertState(GL_CURRENT_RASTER_POSITION, 24, 24, 0.5);
    assertState(GL_CURRENT_RASTER_COLOR, 0, 0.5, 1, 1);
    assertState(GL_CURRENT_RASTER_TEXTURE_COORDS, 7, 7, 7, 7);
    assertViewport(0, 0, 0);
  }
}
