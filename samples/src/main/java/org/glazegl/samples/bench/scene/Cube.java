package org.glazegl.samples.bench.scene;

/** The cube from -1 to 1, as six counter-clockwise quads: +x, -x, +y, -y, +z, -z. */
final class Cube {
  static final int FACES = 6;
  static final int CORNERS = 4;

  private Cube() {}

  static float normal(int face, int axis) {
    return axis == face / 2 ? sign(face) : 0;
  }

  static float position(int face, int corner, int axis) {
    return switch (Math.floorMod(axis - face / 2, 3)) {
      case 0 -> sign(face);
      case 1 -> sign(face) * (2 * s(corner) - 1);
      default -> 2 * t(corner) - 1;
    };
  }

  static float s(int corner) {
    return corner == 1 || corner == 2 ? 1 : 0;
  }

  static float t(int corner) {
    return corner >= 2 ? 1 : 0;
  }

  private static float sign(int face) {
    return face % 2 == 0 ? 1 : -1;
  }
}
