package org.glazegl.frontend.draw.fixed;

/**
 * Bits for the built-in varyings, by which a stage tells the generated vertex stage what to
 * compute.
 */
public final class Varyings {
  /** Bit i: texture coordinate set i. */
  public static final int TEX_COORDS = 0xFF;

  public static final int COLOR = 1 << 8;
  public static final int SECONDARY_COLOR = 1 << 9;
  public static final int FOG = 1 << 10;

  /**
   * With {@link #FOG}: the reader takes the absolute value, which is right across the eye plane
   * too.
   */
  static final int SIGNED_FOG = 1 << 11;

  public static final int ALL = TEX_COORDS | COLOR | SECONDARY_COLOR | FOG;

  private Varyings() {}
}
