package org.glazegl.samples.viewer;

import org.joml.Matrix4f;
import org.joml.Vector3f;

/** Circles a point, at first the origin. Every scene fits in a sphere of about radius 3 there. */
final class OrbitCamera {
  private static final float FIELD_OF_VIEW = (float) Math.toRadians(40);
  private static final float RADIANS_PER_PIXEL = 0.006f;
  private static final float PAN_PER_PIXEL = 0.001f;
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

  void pan(double pixelsAcross, double pixelsDown) {
    Vector3f shift =
        new Vector3f((float) -pixelsAcross, (float) pixelsDown, 0).mul(PAN_PER_PIXEL * distance);
    target.add(view().invert().transformDirection(shift));
  }

  void zoom(double steps) {
    distance = (float) Math.max(0.2, Math.min(40, distance * Math.pow(ZOOM_PER_STEP, steps)));
  }

  Matrix4f projection(int width, int height) {
    return new Matrix4f().perspective(FIELD_OF_VIEW, (float) width / height, distance / 20, 200);
  }

  Matrix4f view() {
    return new Matrix4f().arcball(distance, target, pitch, yaw);
  }
}
