package org.glazegl.tests.fixed;

import static org.glazegl.tests.fixed.Queries.assertState;
import static org.glazegl.tests.fixed.Queries.floats;
import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Programs.useProgram;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_CURRENT_RASTER_TEXTURE_COORDS;
import static org.lwjgl.opengl.GL11.GL_EYE_LINEAR;
import static org.lwjgl.opengl.GL11.GL_EYE_PLANE;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_OBJECT_LINEAR;
import static org.lwjgl.opengl.GL11.GL_OBJECT_PLANE;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_Q;
import static org.lwjgl.opengl.GL11.GL_R;
import static org.lwjgl.opengl.GL11.GL_S;
import static org.lwjgl.opengl.GL11.GL_SPHERE_MAP;
import static org.lwjgl.opengl.GL11.GL_T;
import static org.lwjgl.opengl.GL11.GL_TEXTURE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_GEN_MODE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_GEN_S;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glGetTexGeni;
import static org.lwjgl.opengl.GL11.glMatrixMode;
import static org.lwjgl.opengl.GL11.glNormal3f;
import static org.lwjgl.opengl.GL11.glPointSize;
import static org.lwjgl.opengl.GL11.glRasterPos3f;
import static org.lwjgl.opengl.GL11.glTexCoord3f;
import static org.lwjgl.opengl.GL11.glTexGenfv;
import static org.lwjgl.opengl.GL11.glTexGeni;
import static org.lwjgl.opengl.GL11.glTranslatef;
import static org.lwjgl.opengl.GL11.glVertex3f;
import static org.lwjgl.opengl.GL13.GL_NORMAL_MAP;
import static org.lwjgl.opengl.GL13.GL_REFLECTION_MAP;
import static org.lwjgl.opengl.GL20.glUseProgram;

import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;

/**
 * Each case holds both a fragment shader's input and the raster position's coordinates to the
 * formula.
 */
@GlContext
class TextureGenerationTest {
  private static void generate(int mode, int coordinates) {
    for (int i = 0; i < coordinates; i++) {
      glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, mode);
      glEnable(GL_TEXTURE_GEN_S + i);
    }
  }

  private static void assertCoordinatesAt(float z, double... expected) {
    glRasterPos3f(0, 0, z);
    assertState(GL_CURRENT_RASTER_TEXTURE_COORDS, expected);
    useProgram(null, "void main() { gl_FragColor = gl_TexCoord[0]; }");
    glPointSize(4);
    glBegin(GL_POINTS);
    glVertex3f(0, 0, z);
    glEnd();
    assertPixel(16, 16, expected);
    glUseProgram(0);
  }

  @Test
  void objectPlanesIgnoreTheMatrixAndEyePlanesKeepIt() {
    generate(GL_EYE_LINEAR, 2);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, floats(0, 0, 1, 0.25));
    glTranslatef(0, 0, -0.25f);
    glTexGenfv(GL_T, GL_EYE_PLANE, floats(0, 0, 1, 0));
    glTranslatef(0, 0, 0.5f);
    glTexCoord3f(1, 1, 0.5f);
    assertCoordinatesAt(0.125f, 0.375, 0.625, 0.5, 1);
  }

  @Test
  void sphereReflectionAndNormalMapsComeFromTheNormal() {
    glNormal3f(0.28f, 0, 0.96f);
    generate(GL_SPHERE_MAP, 2);
    assertCoordinatesAt(-0.5f, 0.64, 0.5, 0, 1);
    generate(GL_REFLECTION_MAP, 3);
    assertCoordinatesAt(-0.5f, 2 * 0.96 * 0.28, 0, 2 * 0.96 * 0.96 - 1, 1);
    generate(GL_NORMAL_MAP, 3);
    assertCoordinatesAt(-0.5f, 0.28, 0, 0.96, 1);
  }

  @Test
  void theTextureMatrixComesLast() {
    generate(GL_NORMAL_MAP, 3);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0.25f, 0, -0.5f);
    assertCoordinatesAt(0, 0.25, 0, 0.5, 1);
  }

  @Test
  void sphereMapsHaveOnlyTwoCoordinates() {
    assertError(GL_INVALID_ENUM, () -> glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
    assertError(GL_INVALID_ENUM, () -> glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP));
    assertEquals(GL_EYE_LINEAR, glGetTexGeni(GL_R, GL_TEXTURE_GEN_MODE));
  }
}
