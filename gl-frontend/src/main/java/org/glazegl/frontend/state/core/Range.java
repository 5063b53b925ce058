package org.glazegl.frontend.state.core;

/** Clamping as GL does it, where NaN becomes the lower bound. */
public final class Range {
  private Range() {}

  public static float unit(float value) {
    return clamp(value, 0, 1);
  }

  public static float clamp(float value, float least, float greatest) {
    return value > least ? Math.min(value, greatest) : least;
  }

  public static int clamp(int value, int least, int greatest) {
    return Math.max(least, Math.min(value, greatest));
  }
}
