package org.glazegl.frontend.state.pixel;

/**
 * What one element of a pixel holds. A decoded pixel is four numbers, and the first few of these
 * are also their positions in it.
 */
public final class Role {
  public static final int RED = 0;
  public static final int GREEN = 1;
  public static final int BLUE = 2;
  public static final int ALPHA = 3;
  public static final int INDEX = 0;
  public static final int DEPTH = 0;
  public static final int STENCIL = 1;

  /** Red, green and blue at once. */
  static final int LUMINANCE = 4;

  /** A stored channel that the GL format lacks. It may hold anything. */
  static final int UNUSED = 5;

  private Role() {}
}
