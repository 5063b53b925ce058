package org.glazegl.shader.arb;

import java.util.List;

/**
 * What a name in a program stands for.
 *
 * @param glsl its expression; for a result the built-in output, for an array the name of the
 *     function that indexes it
 * @param elements the vectors of a parameter array
 */
record Register(Kind kind, String glsl, List<Parameter> elements) {
  enum Kind {
    TEMPORARY,
    ADDRESS,
    /** An attribute or a single parameter. */
    INPUT,
    ARRAY,
    RESULT
  }

  Register(Kind kind, String glsl) {
    this(kind, glsl, List.of());
  }
}
