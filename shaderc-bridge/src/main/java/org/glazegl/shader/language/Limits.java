package org.glazegl.shader.language;

/** A value for each {@link Limit}. The context sets them once, before it compiles anything. */
public final class Limits {
  private final int[] values;

  private Limits(int[] values) {
    this.values = values;
  }

  /** A fresh set of limits, typical of a GL 4.3 device. */
  public static Limits defaults() {
    Limit[] all = Limit.values();
    int[] values = new int[all.length];
    for (Limit limit : all) {
      values[limit.ordinal()] = limit.defaultValue();
    }
    return new Limits(values);
  }

  public int get(Limit limit) {
    return values[limit.ordinal()];
  }

  public void set(Limit limit, int value) {
    values[limit.ordinal()] = value;
  }
}
