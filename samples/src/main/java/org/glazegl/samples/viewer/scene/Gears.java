package org.glazegl.samples.viewer.scene;

import static org.glazegl.samples.kit.Curves.TAU;
import static org.glazegl.samples.kit.Curves.cos;
import static org.glazegl.samples.kit.Curves.sin;
import static org.glazegl.samples.kit.Curves.smoothStep;
import static org.lwjgl.opengl.GL13.*;

import org.glazegl.samples.kit.Curves;
import org.glazegl.samples.kit.Textures;

/** A planetary gear train in enamel, with a sphere map added for its sheen. */
final class Gears implements Scene {
  private static final int PLANETS = 5;
  private static final float HALF_TURN = TAU / 2;

  private final Gear sun = Gear.spur(18);
  private final Gear planet = Gear.spur(12);
  private final Gear ring = Gear.ring(sun.teeth + 2 * planet.teeth);
  private final int sheen =
      Textures.mipmapped(
          128,
          (s, t, colour) -> {
            float overhead = smoothStep(0.3f, 0.05f, (float) Math.hypot(s - 0.4, t - 0.85));
            float streaks = smoothStep(0.2f, 1, sin(22 * (s + 0.6f * t)));
            colour.set(0.9f, 0.95f, 1, 1).mul(0.4f * overhead + 0.14f * streaks).setComponent(3, 1);
          });

  @Override
  public void draw(Frame frame) {
    Studio.begin(frame);
    glEnable(GL_CULL_FACE);
    glBindTexture(GL_TEXTURE_2D, sheen);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
    glEnable(GL_TEXTURE_2D);
    glRotatef(-8 * frame.seconds(), 0, 0, 1);

    float sunAngle = 0.6f * frame.seconds();
    glColor3f(0.95f, 0.68f, 0.2f);
    sun.draw(0, 0, sunAngle);
    float orbit = (sun.teeth + planet.teeth) * Gear.RADIUS_PER_TOOTH;
    for (int i = 0; i < PLANETS; i++) {
      float direction = TAU * i / PLANETS;
      float hue = 0.42f + 0.14f * i;
      glColor3f(
          Curves.rainbow(hue, 0) - 0.1f,
          Curves.rainbow(hue, 1) - 0.1f,
          Curves.rainbow(hue, 2) - 0.1f);
      planet.draw(orbit * cos(direction), orbit * sin(direction), planetAngle(direction, sunAngle));
    }
    glColor3f(0.5f, 0.55f, 0.62f);
    ring.draw(0, 0, (planet.teeth * planetAngle(0, sunAngle) + HALF_TURN) / ring.teeth);
  }

  /** Turns a planet so that it has a gap wherever the sun has a tooth. */
  private float planetAngle(float direction, float sunAngle) {
    return direction + HALF_TURN - (HALF_TURN - sun.teeth * (direction - sunAngle)) / planet.teeth;
  }
}
