package org.glazegl.frontend.state.core;

/** GL versions, as 10 * major + minor. */
public final class Version {
  public static final int GL_1_0 = 10;
  public static final int GL_1_1 = 11;
  public static final int GL_1_2 = 12;
  public static final int GL_1_3 = 13;
  public static final int GL_1_4 = 14;
  public static final int GL_1_5 = 15;
  public static final int GL_2_0 = 20;
  public static final int GL_2_1 = 21;
  public static final int GL_3_0 = 30;
  public static final int GL_3_1 = 31;
  public static final int GL_3_2 = 32;
  public static final int GL_3_3 = 33;
  public static final int GL_4_0 = 40;
  public static final int GL_4_1 = 41;
  public static final int GL_4_2 = 42;
  public static final int GL_4_3 = 43;

  private Version() {}

  /** The version as people write it, such as 4.3. */
  public static String text(int version) {
    return version / 10 + "." + version % 10;
  }
}
