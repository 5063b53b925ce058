package org.glazegl.frontend.state.transform;

import static org.lwjgl.system.MemoryUtil.memGetDouble;
import static org.lwjgl.system.MemoryUtil.memGetFloat;

import java.util.Arrays;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Scalar;

/**
 * A stack of matrices, which reads as its top one. Each operation multiplies on the right and
 * touches only the columns that it can change.
 */
public final class MatrixStack extends Matrix {
  /** The stamp of a matrix that is known to be the identity. */
  private static final long IDENTITY = 0;

  private final long[] pushedStamps;
  private final float[] operand = new float[Matrices.SIZE];
  private final Dirty dirty;
  private final long dirtyBits;
  private long lastStamp;

  MatrixStack(int capacity, Dirty dirty, long dirtyBits) {
    super(capacity);
    this.pushedStamps = new long[capacity];
    this.dirty = dirty;
    this.dirtyBits = dirtyBits;
  }

  /** How many matrices it holds: at least one. */
  public int depth() {
    return at / Matrices.SIZE + 1;
  }

  /** May be false for an identity that other operations happened to make. */
  public boolean isIdentity() {
    return stamp == IDENTITY;
  }

  /** Returns false, and does nothing, if the stack is full. */
  public boolean push() {
    if (at + Matrices.SIZE == elements.length) {
      return false;
    }
    pushedStamps[at >> 4] = stamp;
    System.arraycopy(elements, at, elements, at + Matrices.SIZE, Matrices.SIZE);
    at += Matrices.SIZE;
    return true;
  }

  /** Returns false, and does nothing, if only one matrix is left. */
  public boolean pop() {
    if (at == 0) {
      return false;
    }
    at -= Matrices.SIZE;
    restamp(pushedStamps[at >> 4]);
    return true;
  }

  public void loadIdentity() {
    System.arraycopy(Matrices.IDENTITY, 0, elements, at, Matrices.SIZE);
    restamp(IDENTITY);
  }

  /** Replaces the top matrix by sixteen floats or doubles. */
  public void load(Scalar type, long address, boolean transpose) {
    readOperand(type, address, transpose);
    if (operandEquals(Matrices.IDENTITY, 0)) {
      loadIdentity();
    } else if (!operandEquals(elements, at)) {
      System.arraycopy(operand, 0, elements, at, Matrices.SIZE);
      changed();
    }
  }

  public void multiply(Scalar type, long address, boolean transpose) {
    readOperand(type, address, transpose);
    multiplyByOperand();
  }

  public void translate(float x, float y, float z) {
    float[] m = elements;
    for (int i = at, end = at + 4; i < end; i++) {
      m[i + 12] = m[i] * x + m[i + 4] * y + m[i + 8] * z + m[i + 12];
    }
    changed();
  }

  public void scale(float x, float y, float z) {
    float[] m = elements;
    for (int i = at, end = at + 4; i < end; i++) {
      m[i] *= x;
      m[i + 4] *= y;
      m[i + 8] *= z;
    }
    changed();
  }

  /** Turns counter-clockwise about an axis of any length. One of no length changes nothing. */
  public void rotate(float degrees, float x, float y, float z) {
    if (degrees == 0 || (x == 0 && y == 0 && z == 0)) {
      return;
    }
    float sine = Degrees.sine(degrees);
    float cosine = Degrees.sine(degrees + 90.0);
    if (x == 0 && y == 0) {
      rotateColumns(0, 4, z > 0 ? sine : -sine, cosine);
    } else if (x == 0 && z == 0) {
      rotateColumns(8, 0, y > 0 ? sine : -sine, cosine);
    } else if (y == 0 && z == 0) {
      rotateColumns(4, 8, x > 0 ? sine : -sine, cosine);
    } else {
      double scale = 1 / Math.sqrt((double) x * x + (double) y * y + (double) z * z);
      rotateAbout((float) (x * scale), (float) (y * scale), (float) (z * scale), sine, cosine);
    }
    changed();
  }

  public void frustum(
      double left, double right, double bottom, double top, double near, double far) {
    Arrays.fill(operand, 0);
    operand[0] = (float) (2 * near / (right - left));
    operand[5] = (float) (2 * near / (top - bottom));
    operand[8] = (float) ((right + left) / (right - left));
    operand[9] = (float) ((top + bottom) / (top - bottom));
    operand[10] = (float) ((far + near) / (near - far));
    operand[11] = -1;
    operand[14] = (float) (2 * far * near / (near - far));
    multiplyByOperand();
  }

  public void ortho(double left, double right, double bottom, double top, double near, double far) {
    translate(
        (float) ((right + left) / (left - right)),
        (float) ((top + bottom) / (bottom - top)),
        (float) ((far + near) / (near - far)));
    scale((float) (2 / (right - left)), (float) (2 / (top - bottom)), (float) (2 / (near - far)));
  }

  private void rotateColumns(int from, int towards, float sine, float cosine) {
    float[] m = elements;
    for (int i = at, end = at + 4; i < end; i++) {
      float a = m[i + from];
      float b = m[i + towards];
      m[i + from] = a * cosine + b * sine;
      m[i + towards] = b * cosine - a * sine;
    }
  }

  private void rotateAbout(float x, float y, float z, float sine, float cosine) {
    float rest = 1 - cosine;
    float xy = x * y * rest, xz = x * z * rest, yz = y * z * rest;
    float xx = x * x * rest + cosine, yy = y * y * rest + cosine, zz = z * z * rest + cosine;
    float[] m = elements;
    for (int i = at, end = at + 4; i < end; i++) {
      float a = m[i], b = m[i + 4], c = m[i + 8];
      m[i] = a * xx + b * (xy + z * sine) + c * (xz - y * sine);
      m[i + 4] = a * (xy - z * sine) + b * yy + c * (yz + x * sine);
      m[i + 8] = a * (xz + y * sine) + b * (yz - x * sine) + c * zz;
    }
  }

  private void readOperand(Scalar type, long address, boolean transpose) {
    for (int i = 0; i < Matrices.SIZE; i++) {
      operand[transpose ? transposed(i) : i] =
          type == Scalar.FLOAT
              ? memGetFloat(address + 4L * i)
              : (float) memGetDouble(address + 8L * i);
    }
  }

  private boolean operandEquals(float[] other, int offset) {
    // From the end, as the translation is what differs most often.
    for (int i = Matrices.SIZE - 1; i >= 0; i--) {
      if (operand[i] != other[offset + i]) {
        return false;
      }
    }
    return true;
  }

  private void multiplyByOperand() {
    if (isIdentity()) {
      System.arraycopy(operand, 0, elements, at, Matrices.SIZE);
    } else {
      Matrices.multiply(elements, at, operand, 0, elements, at);
    }
    changed();
  }

  private void changed() {
    stamp = ++lastStamp;
    dirty.mark(dirtyBits);
  }

  private void restamp(long next) {
    if (stamp != next) {
      stamp = next;
      dirty.mark(dirtyBits);
    }
  }
}
