package org.glazegl.shader.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked statement. */
public sealed interface Statement {
  /** Statements in a scope of their own. */
  record Compound(List<Statement> statements) implements Statement {}

  /** The declaration of one local variable. */
  record Declare(Variable variable, @Nullable Expression initializer) implements Statement {}

  /** An expression, evaluated for its effects. */
  record Evaluate(Expression expression) implements Statement {}

  /**
   * A selection; {@code otherwise} is a compound statement or the next link of an else-if chain.
   */
  record If(Expression condition, Statement then, @Nullable Statement otherwise)
      implements Statement {}

  /**
   * {@code for (; condition; step) body}. What a loop declares or initialises comes before it, in a
   * compound statement around both.
   */
  record Loop(@Nullable Expression condition, @Nullable Expression step, Statement body)
      implements Statement {}

  /** {@code do body while (condition)}. */
  record DoWhile(Statement body, Expression condition) implements Statement {}

  /** A switch, whose body holds its {@link Case} labels among the other statements, never last. */
  record Switch(Expression selector, List<Statement> body) implements Statement {}

  /** A label of the selector's type; {@code default} has no value. */
  record Case(@Nullable Constant value) implements Statement {}

  /** A return, with a value of the function's type unless that is void. */
  record Return(@Nullable Expression value) implements Statement {}

  /** The statements that are a single keyword. */
  enum Jump implements Statement {
    BREAK,
    CONTINUE,
    DISCARD
  }
}
