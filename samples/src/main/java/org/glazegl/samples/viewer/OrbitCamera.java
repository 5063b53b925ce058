package org.glazegl.samples.viewer;

import org.joml.Matrix4f;
import org.joml.Vector3f;

/** Circles a point, at first the origin. Every scene fits in a sphere of about radius 3 there. */
final class OrbitCamera {
  private static final float FIELD_OF_VIEW = (float) Math.toRadians(40);
  private static final float RADIANS_PER_PIXEL = 0.006f;

  private static final float ZOOM_PER_STEP = 0.9f;
  private static final float STEEPEST_PITCH = 1.55f;

  private final Vector3f target = new Vector3f();
  private float yaw;
  private float pitch;
  private float distance;

  OrbitCamera() {
    fit();
  }

  /** Goes back to the view that shows the whole scene. */
  void fit() {
    target.zero();
    yaw = -0.5f;
    pitch = 0.36f;
    distance = 9;
  }

  void orbit(double pixelsAcross, double pixelsDown) {
    yaw += (float) pixelsAcross * RADIANS_PER_PIXEL;
    pitch =
        Math.max(
            -STEEPEST_PITCH,
            Math.min(STEEPEST_PITCH, pitch + (float) pixelsDown * RADIANS_PER_PIXEL));
  }

  /** Makes the scene follow the pointer, which has moved by shares of the window's shorter side. */
  void pan(double across, double down) {
    float side = 2 * distance * (float) Math.tan(FIELD_OF_VIEW / 2);
    Vector3f shift = new Vector3f((float) -across, (float) down, 0).mul(side);
    target.add(view().invert().transformDirection(shift));
  }

  void zoom(double steps) {
    distance = (float) Math.max(0.2, Math.min(40, distance * Math.pow(ZOOM_PER_STEP, steps)));
  }

  /** The field of view spans the shorter side, so that the scene fits a tall window too. */
  Matrix4f projection(int width, int height) {
    float aspect = (float) width / height;
    float shrink = Math.min(1, aspect);
    return new Matrix4f()
        .scale(shrink, shrink, 1)
        .perspective(FIELD_OF_VIEW, aspect, distance / 20, 200);
  }

  Matrix4f view() {
    return new Matrix4f().arcball(distance, target, pitch, yaw);
  }
}
