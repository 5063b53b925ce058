package org.glazegl.shader.tree;

/** The type of a subroutine uniform: a named function signature. */
public final class SubroutineType implements Type {
  private final Function signature;

  public SubroutineType(Function signature) {
    this.signature = signature;
  }

  public String name() {
    return signature.name;
  }

  /** A function without a body that gives the parameters and the result. */
  public Function signature() {
    return signature;
  }

  @Override
  public String toString() {
    return signature.name;
  }
}
