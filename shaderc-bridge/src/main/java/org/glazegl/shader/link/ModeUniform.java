package org.glazegl.shader.link;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Rewriter;
import org.glazegl.shader.tree.Statement;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Finds the integer or boolean uniform that alone decides whether the most code runs. */
final class ModeUniform extends Rewriter {
  /** Work is counted in nodes of the tree. Less than this is not worth more variants. */
  private static final int LEAST_WORK = 400;

  private static final int WORK_OF_A_BUILT_IN = 10;

  /** Of one function, with all that it calls. Call graphs can multiply out past any integer. */
  private static final class Work {
    double total;
    final Map<Variable, Double> decided = new LinkedHashMap<>();
  }

  private final LinkedStage stage;
  private final Map<Function, Work> functions = new HashMap<>();
  private Work work = new Work();

  private ModeUniform(LinkedStage stage) {
    this.stage = stage;
  }

  /** Null if no uniform decides enough. */
  static @Nullable Variable of(LinkedStage stage) {
    if (stage.uniformOffsets.isEmpty()) {
      return null;
    }
    ModeUniform walk = new ModeUniform(stage);
    for (Function function : stage.code().functions()) {
      walk.work = new Work();
      if (function.body != null) {
        walk.compound(function.body);
      }
      walk.functions.put(function, walk.work);
    }
    Variable best = null;
    double most = LEAST_WORK;
    for (Map.Entry<Variable, Double> entry : walk.work.decided.entrySet()) {
      if (entry.getValue() > most) {
        best = entry.getKey();
        most = entry.getValue();
      }
    }
    return best;
  }

  @Override
  public Statement statement(Statement node) {
    Variable decider =
        node instanceof Statement.If choice
            ? decider(choice.condition())
            : node instanceof Statement.Switch choice ? decider(choice.selector()) : null;
    if (decider == null) {
      return super.statement(node);
    }
    // Branches on the same uniform within this one must not count twice.
    double before = work.decided.getOrDefault(decider, 0.0) - work.total;
    super.statement(node);
    work.decided.put(decider, before + work.total);
    return node;
  }

  @Override
  public Expression expression(Expression node) {
    work.total += node instanceof Expression.BuiltInCall ? WORK_OF_A_BUILT_IN : 1;
    Work called = node instanceof Expression.Call call ? functions.get(call.function()) : null;
    if (called != null) {
      work.total += called.total;
      for (Map.Entry<Variable, Double> entry : called.decided.entrySet()) {
        work.decided.put(
            entry.getKey(), entry.getValue() + work.decided.getOrDefault(entry.getKey(), 0.0));
      }
    }
    return super.expression(node);
  }

  /** The uniform that, with constants, makes up a condition. */
  private @Nullable Variable decider(Expression condition) {
    if (condition instanceof Expression.Unary unary) {
      return decider(unary.operand());
    }
    if (condition instanceof Expression.Binary binary) {
      Variable left = decider(binary.left());
      Variable right = decider(binary.right());
      return binary.left() instanceof Constant
          ? right
          : binary.right() instanceof Constant || left == right ? left : null;
    }
    return condition instanceof Expression.Reference reference && isMode(reference.variable())
        ? reference.variable()
        : null;
  }

  private boolean isMode(Variable variable) {
    return stage.uniformOffsets.containsKey(variable)
        && (variable.type.equals(Numeric.INT)
            || variable.type.equals(Numeric.UINT)
            || variable.type.equals(Numeric.BOOL));
  }
}
