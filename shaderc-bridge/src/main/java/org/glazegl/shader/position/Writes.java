package org.glazegl.shader.position;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Rewriter;
import org.glazegl.shader.tree.Statement;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Variable;

/** Finds the variables that some code may write, and whether it may return. */
final class Writes extends Rewriter {
  private static final List<String> BUILT_INS_WITH_OUTPUTS =
      List.of("modf", "frexp", "uaddCarry", "usubBorrow", "umulExtended", "imulExtended");

  final Set<Variable> variables = new HashSet<>();
  boolean returns;
  boolean calls;

  @Override
  public Statement statement(Statement node) {
    returns |= node instanceof Statement.Return;
    return super.statement(node);
  }

  @Override
  public Expression expression(Expression node) {
    if (node instanceof Expression.Assign assign) {
      note(assign.target());
    } else if (node instanceof Expression.Unary unary && unary.operator().modifiesOperand()) {
      note(unary.operand());
    } else if (node instanceof Expression.BuiltInCall call
        && BUILT_INS_WITH_OUTPUTS.contains(call.name())) {
      call.arguments().forEach(this::note);
    } else if (node instanceof Expression.Call call) {
      calls = true;
      for (int i = 0; i < call.arguments().size(); i++) {
        if (call.function().parameters.get(i).storage != Storage.PARAMETER_IN) {
          note(call.arguments().get(i));
        }
      }
    } else if (node instanceof Expression.SubroutineCall call) {
      calls = true;
      call.arguments().forEach(this::note);
    }
    return super.expression(node);
  }

  private void note(Expression target) {
    Variable root = target.root();
    if (root != null) {
      variables.add(root);
    }
  }
}
