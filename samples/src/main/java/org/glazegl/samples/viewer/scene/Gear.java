package org.glazegl.samples.viewer.scene;

import static org.glazegl.samples.kit.Curves.TAU;
import static org.glazegl.samples.kit.Curves.cos;
import static org.glazegl.samples.kit.Curves.sin;
import static org.lwjgl.opengl.GL11.*;

import java.util.List;
import org.joml.Vector3f;

/** A bevelled gear wheel around the z axis, in a display list. It has a tooth at angle 0. */
final class Gear {
  /** The pitch radius that each tooth adds; gears mesh when they agree on it. */
  static final float RADIUS_PER_TOOTH = 0.055f;

  private static final float TOOTH_HEIGHT = 0.1f;
  private static final float BEVEL = 0.03f;
  private static final float HALF_WIDTH = 0.25f;

  /** The corners of one tooth: where in its pitch, and whether at the tip or the root. */
  private static final float[] CORNER_PHASES = {-0.35f, -0.12f, 0.12f, 0.35f};

  private static final float[] CORNER_HEIGHTS = {-1, 1, 1, -1};

  final int teeth;
  private final int list = glGenLists(1);

  /** A point of the cross-section, which the teeth move outwards by {@code toothHeight}. */
  private record Loop(float radius, float z, float toothHeight) {}

  private Gear(int teeth, List<Loop> front, boolean outsideIn) {
    this.teeth = teeth;
    glNewList(list, GL_COMPILE);
    glBegin(GL_QUADS);
    int count = 2 * front.size();
    for (int i = 0; i < count; i++) {
      Loop from = mirrored(front, i);
      Loop to = mirrored(front, (i + 1) % count);
      band(outsideIn ? from : to, outsideIn ? to : from);
    }
    glEnd();
    glEndList();
  }

  /** A wheel with teeth outside, a sunken web and a hub. */
  static Gear spur(int teeth) {
    float pitch = teeth * RADIUS_PER_TOOTH;
    return new Gear(
        teeth,
        List.of(
            new Loop(pitch, HALF_WIDTH - BEVEL, TOOTH_HEIGHT),
            new Loop(pitch - BEVEL, HALF_WIDTH, TOOTH_HEIGHT),
            new Loop(pitch - 0.22f, HALF_WIDTH, 0),
            new Loop(pitch - 0.28f, 0.1f, 0),
            new Loop(0.36f * pitch, 0.1f, 0),
            new Loop(0.32f * pitch, HALF_WIDTH + 0.08f, 0),
            new Loop(0.18f * pitch, HALF_WIDTH + 0.08f, 0)),
        true);
  }

  /** A ring with teeth inside. */
  static Gear ring(int teeth) {
    float pitch = teeth * RADIUS_PER_TOOTH;
    return new Gear(
        teeth,
        List.of(
            new Loop(pitch, HALF_WIDTH - BEVEL, -TOOTH_HEIGHT),
            new Loop(pitch + BEVEL, HALF_WIDTH, -TOOTH_HEIGHT),
            new Loop(pitch + 0.3f, HALF_WIDTH, 0),
            new Loop(pitch + 0.36f, HALF_WIDTH - 2 * BEVEL, 0)),
        false);
  }

  void draw(float x, float y, float radians) {
    glPushMatrix();
    glTranslatef(x, y, 0);
    glRotated(Math.toDegrees(radians), 0, 0, 1);
    glCallList(list);
    glPopMatrix();
  }

  /** Walks the front of the cross-section, then back along its mirror image. */
  private static Loop mirrored(List<Loop> front, int index) {
    if (index < front.size()) {
      return front.get(index);
    }
    Loop loop = front.get(2 * front.size() - 1 - index);
    return new Loop(loop.radius(), -loop.z(), loop.toothHeight());
  }

  private void band(Loop from, Loop to) {
    for (int i = 0; i < teeth * CORNER_PHASES.length; i++) {
      Vector3f[] quad = {corner(from, i), corner(from, i + 1), corner(to, i + 1), corner(to, i)};
      Vector3f normal =
          quad[2]
              .sub(quad[0], new Vector3f())
              .cross(quad[3].sub(quad[1], new Vector3f()))
              .normalize();
      glNormal3f(normal.x, normal.y, normal.z);
      for (Vector3f vertex : quad) {
        glVertex3f(vertex.x, vertex.y, vertex.z);
      }
    }
  }

  private Vector3f corner(Loop loop, int index) {
    int tooth = index / CORNER_PHASES.length % teeth;
    int corner = index % CORNER_PHASES.length;
    float angle = TAU * (tooth + CORNER_PHASES[corner]) / teeth;
    float radius = loop.radius() + loop.toothHeight() * CORNER_HEIGHTS[corner];
    return new Vector3f(radius * cos(angle), radius * sin(angle), loop.z());
  }
}
