package org.glazegl.shader.tree;

/** Where a variable lives. {@code attribute} and {@code varying} become IN and OUT. */
public enum Storage {
  /** A local or global variable of one invocation, or the field of a structure. */
  PRIVATE,
  IN,
  OUT,
  UNIFORM,
  BUFFER,
  SHARED,
  PARAMETER_IN,
  PARAMETER_OUT,
  PARAMETER_INOUT
}
