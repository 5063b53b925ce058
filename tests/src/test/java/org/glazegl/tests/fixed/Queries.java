package org.glazegl.tests.fixed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.lwjgl.opengl.GL11.glGetFloatv;

import java.util.Arrays;

/** Assertions on what glGet reports. */
final class Queries {
  static final float EPSILON = 1e-4f;

  private Queries() {}

  static void assertState(int name, double... expected) {
    float[] actual = new float[16];
    glGetFloatv(name, actual);
    assertFloats(actual, expected);
  }

  /** Compares as many values as are expected. */
  static void assertFloats(float[] actual, double... expected) {
    float[] wanted = new float[expected.length];
    for (int i = 0; i < wanted.length; i++) {
      wanted[i] = (float) expected[i];
    }
    float[] got = Arrays.copyOf(actual, wanted.length);
    assertArrayEquals(wanted, got, EPSILON, Arrays.toString(got));
  }

  static float[] floats(double... values) {
    float[] result = new float[Math.max(values.length, 4)];
    for (int i = 0; i < values.length; i++) {
      result[i] = (float) values[i];
    }
    return result;
  }
}
