package org.glazegl.tests.fixed;

import static org.glazegl.tests.fixed.Queries.assertFloats;
import static org.glazegl.tests.fixed.Queries.assertState;
import static org.glazegl.tests.fixed.Queries.floats;
import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Programs.useProgram;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.glazegl.tests.harness.Shapes.usePixelCoordinates;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_AMBIENT;
import static org.lwjgl.opengl.GL11.GL_AMBIENT_AND_DIFFUSE;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_COLOR_MATERIAL;
import static org.lwjgl.opengl.GL11.GL_CONSTANT_ATTENUATION;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_COLOR;
import static org.lwjgl.opengl.GL11.GL_CW;
import static org.lwjgl.opengl.GL11.GL_DIFFUSE;
import static org.lwjgl.opengl.GL11.GL_EMISSION;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_LIGHT0;
import static org.lwjgl.opengl.GL11.GL_LIGHT1;
import static org.lwjgl.opengl.GL11.GL_LIGHT4;
import static org.lwjgl.opengl.GL11.GL_LIGHT7;
import static org.lwjgl.opengl.GL11.GL_LIGHTING;
import static org.lwjgl.opengl.GL11.GL_LIGHT_MODEL_LOCAL_VIEWER;
import static org.lwjgl.opengl.GL11.GL_LIGHT_MODEL_TWO_SIDE;
import static org.lwjgl.opengl.GL11.GL_LINEAR_ATTENUATION;
import static org.lwjgl.opengl.GL11.GL_MAX_LIGHTS;
import static org.lwjgl.opengl.GL11.GL_NORMALIZE;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_POSITION;
import static org.lwjgl.opengl.GL11.GL_PROJECTION;
import static org.lwjgl.opengl.GL11.GL_QUADRATIC_ATTENUATION;
import static org.lwjgl.opengl.GL11.GL_RGB;
import static org.lwjgl.opengl.GL11.GL_SHININESS;
import static org.lwjgl.opengl.GL11.GL_SPECULAR;
import static org.lwjgl.opengl.GL11.GL_SPOT_CUTOFF;
import static org.lwjgl.opengl.GL11.GL_SPOT_DIRECTION;
import static org.lwjgl.opengl.GL11.GL_SPOT_EXPONENT;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glColor3f;
import static org.lwjgl.opengl.GL11.glColorMaterial;
import static org.lwjgl.opengl.GL11.glDisable;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glFrontFace;
import static org.lwjgl.opengl.GL11.glGetFloatv;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glGetLightfv;
import static org.lwjgl.opengl.GL11.glGetLighti;
import static org.lwjgl.opengl.GL11.glGetMaterialfv;
import static org.lwjgl.opengl.GL11.glLightModeli;
import static org.lwjgl.opengl.GL11.glLightf;
import static org.lwjgl.opengl.GL11.glLightfv;
import static org.lwjgl.opengl.GL11.glLightiv;
import static org.lwjgl.opengl.GL11.glLoadIdentity;
import static org.lwjgl.opengl.GL11.glMaterialf;
import static org.lwjgl.opengl.GL11.glMaterialfv;
import static org.lwjgl.opengl.GL11.glMatrixMode;
import static org.lwjgl.opengl.GL11.glNormal3f;
import static org.lwjgl.opengl.GL11.glPointSize;
import static org.lwjgl.opengl.GL11.glRasterPos2f;
import static org.lwjgl.opengl.GL11.glRasterPos4f;
import static org.lwjgl.opengl.GL11.glRotatef;
import static org.lwjgl.opengl.GL11.glScalef;
import static org.lwjgl.opengl.GL11.glTranslatef;
import static org.lwjgl.opengl.GL11.glVertex2f;
import static org.lwjgl.opengl.GL11.glVertex4f;
import static org.lwjgl.opengl.GL12.GL_LIGHT_MODEL_COLOR_CONTROL;
import static org.lwjgl.opengl.GL12.GL_RESCALE_NORMAL;
import static org.lwjgl.opengl.GL12.GL_SEPARATE_SPECULAR_COLOR;
import static org.lwjgl.opengl.GL14.GL_POINT_DISTANCE_ATTENUATION;
import static org.lwjgl.opengl.GL14.glPointParameterfv;

import java.util.SplittableRandom;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each case holds both a drawn point and the raster colour to the lighting equation. */
@GlContext
class LightingTest {
  @BeforeEach
  void switchOnOneLight() {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
  }

  private static void assertLitAtOrigin(double red, double green, double blue) {
    glPointSize(4);
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
    assertPixel(16, 16, red, green, blue);
    glRasterPos2f(0, 0);
    assertState(GL_CURRENT_RASTER_COLOR, red, green, blue);
  }

  private static void assertGrey(double level) {
    assertLitAtOrigin(level, level, level);
  }

  @Test
  void theDefaultsGiveSceneAmbientPlusDiffuse() {
    assertGrey(0.2 * 0.2 + 0.8);
    glNormal3f(0.8f, 0, 0.6f);
    assertGrey(0.04 + 0.8 * 0.6);
    glNormal3f(0, 0, -1);
    assertGrey(0.04);
  }

  @Test
  void pointsThatShrinkWithDistanceAreLit() {
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, floats(1, 0, 1));
    assertGrey(0.2 * 0.2 + 0.8);
  }

  @Test
  void allEightLightsAddUp() {
    for (int light = GL_LIGHT0; light <= GL_LIGHT7; light++) {
      glEnable(light);
      glLightfv(light, GL_DIFFUSE, floats(0.1, 0, 0));
      glLightfv(light, GL_AMBIENT, floats(0, 0.25, 0));
    }
    glMaterialfv(GL_FRONT, GL_EMISSION, floats(0, 0, 0.5));
    assertLitAtOrigin(0.04 + 8 * 0.1 * 0.8, 0.04 + 8 * 0.25 * 0.2, 0.54);
  }

  @Test
  void aPositionalLightFadesWithDistance() {
    glLightfv(GL_LIGHT0, GL_POSITION, floats(6, 0, 8, 2));
    glLightfv(GL_LIGHT0, GL_AMBIENT, floats(1, 1, 1));
    glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, 0.5f);
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.2f);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.02f);
    assertGrey(0.04 + (0.2 + 0.8 * 0.8) / (0.5 + 0.2 * 5 + 0.02 * 25));
  }

  @Test
  void aSpotlightFallsOffAndEndsAtItsCone() {
    glLightfv(GL_LIGHT0, GL_POSITION, floats(0, 0, 2, 1));
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, floats(3, 0, -4));
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 40);
    assertGrey(0.04 + 0.8 * 0.8 * 0.8);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 30);
    assertGrey(0.04);
  }

  @Test
  void highlightsUseTheHalfVectorOfAnInfiniteOrLocalViewer() {
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, floats(0, 0, 0, 1));
    glMaterialfv(GL_FRONT, GL_SPECULAR, floats(1, 1, 1));
    glLightfv(GL_LIGHT0, GL_POSITION, floats(0.8, 0, 0.6, 0));
    glMaterialf(GL_FRONT, GL_SHININESS, 4);
    assertGrey(0.64);
    // The vertex goes to eye (-0.8, 0, -0.6), so the viewer lies towards the light.
    glTranslatef(-0.8f, 0, -0.6f);
    glMatrixMode(GL_PROJECTION);
    glTranslatef(0.8f, 0, 0);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    assertGrey(Math.pow(0.6, 4));
  }

  @Test
  void scaledNormalsLightWronglyUnlessNormalizedOrRescaled() {
    glScalef(2, 2, 2);
    glNormal3f(0, 0, 0.5f);
    assertGrey(0.04 + 0.8 * 0.25);
    glEnable(GL_RESCALE_NORMAL);
    assertGrey(0.04 + 0.8 * 0.5);
    glEnable(GL_NORMALIZE);
    assertGrey(0.84);
  }

  @Test
  void aLightIsPlacedByTheMatrixOfItsTime() {
    glTranslatef(1, 2, 3);
    glRotatef(90, 0, 1, 0);
    glLightiv(GL_LIGHT1, GL_POSITION, new int[] {1, 0, 0, 1});
    glLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, floats(0, 0, 2));
    glLoadIdentity();
    float[] result = new float[4];
    glGetLightfv(GL_LIGHT1, GL_POSITION, result);
    assertFloats(result, 1, 2, 2, 1);
    glGetLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, result);
    assertFloats(result, 2, 0, 0);
  }

  @Test
  void trackedMaterialsFollowTheColourAndKeepTheLastOne() {
    glColorMaterial(GL_FRONT, GL_DIFFUSE);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0.5f, 0, 0);
    assertLitAtOrigin(0.54, 0.04, 0.04);
    glColor3f(0, 0.5f, 0);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, floats(1, 1, 1, 1));
    glDisable(GL_COLOR_MATERIAL);
    glColor3f(0, 0, 1);
    assertLitAtOrigin(0.04, 0.54, 0.04);
    float[] diffuse = new float[4];
    glGetMaterialfv(GL_BACK, GL_DIFFUSE, diffuse);
    assertFloats(diffuse, 0.8, 0.8, 0.8, 1);
  }

  @Test
  void aShaderSeesTheTrackedMaterial() {
    useProgram(
        "void main() { gl_Position = ftransform(); gl_FrontColor = gl_FrontLightProduct[0].diffuse; }",
        null);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(1, 0, 0);
    fullQuad();
    assertViewport(1, 0, 0);
    glColor3f(0, 1, 0);
    fullQuad();
    assertViewport(0, 1, 0);
  }

  @Test
  void aShaderSeesNewMaterialsOnlyAfterThePrimitive() {
    useProgram(
        "void main() { gl_Position = ftransform(); gl_FrontColor = gl_FrontMaterial.emission; }",
        null);
    glMaterialfv(GL_FRONT, GL_EMISSION, floats(0, 1, 0));
    glBegin(GL_TRIANGLES);
    glVertex2f(-1, -1);
    glMaterialfv(GL_FRONT, GL_EMISSION, floats(0, 0, 1));
    glVertex2f(3, -1);
    glVertex2f(-1, 3);
    glEnd();
    assertViewport(0, 1, 0);
    fullQuad();
    assertViewport(0, 0, 1);
  }

  @Test
  void materialsCanChangeAtEachVertex() {
    usePixelCoordinates();
    glBegin(GL_POINTS);
    glVertex2f(1.5f, 1.5f);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, floats(0.5, 0, 0, 1));
    glVertex2f(2.5f, 1.5f);
    glEnd();
    assertPixel(1, 1, 0.84, 0.84, 0.84);
    assertPixel(2, 1, 0.54, 0.04, 0.04);
  }

  @Test
  void twoSidedLightingGivesBackFacesTheirMaterialAndTheOppositeNormal() {
    glMaterialfv(GL_BACK, GL_DIFFUSE, floats(0, 0.5, 0, 1));
    glNormal3f(0, 0, -1);
    glFrontFace(GL_CW);
    fullQuad();
    assertViewport(0.04, 0.04, 0.04);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    fullQuad();
    assertViewport(0.04, 0.54, 0.04);
  }

  @Test
  void everyKindOfLightAgreesWithTheRasterColour() {
    SplittableRandom random = new SplittableRandom(7);
    glPointSize(4);
    glEnable(GL_NORMALIZE);
    for (int round = 0; round < 4; round++) {
      for (int light = GL_LIGHT0; light < GL_LIGHT4; light++) {
        glEnable(light);
        for (int colour : new int[] {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR}) {
          glLightfv(light, colour, floats(random.doubles(3, 0, 0.3).toArray()));
        }
        glLightfv(
            light,
            GL_POSITION,
            floats(random.nextDouble(), -random.nextDouble(), 1, random.nextInt(3)));
        glLightf(light, GL_SPOT_CUTOFF, random.nextBoolean() ? 180 : 70);
        glLightf(light, GL_SPOT_EXPONENT, random.nextFloat(3));
        glLightf(light, GL_LINEAR_ATTENUATION, random.nextBoolean() ? 0 : 0.5f);
      }
      glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, round & 1);
      glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, round >> 1);
      glNormal3f(random.nextFloat(), random.nextFloat(), 2);
      glBegin(GL_POINTS);
      glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, floats(random.doubles(3).toArray()));
      glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, random.nextFloat(8));
      glVertex4f(0, 0, -1, 2);
      glEnd();
      glRasterPos4f(0, 0, -1, 2);
      float[] raster = new float[4];
      glGetFloatv(GL_CURRENT_RASTER_COLOR, raster);
      assertPixel(16, 16, raster[0], raster[1], raster[2], raster[3]);
    }
  }

  @Test
  void aSeparateHighlightIsAddedAfterTexturing() {
    TextureEnvironmentTest.enableTexture(0, GL_RGB, 0, 0, 0, 1);
    glMaterialfv(GL_FRONT, GL_SPECULAR, floats(0.5, 0, 0));
    fullQuad();
    assertViewport(0, 0, 0);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    fullQuad();
    assertViewport(0.5, 0, 0);
  }

  @Test
  void valuesOutOfRangeAreRefused() {
    assertError(GL_INVALID_VALUE, () -> glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91));
    assertError(GL_INVALID_VALUE, () -> glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129));
    assertError(GL_INVALID_VALUE, () -> glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1));
    assertError(GL_INVALID_VALUE, () -> glMaterialf(GL_FRONT, GL_SHININESS, 129));
    assertError(
        GL_INVALID_ENUM,
        () -> glLightf(GL_LIGHT0 + glGetInteger(GL_MAX_LIGHTS), GL_SPOT_CUTOFF, 1));
    assertError(GL_INVALID_ENUM, () -> glColorMaterial(GL_FRONT, GL_SHININESS));
    assertError(
        GL_INVALID_ENUM, () -> glGetMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, new float[4]));
    assertEquals(180, glGetLighti(GL_LIGHT0, GL_SPOT_CUTOFF));
  }
}
