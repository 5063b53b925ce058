package org.glazegl.shader.tree;

/** The type of a function that returns nothing. */
public enum VoidType implements Type {
  VOID;

  @Override
  public String toString() {
    return "void";
  }
}
