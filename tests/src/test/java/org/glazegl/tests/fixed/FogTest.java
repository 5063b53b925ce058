package org.glazegl.tests.fixed;

import static org.glazegl.tests.fixed.Queries.floats;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Shapes.quad;
import static org.lwjgl.opengl.GL11.GL_EXP2;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_FOG;
import static org.lwjgl.opengl.GL11.GL_FOG_COLOR;
import static org.lwjgl.opengl.GL11.GL_FOG_DENSITY;
import static org.lwjgl.opengl.GL11.GL_FOG_END;
import static org.lwjgl.opengl.GL11.GL_FOG_MODE;
import static org.lwjgl.opengl.GL11.GL_FOG_START;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glFogf;
import static org.lwjgl.opengl.GL11.glFogfv;
import static org.lwjgl.opengl.GL11.glFogi;
import static org.lwjgl.opengl.GL11.glRotatef;
import static org.lwjgl.opengl.GL11.glScalef;
import static org.lwjgl.opengl.GL14.GL_COLOR_SUM;
import static org.lwjgl.opengl.GL14.glFogCoordf;
import static org.lwjgl.opengl.GL14.glSecondaryColor3f;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD_SRC;
import static org.lwjgl.opengl.GL30.GL_CLAMP_FRAGMENT_COLOR;
import static org.lwjgl.opengl.GL30.glClampColor;
import static org.lwjgl.opengl.NVFogDistance.GL_EYE_RADIAL_NV;
import static org.lwjgl.opengl.NVFogDistance.GL_FOG_DISTANCE_MODE_NV;

import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@GlContext
class FogTest {
  @BeforeEach
  void fadeRedIntoBlue() {
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, floats(0, 0, 1, 0));
    glColor3f(1, 0, 0);
  }

  private static void assertFactorAtHalf(double factor) {
    quad(-1, -1, 1, 1, -0.5);
    assertViewport(factor, 0, 1 - factor, 1);
  }

  @Test
  void eachModeHasItsCurveAndLeavesAlpha() {
    glFogf(GL_FOG_DENSITY, 1.5f);
    assertFactorAtHalf(Math.exp(-0.75));
    glFogi(GL_FOG_MODE, GL_EXP2);
    assertFactorAtHalf(Math.exp(-0.75 * 0.75));
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_START, 0.25f);
    glFogf(GL_FOG_END, 1.25f);
    assertFactorAtHalf(0.75);
    glFogf(GL_FOG_START, 1);
    assertFactorAtHalf(1);
  }

  @Test
  void theColourReadsBackClampedOnlyWhileFragmentsAre() {
    glFogfv(GL_FOG_COLOR, floats(2, -1, 0.5));
    Queries.assertState(GL_FOG_COLOR, 1, 0, 0.5);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FALSE);
    Queries.assertState(GL_FOG_COLOR, 2, -1, 0.5);
  }

  @Test
  void theFogCoordinateCanReplaceTheDistance() {
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(0.125f);
    assertFactorAtHalf(0.875);
  }

  @Test
  void radialFogMeasuresFromTheEye() {
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, 2);
    glFogi(GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV);
    assertFactorAtHalf(1 - 1.5 / 2);
  }

  @Test
  void aPolygonThatReachesBehindTheEyeIsClearBesideIt() {
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glRotatef(45, 0, 1, 0);
    glScalef((float) Math.sqrt(2), 1, 1);
    quad(-0.9, -1, 0.9, 1, 0);
    assertPixel(16, 16, 31.0 / 32, 0, 1.0 / 32);
  }

  @Test
  void theSecondaryColourIsAddedBeforeFog() {
    glEnable(GL_COLOR_SUM);
    glSecondaryColor3f(1, 0.5f, 0);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    quad(-1, -1, 1, 1, -0.5);
    assertViewport(0.5, 0.25, 0.5);
  }
}
