package org.glazegl.samples.viewer.scene;

import static org.glazegl.samples.kit.Curves.TAU;
import static org.glazegl.samples.kit.Curves.cos;
import static org.glazegl.samples.kit.Curves.sin;
import static org.lwjgl.opengl.GL11.*;

/** The backdrop and the lights that the still-life scenes share. */
final class Studio {
  private static final int SEGMENTS = 32;

  private Studio() {}

  /** Paints a glow that fades to the corners, then turns on the depth test and the lights. */
  static void begin(Frame frame) {
    frame.loadUnitSquare();
    glBegin(GL_TRIANGLE_FAN);
    glColor3f(0.2f, 0.25f, 0.35f);
    glVertex2f(0.5f, 0.55f);
    glColor3f(0.02f, 0.03f, 0.06f);
    for (int i = 0; i <= SEGMENTS; i++) {
      glVertex2f(0.5f + 0.8f * cos(TAU * i / SEGMENTS), 0.55f + 0.8f * sin(TAU * i / SEGMENTS));
    }
    glEnd();
    frame.loadCamera();

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_NORMALIZE);
    glEnable(GL_COLOR_MATERIAL);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, new float[] {0.6f, 0.6f, 0.6f, 1});
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 48);
    colourLight(GL_LIGHT0, 1, 0.94f, 0.82f);
    colourLight(GL_LIGHT1, 0.25f, 0.35f, 0.55f);
    placeLights();
  }

  /** The main light's position. */
  static float[] keyLight() {
    return new float[] {-2.5f, 8, 6, 1};
  }

  /** Puts the lights in the coordinates of the current model-view matrix. */
  static void placeLights() {
    glLightfv(GL_LIGHT0, GL_POSITION, keyLight());
    glLightfv(GL_LIGHT1, GL_POSITION, new float[] {7, 1, -1, 1});
  }

  private static void colourLight(int light, float red, float green, float blue) {
    float[] colour = {red, green, blue, 1};
    glLightfv(light, GL_DIFFUSE, colour);
    glLightfv(light, GL_SPECULAR, colour);
    glEnable(light);
  }
}
