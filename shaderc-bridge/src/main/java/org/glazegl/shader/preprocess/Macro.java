package org.glazegl.shader.preprocess;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One #define. */
final class Macro {
  /** Each parameter's place in the list; null for a macro without parentheses. */
  final @Nullable Map<String, Integer> parameters;

  final List<Token> body;

  /** Whether its expansion is being read, during which its name stands for itself. */
  boolean expanding;

  Macro(@Nullable Map<String, Integer> parameters, List<Token> body) {
    this.parameters = parameters;
    this.body = body;
  }

  /** The place of the parameter that a token of the body names, or -1. */
  int parameterIndex(Token token) {
    return parameters == null ? -1 : parameters.getOrDefault(token.text(), -1);
  }

  /** Whether a second definition repeats this one, as C++ demands of it. */
  boolean sameAs(Macro other) {
    if (!Objects.equals(parameters, other.parameters) || body.size() != other.body.size()) {
      return false;
    }
    for (int i = 0; i < body.size(); i++) {
      Token mine = body.get(i);
      Token theirs = other.body.get(i);
      if (!mine.is(theirs.text()) || (i > 0 && mine.spaceBefore() != theirs.spaceBefore())) {
        return false;
      }
    }
    return true;
  }
}
