package org.glazegl.frontend.state.assembly;

import static org.lwjgl.system.MemoryUtil.memPutFloat;

import java.util.Arrays;

/** Env or local parameters. They start as zero, and take memory only up to the highest one set. */
public final class ParameterTable {
  /** The number of vectors. */
  public final int length;

  private float[] components = new float[0];

  ParameterTable(int length) {
    this.length = length;
  }

  public float get(int index, int component) {
    int at = 4 * index + component;
    return at < components.length ? components[at] : 0;
  }

  /** Returns whether the vector changed. */
  public boolean set(int index, float x, float y, float z, float w) {
    int at = 4 * index;
    if (at >= components.length) {
      components = Arrays.copyOf(components, 4 * Math.min(2 * index + 8, length));
    }
    int changedBits = put(at, x) | put(at + 1, y) | put(at + 2, z) | put(at + 3, w);
    return changedBits != 0;
  }

  private int put(int at, float value) {
    int changedBits = Float.floatToRawIntBits(components[at]) ^ Float.floatToRawIntBits(value);
    components[at] = value;
    return changedBits;
  }

  /** Writes one vector as four floats. */
  public void copyTo(int index, long address) {
    for (int component = 0; component < 4; component++) {
      memPutFloat(address + 4L * component, get(index, component));
    }
  }
}
