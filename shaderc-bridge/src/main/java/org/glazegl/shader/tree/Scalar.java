package org.glazegl.shader.tree;

/** The kinds of number, ordered so that every implicit conversion goes to a later one. */
public enum Scalar {
  BOOL("bool", "b"),
  INT("int", "i"),
  UINT("uint", "u"),
  FLOAT("float", ""),
  DOUBLE("double", "d");

  private final String keyword;
  private final String prefix;

  Scalar(String keyword, String prefix) {
    this.keyword = keyword;
    this.prefix = prefix;
  }

  public String keyword() {
    return keyword;
  }

  /** The letter before "vec", "mat", "sampler" and "image". */
  public String prefix() {
    return prefix;
  }

  public boolean isInteger() {
    return this == INT || this == UINT;
  }

  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }
}
