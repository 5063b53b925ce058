package org.glazegl.frontend.state.transform;

/** Arithmetic on 4x4 matrices that lie in column-major order at some offset of an array. */
final class Matrices {
  static final int SIZE = 16;
  static final float[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

  private Matrices() {}

  /** Stores a * b. The product may take the place of either factor. */
  static void multiply(float[] a, int aAt, float[] b, int bAt, float[] product, int at) {
    float a00 = a[aAt], a10 = a[aAt + 1], a20 = a[aAt + 2], a30 = a[aAt + 3];
    float a01 = a[aAt + 4], a11 = a[aAt + 5], a21 = a[aAt + 6], a31 = a[aAt + 7];
    float a02 = a[aAt + 8], a12 = a[aAt + 9], a22 = a[aAt + 10], a32 = a[aAt + 11];
    float a03 = a[aAt + 12], a13 = a[aAt + 13], a23 = a[aAt + 14], a33 = a[aAt + 15];
    for (int column = 0; column < SIZE; column += 4) {
      float x = b[bAt + column],
          y = b[bAt + column + 1],
          z = b[bAt + column + 2],
          w = b[bAt + column + 3];
      product[at + column] = a00 * x + a01 * y + a02 * z + a03 * w;
      product[at + column + 1] = a10 * x + a11 * y + a12 * z + a13 * w;
      product[at + column + 2] = a20 * x + a21 * y + a22 * z + a23 * w;
      product[at + column + 3] = a30 * x + a31 * y + a32 * z + a33 * w;
    }
  }

  /**
   * Stores the inverse, by 2x2 minors. GL leaves a singular matrix's undefined: it is the identity
   * here.
   */
  static void invert(float[] m, int at, float[] inverse) {
    double a = m[at], b = m[at + 1], c = m[at + 2], d = m[at + 3];
    double e = m[at + 4], f = m[at + 5], g = m[at + 6], h = m[at + 7];
    double i = m[at + 8], j = m[at + 9], k = m[at + 10], l = m[at + 11];
    double n = m[at + 12], o = m[at + 13], p = m[at + 14], q = m[at + 15];
    double s0 = a * f - b * e, s1 = a * g - c * e, s2 = a * h - d * e;
    double s3 = b * g - c * f, s4 = b * h - d * f, s5 = c * h - d * g;
    double t0 = i * o - j * n, t1 = i * p - k * n, t2 = i * q - l * n;
    double t3 = j * p - k * o, t4 = j * q - l * o, t5 = k * q - l * p;
    double determinant = s0 * t5 - s1 * t4 + s2 * t3 + s3 * t2 - s4 * t1 + s5 * t0;
    if (determinant == 0) {
      System.arraycopy(IDENTITY, 0, inverse, 0, SIZE);
      return;
    }
    double scale = 1 / determinant;
    inverse[0] = (float) ((f * t5 - g * t4 + h * t3) * scale);
    inverse[1] = (float) ((c * t4 - b * t5 - d * t3) * scale);
    inverse[2] = (float) ((o * s5 - p * s4 + q * s3) * scale);
    inverse[3] = (float) ((k * s4 - j * s5 - l * s3) * scale);
    inverse[4] = (float) ((g * t2 - e * t5 - h * t1) * scale);
    inverse[5] = (float) ((a * t5 - c * t2 + d * t1) * scale);
    inverse[6] = (float) ((p * s2 - n * s5 - q * s1) * scale);
    inverse[7] = (float) ((i * s5 - k * s2 + l * s1) * scale);
    inverse[8] = (float) ((e * t4 - f * t2 + h * t0) * scale);
    inverse[9] = (float) ((b * t2 - a * t4 - d * t0) * scale);
    inverse[10] = (float) ((n * s4 - o * s2 + q * s0) * scale);
    inverse[11] = (float) ((j * s2 - i * s4 - l * s0) * scale);
    inverse[12] = (float) ((f * t1 - e * t3 - g * t0) * scale);
    inverse[13] = (float) ((a * t3 - b * t1 + c * t0) * scale);
    inverse[14] = (float) ((o * s1 - n * s3 - p * s0) * scale);
    inverse[15] = (float) ((i * s3 - j * s1 + k * s0) * scale);
  }

  /** Stores the inverse transpose of the upper-left 3x3, as three columns of four. */
  static void normalMatrix(float[] m, int at, float[] normal) {
    double a = m[at], b = m[at + 1], c = m[at + 2];
    double d = m[at + 4], e = m[at + 5], f = m[at + 6];
    double g = m[at + 8], h = m[at + 9], i = m[at + 10];
    double x = e * i - f * h, y = f * g - d * i, z = d * h - e * g;
    double determinant = a * x + b * y + c * z;
    if (determinant == 0) {
      System.arraycopy(IDENTITY, 0, normal, 0, SIZE);
      return;
    }
    double scale = 1 / determinant;
    normal[0] = (float) (x * scale);
    normal[1] = (float) (y * scale);
    normal[2] = (float) (z * scale);
    normal[4] = (float) ((h * c - i * b) * scale);
    normal[5] = (float) ((i * a - g * c) * scale);
    normal[6] = (float) ((g * b - h * a) * scale);
    normal[8] = (float) ((b * f - c * e) * scale);
    normal[9] = (float) ((c * d - a * f) * scale);
    normal[10] = (float) ((a * e - b * d) * scale);
  }
}
