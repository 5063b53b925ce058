package org.glazegl.shader.tree;

/** The qualifiers that a variable either has or lacks. */
public enum Qualifier {
  /** Read-only. The value is known only if {@link Variable#constantValue} is set. */
  CONST("const"),
  SMOOTH("smooth"),
  FLAT("flat"),
  NOPERSPECTIVE("noperspective"),
  CENTROID("centroid"),
  SAMPLE("sample"),
  PATCH("patch"),
  INVARIANT("invariant"),
  PRECISE("precise"),
  LOWP("lowp"),
  MEDIUMP("mediump"),
  HIGHP("highp"),
  COHERENT("coherent"),
  VOLATILE("volatile"),
  RESTRICT("restrict"),
  READONLY("readonly"),
  WRITEONLY("writeonly");

  private final String keyword;

  Qualifier(String keyword) {
    this.keyword = keyword;
  }

  public String keyword() {
    return keyword;
  }

  public boolean isInterpolation() {
    return this == SMOOTH || this == FLAT || this == NOPERSPECTIVE;
  }

  public boolean isPrecision() {
    return this == LOWP || this == MEDIUMP || this == HIGHP;
  }

  public boolean isMemory() {
    return ordinal() >= COHERENT.ordinal();
  }
}
