package org.glazegl.frontend.state.select;

import org.glazegl.frontend.state.core.Range;

/** The name stack, and the hit records of selection mode. */
public final class Selection {
  public static final int MAX_NAMES = 128;

  public final ResultBuffer buffer = new ResultBuffer();
  private final int[] names = new int[MAX_NAMES];
  private int depth;
  private int records;
  private boolean hit;
  private float nearest;
  private float farthest;

  public int depth() {
    return depth;
  }

  /** Notes that a primitive reaches this window depth inside the clip volume. */
  public void hit(float z) {
    nearest = hit ? Math.min(nearest, z) : z;
    farthest = hit ? Math.max(farthest, z) : z;
    hit = true;
  }

  public void clearNames() {
    writeRecord();
    depth = 0;
  }

  public void push(int name) {
    writeRecord();
    names[depth++] = name;
  }

  public void pop() {
    writeRecord();
    depth--;
  }

  public void replace(int name) {
    writeRecord();
    names[depth - 1] = name;
  }

  /** Leaves the mode, and returns the number of records, or -1 if they did not fit. */
  public int finish() {
    clearNames();
    int result = buffer.finish(records);
    records = 0;
    return result;
  }

  private void writeRecord() {
    if (!hit) {
      return;
    }
    buffer.put(depth);
    buffer.put(scaled(nearest));
    buffer.put(scaled(farthest));
    for (int i = 0; i < depth; i++) {
      buffer.put(names[i]);
    }
    records++;
    hit = false;
  }

  private static int scaled(float z) {
    return (int) Math.round(Range.unit(z) * (double) 0xFFFFFFFFL);
  }
}
