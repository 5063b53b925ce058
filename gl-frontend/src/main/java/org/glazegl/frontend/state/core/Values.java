package org.glazegl.frontend.state.core;

import static org.lwjgl.system.MemoryUtil.memPutInt;

/**
 * One context's value for every row of the state table. Setters drop what changes nothing, and mark
 * the row's dirty bits otherwise. An {@code index} counts components: {@code instance * count +
 * component}.
 */
public final class Values {
  private final int[] words = StateTable.initialWords();
  private final Dirty dirty;

  public Values(Dirty dirty) {
    this.dirty = dirty;
  }

  public int get(Param param) {
    return words[param.offset()];
  }

  public int get(Param param, int index) {
    return words[param.offset() + index];
  }

  public boolean on(Param param) {
    return get(param) != 0;
  }

  public boolean on(Param param, int index) {
    return get(param, index) != 0;
  }

  /** Bit i is set where instance i of a switch is on. */
  public int mask(Param param) {
    int mask = 0;
    for (int i = 0; i < param.instances(); i++) {
      mask |= get(param, i) << i;
    }
    return mask;
  }

  public float getFloat(Param param) {
    return Float.intBitsToFloat(get(param));
  }

  public float getFloat(Param param, int index) {
    return Float.intBitsToFloat(get(param, index));
  }

  /** Copies one instance, as it is stored, to native memory. */
  public void copyTo(Param param, int instance, long address) {
    for (int i = 0; i < param.count(); i++) {
      memPutInt(address + 4L * i, get(param, instance * param.count() + i));
    }
  }

  public void set(Param param, int value) {
    set(param, 0, value);
  }

  public void set(Param param, int index, int value) {
    int at = param.offset() + index;
    if (words[at] != value) {
      words[at] = value;
      dirty.mark(param.dirty());
    }
  }

  public void set(Param param, boolean value) {
    set(param, 0, value ? 1 : 0);
  }

  public void set(Param param, int index, boolean value) {
    set(param, index, value ? 1 : 0);
  }

  /** Sets every instance of a row that has one component. */
  public void setEach(Param param, int value) {
    for (int i = 0; i < param.instances(); i++) {
      set(param, i, value);
    }
  }

  public void setFloat(Param param, float value) {
    setFloat(param, 0, value);
  }

  public void setFloat(Param param, int index, float value) {
    set(param, index, Float.floatToRawIntBits(value));
  }

  public void setVector(Param param, int instance, float x, float y, float z, float w) {
    setFloat(param, 4 * instance, x);
    setFloat(param, 4 * instance + 1, y);
    setFloat(param, 4 * instance + 2, z);
    setFloat(param, 4 * instance + 3, w);
  }

  /** Sets one instance from the caller's array, converted as the row's kind demands. */
  public void load(Param param, int instance, Scalar type, long address) {
    for (int i = 0; i < param.count(); i++) {
      int index = instance * param.count() + i;
      switch (param.kind()) {
        case CAPABILITY, BOOLEAN -> set(param, index, type.read(address, i) != 0);
        case INT -> set(param, index, type.readInt(address, i));
        case FLOAT -> setFloat(param, index, (float) type.read(address, i));
        case NORMALIZED -> setFloat(param, index, (float) type.readNormalized(address, i));
      }
    }
  }

  /** Writes one instance to the caller's array, converted as glGet does. */
  public void store(Param param, int instance, Scalar type, long address) {
    for (int i = 0; i < param.count(); i++) {
      int index = instance * param.count() + i;
      switch (param.kind()) {
        case CAPABILITY, BOOLEAN, INT -> type.writeInt(address, i, get(param, index));
        case FLOAT -> type.write(address, i, getFloat(param, index));
        case NORMALIZED -> type.writeNormalized(address, i, getFloat(param, index));
      }
    }
  }

  /** Room for {@link #save}. */
  public int[] newSnapshot() {
    return new int[words.length];
  }

  public void save(int[] snapshot) {
    System.arraycopy(words, 0, snapshot, 0, words.length);
  }

  /** Takes the rows of these attribute groups back from a snapshot. */
  public void restore(int[] snapshot, long groups) {
    for (int row = 0; row < StateTable.size(); row++) {
      Param param = StateTable.row(row);
      if ((param.groups() & groups) != 0) {
        for (int i = 0; i < param.count() * param.instances(); i++) {
          set(param, i, snapshot[param.offset() + i]);
        }
      }
    }
  }
}
