package org.glazegl.samples.viewer.scene;

import static org.glazegl.samples.kit.Curves.TAU;
import static org.glazegl.samples.kit.Curves.cos;
import static org.glazegl.samples.kit.Curves.sin;
import static org.lwjgl.opengl.GL11.*;

import org.glazegl.samples.kit.Curves;
import org.glazegl.samples.kit.Mesh;
import org.glazegl.samples.kit.Textures;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector4f;

/**
 * Objects on a polished floor. The stencil buffer keeps their mirror images and their flattened
 * shadows within it, and lets each shadowed pixel be darkened only once.
 */
final class Reflections implements Scene {
  private static final float FLOOR_RADIUS = 3.7f;
  private static final int BALLS = 7;

  private final Mesh knot = Mesh.knot(0.27f);
  private final Mesh ball = Mesh.sphere(40, 24);
  private final Mesh rim = Mesh.torus(0.018f);
  private final int marble = Textures.plain(512, GL_LINEAR, Reflections::paintTiles);

  @Override
  public void draw(Frame frame) {
    Studio.begin(frame);
    glTranslatef(0, -0.7f, 0);
    Studio.placeLights();

    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, ~0);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glDepthMask(false);
    glColor3f(0, 0, 0);
    drawFloor();
    glDepthMask(true);

    glStencilFunc(GL_EQUAL, 1, ~0);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glPushMatrix();
    glScalef(1, -1, 1);
    Studio.placeLights();
    drawObjects(frame.seconds(), true);
    glPopMatrix();
    Studio.placeLights();

    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glBindTexture(GL_TEXTURE_2D, marble);
    glEnable(GL_TEXTURE_2D);
    glColor4f(1, 1, 1, 0.62f);
    drawFloor();
    glDisable(GL_TEXTURE_2D);
    drawShadows(frame.seconds());
    glDisable(GL_BLEND);
    glDisable(GL_STENCIL_TEST);

    drawObjects(frame.seconds(), true);
    glScalef(FLOOR_RADIUS, FLOOR_RADIUS, FLOOR_RADIUS);
    glColor3f(0.85f, 0.65f, 0.3f);
    rim.draw();
  }

  private void drawShadows(float seconds) {
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glPushMatrix();
    glMultMatrixf(
        new Matrix4f().shadow(new Vector4f(Studio.keyLight()), 0, 1, 0, 0).get(new float[16]));
    glColor4f(0, 0, 0.04f, 0.45f);
    drawObjects(seconds, false);
    glPopMatrix();
    glPopAttrib();
  }

  private void drawObjects(float seconds, boolean coloured) {
    if (coloured) {
      glColor3f(0.9f, 0.22f, 0.16f);
    }
    glPushMatrix();
    glTranslatef(0, 1.55f, 0);
    glRotatef(20 * seconds, 0, 1, 0);
    glScalef(0.88f, 0.88f, 0.88f);
    knot.draw();
    glPopMatrix();
    for (int i = 0; i < BALLS; i++) {
      float turn = (float) i / BALLS;
      float angle = TAU * turn + 0.3f * seconds;
      Vector3f centre = new Vector3f(sin(angle), 0, cos(angle)).mul(2.6f);
      if (coloured) {
        glColor3f(Curves.rainbow(turn, 0), Curves.rainbow(turn, 1), Curves.rainbow(turn, 2));
      }
      glPushMatrix();
      glTranslatef(centre.x, 0.32f + 0.6f * Math.abs(sin(2 * seconds + TAU * turn)), centre.z);
      glScalef(0.32f, 0.32f, 0.32f);
      ball.draw();
      glPopMatrix();
    }
  }

  private static void drawFloor() {
    int sides = 64;
    glDisable(GL_LIGHTING);
    glBegin(GL_POLYGON);
    for (int i = 0; i < sides; i++) {
      float x = sin(TAU * i / sides);
      float z = cos(TAU * i / sides);
      glTexCoord2f((x + 1) / 2, (z + 1) / 2);
      glVertex3f(FLOOR_RADIUS * x, 0, FLOOR_RADIUS * z);
    }
    glEnd();
    glEnable(GL_LIGHTING);
  }

  private static void paintTiles(float s, float t, Vector4f colour) {
    float light = Curves.smoothStep(-0.04f, 0.04f, sin(4 * TAU * s) * sin(4 * TAU * t));
    float vein = Curves.smoothStep(0.14f, 0, Math.abs(Curves.noise(s, t, 8, 4)));
    colour.set(0.12f, 0.16f, 0.24f, 1).lerp(new Vector4f(0.9f, 0.9f, 0.92f, 1), light);
    colour.lerp(new Vector4f(0.5f, 0.52f, 0.58f, 1), 0.3f * vein);
  }
}
