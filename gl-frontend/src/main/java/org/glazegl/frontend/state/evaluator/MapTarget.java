package org.glazegl.frontend.state.evaluator;

/**
 * What a map gives values for, numbered as GL's names are from GL_MAP1_COLOR_4 or GL_MAP2_COLOR_4.
 */
public final class MapTarget {
  public static final int NONE = -1;
  public static final int COLOR = 0;
  public static final int INDEX = 1;
  public static final int NORMAL = 2;
  public static final int TEXTURE_COORD_1 = 3;
  public static final int TEXTURE_COORD_4 = 6;
  public static final int VERTEX_3 = 7;
  public static final int VERTEX_4 = 8;
  public static final int COUNT = 9;

  private MapTarget() {}

  /** The target of a name, counted from {@code first}; or {@link #NONE}. */
  public static int of(int name, int first) {
    return name >= first && name < first + COUNT ? name - first : NONE;
  }

  public static int components(int target) {
    return switch (target) {
      case INDEX -> 1;
      case NORMAL, VERTEX_3 -> 3;
      case COLOR, VERTEX_4 -> 4;
      default -> target - TEXTURE_COORD_1 + 1;
    };
  }

  /** The one control point that a map starts with. */
  static float[] initialPoint(int target) {
    return switch (target) {
      case COLOR, INDEX -> new float[] {1, 1, 1, 1};
      case NORMAL -> new float[] {0, 0, 1, 0};
      default -> new float[] {0, 0, 0, 1};
    };
  }
}
