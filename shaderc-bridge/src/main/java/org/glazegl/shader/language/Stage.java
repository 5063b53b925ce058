package org.glazegl.shader.language;

/** The programmable stages, in pipeline order. */
public enum Stage {
  VERTEX("vertex"),
  TESS_CONTROL("tessellation control"),
  TESS_EVALUATION("tessellation evaluation"),
  GEOMETRY("geometry"),
  FRAGMENT("fragment"),
  COMPUTE("compute");

  private final String description;

  Stage(String description) {
    this.description = description;
  }

  /** The stage's name as it appears in messages. */
  public String description() {
    return description;
  }
}
