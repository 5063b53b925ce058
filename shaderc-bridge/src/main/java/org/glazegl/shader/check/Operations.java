package org.glazegl.shader.check;

import java.util.List;
import org.glazegl.shader.fold.OperatorFolding;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Operator;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.VoidType;
import org.jspecify.annotations.Nullable;

/** Types and folds the operators. */
public final class Operations {
  private final Compilation unit;

  Operations(Compilation unit) {
    this.unit = unit;
  }

  public Expression unary(Operator operator, Expression operand, Position at) {
    checkUnary(operator, operand, at);
    if (operator.modifiesOperand()) {
      unit.accesses.write(operand, at);
    } else if (operand instanceof Constant constant) {
      return OperatorFolding.unary(operator, constant);
    }
    return new Expression.Unary(operand.type(), operator, operand);
  }

  /** A unary plus, which leaves its operand's value but not its place. */
  public Expression plus(Expression operand, Position at) {
    checkUnary(Operator.ADD, operand, at);
    return operand instanceof Constant
        ? operand
        : new Expression.Construct(operand.type(), List.of(operand));
  }

  private void checkUnary(Operator operator, Expression operand, Position at) {
    unit.accesses.read(operand, at);
    Type type = operand.type();
    boolean valid =
        switch (operator) {
          case NOT -> type.equals(Numeric.BOOL);
          case COMPLEMENT -> type instanceof Numeric numeric && numeric.scalar().isInteger();
          default -> type instanceof Numeric numeric && numeric.scalar() != Scalar.BOOL;
        };
    if (!valid) {
      throw CompileError.at(at, "operator `" + operator.symbol() + "' does not take " + type);
    }
    if (operator == Operator.COMPLEMENT) {
      unit.dialect.require(Feature.INTEGERS, at, "operator `~'");
    }
  }

  public Expression binary(Operator operator, Expression left, Expression right, Position at) {
    Expression.Binary typed = typed(operator, left, right, at);
    Constant a = Constant.valueOf(typed.left());
    Constant b = Constant.valueOf(typed.right());
    if (a == null || b == null) {
      return typed;
    }
    if (operator == Operator.COMMA) {
      return unit.version().atLeast(430, 300) ? typed : right;
    }
    unit.spendOnConstant(a.type(), at);
    return OperatorFolding.binary((Numeric) typed.type(), operator, a, b);
  }

  private Expression.Binary typed(
      Operator operator, Expression left, Expression right, Position at) {
    unit.accesses.read(left, at);
    unit.accesses.read(right, at);
    if (operator == Operator.COMMA) {
      if (right.type() instanceof ArrayType || right.type() instanceof Block) {
        checkWholeValue(right.type(), "an operand", at);
      }
      return new Expression.Binary(right.type(), operator, left, right);
    }
    boolean shift = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
    Expression a = shift ? left : unit.conversions.toward(left, right.type(), at);
    Expression b = shift ? right : unit.conversions.toward(right, left.type(), at);
    Type type = null;
    if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
      checkWholeValue(a.type(), "compared", at);
      type = a.type().equals(b.type()) ? Numeric.BOOL : null;
    } else if (a.type() instanceof Numeric x && b.type() instanceof Numeric y) {
      type = result(operator, x, y, at);
    }
    if (type == null) {
      throw CompileError.at(
          at,
          "operator `"
              + operator.symbol()
              + "' does not take "
              + left.type()
              + " and "
              + right.type());
    }
    return new Expression.Binary(type, operator, a, b);
  }

  private @Nullable Numeric result(Operator operator, Numeric a, Numeric b, Position at) {
    boolean numbers = a.scalar() == b.scalar() && a.scalar() != Scalar.BOOL;
    return switch (operator) {
      case AND, OR, XOR -> a.equals(Numeric.BOOL) && b.equals(a) ? a : null;
      case LESS, GREATER, LESS_EQUAL, GREATER_EQUAL ->
          numbers && a.isScalar() && b.isScalar() ? Numeric.BOOL : null;
      case ADD, SUBTRACT, DIVIDE -> numbers ? componentwise(a, b) : null;
      case MULTIPLY -> numbers ? product(a, b) : null;
      default -> integerResult(operator, a, b, at);
    };
  }

  private @Nullable Numeric integerResult(Operator operator, Numeric a, Numeric b, Position at) {
    unit.dialect.require(Feature.INTEGERS, at, "operator `" + operator.symbol() + "'");
    if (!a.scalar().isInteger() || !b.scalar().isInteger()) {
      return null;
    }
    if (operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT) {
      return b.isScalar() || b.rows() == a.rows() ? a : null;
    }
    return componentwise(a, b);
  }

  private static @Nullable Numeric componentwise(Numeric a, Numeric b) {
    return a.isScalar() ? b : b.isScalar() || a.equals(b) ? a : null;
  }

  private static @Nullable Numeric product(Numeric a, Numeric b) {
    if (a.isMatrix() && !b.isScalar()) {
      return a.columns() == b.rows() ? Numeric.matrix(a.scalar(), b.columns(), a.rows()) : null;
    }
    if (a.isVector() && b.isMatrix()) {
      return a.rows() == b.rows() ? Numeric.of(a.scalar(), b.columns()) : null;
    }
    return componentwise(a, b);
  }

  /** An assignment; {@code operator} is null for a plain one. */
  public Expression assign(
      @Nullable Operator operator, Expression target, Expression value, Position at) {
    unit.accesses.write(target, at);
    if (operator == null) {
      checkWholeValue(target.type(), "assigned", at);
      return new Expression.Assign(
          null, target, unit.conversions.to(target.type(), value, "the assigned value", at));
    }
    Expression.Binary typed = typed(operator, target, value, at);
    if (!typed.type().equals(target.type())) {
      throw CompileError.at(
          at, "a result of type " + typed.type() + " cannot be assigned to " + target.type());
    }
    return new Expression.Assign(operator, target, typed.right());
  }

  public Expression conditional(
      Expression condition, Expression whenTrue, Expression whenFalse, Position at) {
    unit.accesses.read(whenTrue, at);
    unit.accesses.read(whenFalse, at);
    Expression test = unit.conversions.condition(condition, at);
    Expression a = unit.conversions.toward(whenTrue, whenFalse.type(), at);
    Expression b = unit.conversions.toward(whenFalse, whenTrue.type(), at);
    if (!a.type().equals(b.type())) {
      throw CompileError.at(
          at, "the branches of `?:' have types " + whenTrue.type() + " and " + whenFalse.type());
    }
    if (!(a.type() instanceof VoidType)) {
      checkWholeValue(a.type(), "selected by `?:'", at);
    }
    if (test instanceof Constant known
        && Constant.valueOf(a) != null
        && Constant.valueOf(b) != null) {
      return known.boolAt(0) ? a : b;
    }
    return new Expression.Conditional(a.type(), test, a, b);
  }

  /** Refuses the types whose values cannot be copied or compared. */
  void checkWholeValue(Type type, String action, Position at) {
    Type element = type.withoutArrays();
    if (type.containsOpaque()
        || element instanceof Block
        || element instanceof SubroutineType
        || element instanceof VoidType
        || Conversions.hasOpenSize(type)) {
      throw CompileError.at(at, "a value of type " + type + " cannot be " + action);
    }
    if (type instanceof ArrayType) {
      unit.dialect.require(Feature.GLSL_120, at, "an array as a value");
    }
  }
}
