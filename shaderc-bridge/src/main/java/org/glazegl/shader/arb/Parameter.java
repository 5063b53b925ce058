package org.glazegl.shader.arb;

/**
 * One vector that a program parameter is bound to.
 *
 * @param glsl an expression of type vec4
 * @param table for env and local parameters, the uniform array that holds it; else ""
 * @param index its place in that array
 */
record Parameter(String glsl, boolean constant, String table, int index) {
  static Parameter state(String glsl) {
    return new Parameter(glsl, false, "", 0);
  }

  static Parameter constant(float x, float y, float z, float w) {
    return new Parameter("vec4(" + x + ", " + y + ", " + z + ", " + w + ")", true, "", 0);
  }

  static Parameter element(String table, int index) {
    return new Parameter(table + "[" + index + "]", false, table, index);
  }

  /** Whether one indexed array can hold both this vector and the next. */
  boolean continuesWith(Parameter next) {
    return constant
        ? next.constant
        : !table.isEmpty() && table.equals(next.table) && next.index == index + 1;
  }
}
