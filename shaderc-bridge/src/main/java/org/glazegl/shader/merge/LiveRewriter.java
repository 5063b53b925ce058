package org.glazegl.shader.merge;

import java.util.List;
import java.util.Objects;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Rewriter;
import org.glazegl.shader.tree.Statement;

/** A rewriter that leaves out the branches that a constant condition rules out. */
abstract class LiveRewriter extends Rewriter {
  private static final Statement NOTHING = new Statement.Compound(List.of());

  /** Hears of a branch that is left out. */
  void dead(Statement branch) {}

  @Override
  public Statement statement(Statement node) {
    if (node instanceof Statement.If selection
        && selection.condition() instanceof Constant condition) {
      Statement otherwise = Objects.requireNonNullElse(selection.otherwise(), NOTHING);
      dead(condition.boolAt(0) ? otherwise : selection.then());
      return new Statement.Compound(
          List.of(statement(condition.boolAt(0) ? selection.then() : otherwise)));
    }
    return super.statement(node);
  }
}
