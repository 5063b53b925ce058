package org.glazegl.shader.language;

/** A place in the user's text: the source string number and line (after #line), and the column. */
public record Position(int source, int line, int column) {
  /** The position of things that the user did not write. */
  public static final Position NONE = new Position(0, 0, 0);

  @Override
  public String toString() {
    return source + ":" + line + "(" + column + ")";
  }
}
