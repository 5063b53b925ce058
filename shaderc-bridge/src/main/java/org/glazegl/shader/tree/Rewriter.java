package org.glazegl.shader.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a tree. A pass overrides {@link #expression} or {@link #statement} for the nodes that it
 * cares about and calls {@code super} to descend; one that only collects ignores the result.
 */
public class Rewriter {
  /** Maps each variable that is declared or referred to. */
  protected Variable variable(Variable variable) {
    return variable;
  }

  /** Maps each function that is called. */
  protected Function function(Function function) {
    return function;
  }

  /** Maps the type of each constant, constructor, conditional and binary operation. */
  protected Type type(Type type) {
    return type;
  }

  /** Maps the field of a member access, whose base has been rewritten already. */
  protected Variable field(Expression base, Variable field) {
    return field;
  }

  public Expression expression(Expression node) {
    if (node instanceof Expression.Binary e) {
      return new Expression.Binary(
          type(e.type()), e.operator(), expression(e.left()), expression(e.right()));
    } else if (node instanceof Expression.Reference e) {
      return new Expression.Reference(variable(e.variable()));
    } else if (node instanceof Constant e) {
      return new Constant(type(e.type()), e.values());
    } else if (node instanceof Expression.Swizzle e) {
      return new Expression.Swizzle(e.type(), expression(e.base()), e.components());
    } else if (node instanceof Expression.Index e) {
      return new Expression.Index(expression(e.base()), expression(e.index()));
    } else if (node instanceof Expression.Assign e) {
      return new Expression.Assign(e.operator(), expression(e.target()), expression(e.value()));
    }
    return rarerExpression(node);
  }

  // Apart from expression() to keep the stack frames of long operator chains small.
  private Expression rarerExpression(Expression node) {
    if (node instanceof Expression.Member e) {
      Expression base = expression(e.base());
      return new Expression.Member(base, field(base, e.field()));
    } else if (node instanceof Expression.Construct e) {
      return new Expression.Construct(type(e.type()), expressions(e.arguments()));
    } else if (node instanceof Expression.BuiltInCall e) {
      return new Expression.BuiltInCall(e.type(), e.name(), expressions(e.arguments()));
    } else if (node instanceof Expression.Call e) {
      return new Expression.Call(function(e.function()), expressions(e.arguments()));
    } else if (node instanceof Expression.Unary e) {
      return new Expression.Unary(e.type(), e.operator(), expression(e.operand()));
    } else if (node instanceof Expression.Conditional e) {
      return new Expression.Conditional(
          type(e.type()),
          expression(e.condition()),
          expression(e.whenTrue()),
          expression(e.whenFalse()));
    } else if (node instanceof Expression.Length e) {
      return new Expression.Length(expression(e.array()));
    }
    Expression.SubroutineCall call = (Expression.SubroutineCall) node;
    return new Expression.SubroutineCall(
        expression(call.selector()), expressions(call.arguments()));
  }

  public Statement statement(Statement node) {
    if (node instanceof Statement.Evaluate s) {
      return new Statement.Evaluate(expression(s.expression()));
    } else if (node instanceof Statement.Declare s) {
      return new Statement.Declare(variable(s.variable()), optional(s.initializer()));
    } else if (node instanceof Statement.Compound s) {
      return compound(s);
    } else if (node instanceof Statement.If s) {
      Statement otherwise = s.otherwise();
      return new Statement.If(
          expression(s.condition()),
          statement(s.then()),
          otherwise == null ? null : statement(otherwise));
    } else if (node instanceof Statement.Loop s) {
      return new Statement.Loop(optional(s.condition()), optional(s.step()), statement(s.body()));
    } else if (node instanceof Statement.DoWhile s) {
      return new Statement.DoWhile(statement(s.body()), expression(s.condition()));
    } else if (node instanceof Statement.Switch s) {
      return new Statement.Switch(expression(s.selector()), statements(s.body()));
    } else if (node instanceof Statement.Return s) {
      return new Statement.Return(optional(s.value()));
    }
    return node;
  }

  public final Statement.Compound compound(Statement.Compound node) {
    return new Statement.Compound(statements(node.statements()));
  }

  public final List<Expression> expressions(List<Expression> nodes) {
    List<Expression> result = new ArrayList<>(nodes.size());
    for (Expression node : nodes) {
      result.add(expression(node));
    }
    return result;
  }

  public final List<Statement> statements(List<Statement> nodes) {
    List<Statement> result = new ArrayList<>(nodes.size());
    for (Statement node : nodes) {
      result.add(statement(node));
    }
    return result;
  }

  private @Nullable Expression optional(@Nullable Expression node) {
    return node == null ? null : expression(node);
  }
}
