package org.glazegl.samples.viewer;

import org.joml.Matrix4f;

/** Circles the origin. Every scene fits in a sphere of about radius 3 there. */
final class OrbitCamera {
  private static final float FIELD_OF_VIEW = (float) Math.toRadians(40);
  private static final float RADIANS_PER_PIXEL = 0.006f;
  private static final float ZOOM_PER_STEP = 0.9f;
  private static final float HIGHEST_PITCH = 1.5f;
  private static final float LOWEST_PITCH = 0.05f;

  private float yaw = -0.5f;
  private float pitch = 0.36f;
  private float distance = 9;

  void drag(double pixelsAcross, double pixelsDown) {
    yaw += (float) pixelsAcross * RADIANS_PER_PIXEL;
    pitch =
        Math.max(
            LOWEST_PITCH, Math.min(HIGHEST_PITCH, pitch + (float) pixelsDown * RADIANS_PER_PIXEL));
  }

  void zoom(double steps) {
    distance = (float) Math.max(4, Math.min(25, distance * Math.pow(ZOOM_PER_STEP, steps)));
  }

  Matrix4f projection(int width, int height) {
    return new Matrix4f().perspective(FIELD_OF_VIEW, (float) width / height, 0.5f, 200);
  }

  Matrix4f view() {
    return new Matrix4f().translation(0, 0, -distance).rotateX(pitch).rotateY(yaw);
  }
}
