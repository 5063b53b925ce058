package org.glazegl.frontend.draw.blit;

/**
 * A rectangle of a target, and the place in a source that each of its pixels comes from. Clipping
 * only shrinks the rectangle: it never changes where a pixel comes from.
 */
public final class Stretch {
  /** One axis, on which the source coordinate is a linear function of the target's. */
  public static final class Axis {
    /** The first pixel of the target, and the one after the last. */
    public int start;

    public int end;

    private double targetOrigin;
    private double sourceOrigin;
    private double scale = 1;
    private boolean keepsSize;

    /** Maps the interval between two source coordinates onto that between two of the target. */
    public void set(double source0, double source1, double target0, double target1) {
      boolean empty = source0 == source1 || !(Math.abs(target1 - target0) > 0);
      keepsSize = Math.abs(source1 - source0) == Math.abs(target1 - target0);
      targetOrigin = target0;
      sourceOrigin = source0;
      scale = empty ? 1 : (source1 - source0) / (target1 - target0);
      start = firstCentreFrom(Math.min(target0, target1));
      end = empty ? start : firstCentreFrom(Math.max(target0, target1));
    }

    void set(Axis other) {
      start = other.start;
      end = other.end;
      targetOrigin = other.targetOrigin;
      sourceOrigin = other.sourceOrigin;
      scale = other.scale;
      keepsSize = other.keepsSize;
    }

    public int size() {
      return end > start ? end - start : 0;
    }

    /** The source coordinate at a coordinate of the target. */
    public double sourceAt(double target) {
      return sourceOrigin + (target - targetOrigin) * scale;
    }

    double scale() {
      return scale;
    }

    void clip(long low, long high) {
      start = (int) Math.max(start, low);
      end = (int) Math.min(end, high);
    }

    void clipToSource(int size) {
      double low = targetOrigin - sourceOrigin / scale;
      double high = targetOrigin + (size - sourceOrigin) / scale;
      clip(firstCentreFrom(Math.min(low, high)), firstCentreFrom(Math.max(low, high)));
    }

    /** The first source pixel that is read, with one to spare for filtering. */
    int sourceStart() {
      return (int)
          Math.max(Math.floor(Math.min(sourceAt(start), sourceAt(end))) - (isShift() ? 0 : 1), 0);
    }

    int sourceEnd(int size) {
      return (int)
          Math.min(Math.ceil(Math.max(sourceAt(start), sourceAt(end))) + (isShift() ? 0 : 1), size);
    }

    void moveSource(int by) {
      sourceOrigin += by;
    }

    boolean isShift() {
      return scale == 1 && sourceAt(start) == Math.rint(sourceAt(start));
    }

    private static int firstCentreFrom(double edge) {
      return (int) Math.ceil(edge - 0.5);
    }
  }

  public final Axis x = new Axis();
  public final Axis y = new Axis();

  /** Moves a rectangle without scaling it. */
  public Stretch shift(int sourceX, int sourceY, int targetX, int targetY, int width, int height) {
    x.set(sourceX, (double) sourceX + width, targetX, (double) targetX + width);
    y.set(sourceY, (double) sourceY + height, targetY, (double) targetY + height);
    return this;
  }

  /** All of a target of this size, each pixel from the same place. */
  public Stretch cover(int width, int height) {
    return shift(0, 0, 0, 0, width, height);
  }

  public Stretch set(Stretch other) {
    x.set(other.x);
    y.set(other.y);
    return this;
  }

  public Stretch clip(int left, int bottom, int width, int height) {
    x.clip(left, (long) left + width);
    y.clip(bottom, (long) bottom + height);
    return this;
  }

  /** Drops the pixels that come from outside a source of this size. */
  public Stretch clipToSource(int width, int height) {
    x.clipToSource(width);
    y.clipToSource(height);
    return this;
  }

  /** Whether the rectangles were of one size, mirrored or not. */
  public boolean keepsSize() {
    return x.keepsSize && y.keepsSize;
  }

  public boolean isEmpty() {
    return x.size() == 0 || y.size() == 0;
  }

  boolean isShift() {
    return x.isShift() && y.isShift();
  }
}
