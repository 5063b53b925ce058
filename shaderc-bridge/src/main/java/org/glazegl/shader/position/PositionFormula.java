package org.glazegl.shader.position;

import java.util.List;

/**
 * The x, y and w of {@code gl_Position} as scalar steps, each of which uses only those before it.
 *
 * @param x the step that gives the position's x; likewise {@code y} and {@code w}
 */
public record PositionFormula(List<Step> steps, int x, int y, int w) {
  /** What a step does with its numbers {@code a}, {@code b} and {@code c}. */
  public enum Kind {
    /** The float whose bits are a. */
    CONSTANT,
    /** Component b of the attribute in slot a. */
    ATTRIBUTE,
    /** The float at byte a of the stage's uniforms. */
    UNIFORM,
    /**
     * Element b of the matrix whose {@link org.glazegl.shader.variant.StateVariable} has ordinal a.
     */
    STATE,
    /** Step a times step b, plus step c. */
    MULTIPLY_ADD,
    /** One over step a. */
    RECIPROCAL
  }

  /** One scalar value. */
  public record Step(Kind kind, int a, int b, int c) {}
}
