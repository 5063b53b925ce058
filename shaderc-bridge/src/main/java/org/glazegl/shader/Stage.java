package org.glazegl.shader;

/** A programmable stage, in pipeline order. */
public enum Stage {
  VERTEX("vertex"),
  TESS_CONTROL("tessellation control"),
  TESS_EVALUATION("tessellation evaluation"),
  GEOMETRY("geometry"),
  FRAGMENT("fragment"),
  COMPUTE("compute");

  /** The stage's name in messages. */
  public final String description;

  Stage(String description) {
    this.description = description;
  }
}
