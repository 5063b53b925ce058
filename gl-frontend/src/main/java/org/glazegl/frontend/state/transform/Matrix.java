package org.glazegl.frontend.state.transform;

import static org.lwjgl.system.MemoryUtil.memPutFloat;

import org.jspecify.annotations.Nullable;

/** A 4x4 matrix to read. Its inverse is worked out at the first use after a change. */
public class Matrix {
  /** Column-major, from {@link #at}. */
  final float[] elements;

  int at;

  /**
   * Equal stamps mean equal elements, so whatever is derived from the matrix keeps the stamp it
   * saw.
   */
  long stamp;

  private @Nullable Matrix inverse;

  Matrix(int levels) {
    elements = new float[levels * Matrices.SIZE];
    System.arraycopy(Matrices.IDENTITY, 0, elements, 0, Matrices.SIZE);
  }

  /** Element {@code 4 * column + row}. */
  public final float get(int index) {
    return elements[at + index];
  }

  final boolean isAffine() {
    return get(3) == 0 && get(7) == 0 && get(11) == 0;
  }

  public final Matrix inverse() {
    Matrix result = inverse;
    if (result == null) {
      result = new Matrix(1);
      inverse = result;
    }
    if (result.stamp != stamp) {
      Matrices.invert(elements, at, result.elements);
      result.stamp = stamp;
    }
    return result;
  }

  /** One component of this matrix times a column vector, such as a point. */
  public final float times(int row, float x, float y, float z, float w) {
    return get(row) * x + get(4 + row) * y + get(8 + row) * z + get(12 + row) * w;
  }

  /** One component of a row vector, such as a plane, times this matrix. */
  public final float after(int column, float x, float y, float z, float w) {
    return get(4 * column) * x
        + get(4 * column + 1) * y
        + get(4 * column + 2) * z
        + get(4 * column + 3) * w;
  }

  /** Replaces the four floats at {@code offset} by this matrix times them. */
  public final void transform(float[] vector, int offset) {
    float x = vector[offset],
        y = vector[offset + 1],
        z = vector[offset + 2],
        w = vector[offset + 3];
    for (int row = 0; row < 4; row++) {
      vector[offset + row] = times(row, x, y, z, w);
    }
  }

  /** Writes the first {@code columns} columns to native memory. */
  public final void copyTo(long address, int columns) {
    float[] m = elements;
    for (int i = 0, from = at; i < 4 * columns; i++) {
      memPutFloat(address + 4L * i, m[from + i]);
    }
  }

  public final void copyTransposeTo(long address) {
    for (int i = 0; i < Matrices.SIZE; i++) {
      memPutFloat(address + 4L * i, get(transposed(i)));
    }
  }

  /** Where an element lies in the transpose. */
  public static int transposed(int index) {
    return (index & 3) << 2 | index >> 2;
  }
}
