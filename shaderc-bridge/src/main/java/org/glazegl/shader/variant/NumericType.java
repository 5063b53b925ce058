package org.glazegl.shader.variant;

/** The kind of number that a shader expects in an attribute, a texel or a colour attachment. */
public enum NumericType {
  FLOAT,
  INT,
  UINT,
  DOUBLE
}
