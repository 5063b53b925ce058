package org.glazegl.frontend.state.transform;

import static org.lwjgl.system.MemoryUtil.memPutFloat;

import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;

/** Three floats that are changed in place, so that their owner can compute without allocating. */
public final class Vector3 {
  public float x;
  public float y;
  public float z;

  public Vector3 set(float x, float y, float z) {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  /** Takes the first three components of one instance of a row. */
  public Vector3 set(Values values, Param row, int instance) {
    int first = instance * row.count();
    return set(
        values.getFloat(row, first),
        values.getFloat(row, first + 1),
        values.getFloat(row, first + 2));
  }

  public Vector3 add(float dx, float dy, float dz) {
    return set(x + dx, y + dy, z + dz);
  }

  /** Adds {@code factor} times another vector. */
  public Vector3 add(Vector3 other, float factor) {
    return add(other.x * factor, other.y * factor, other.z * factor);
  }

  public Vector3 scale(float factor) {
    return set(x * factor, y * factor, z * factor);
  }

  /** Becomes the cross product of this vector and another. */
  public Vector3 cross(Vector3 other) {
    return set(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** A vector of no length stays as it is. */
  public Vector3 normalize() {
    float length = length();
    return length == 0 ? this : set(x / length, y / length, z / length);
  }

  public float length() {
    return (float) Math.sqrt((double) x * x + (double) y * y + (double) z * z);
  }

  public float dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public float get(int component) {
    return component == 0 ? x : component == 1 ? y : z;
  }

  public void copyTo(long address) {
    memPutFloat(address, x);
    memPutFloat(address + 4, y);
    memPutFloat(address + 8, z);
  }
}
