package org.glazegl.shader.fold;

import java.util.Arrays;
import java.util.List;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Operator;
import org.glazegl.shader.tree.Type;

/** Folds operators, swizzles and constructors. */
public final class OperatorFolding {
  private OperatorFolding() {}

  /** Folds NEGATE, NOT or COMPLEMENT. */
  public static Constant unary(Operator operator, Constant operand) {
    double[] values = operand.values().clone();
    for (int i = 0; i < values.length; i++) {
      values[i] =
          switch (operator) {
            case NEGATE -> -values[i];
            case NOT -> 1 - values[i];
            default -> ~operand.intAt(i);
          };
    }
    return Values.make((Numeric) operand.type(), values);
  }

  public static Constant binary(Numeric type, Operator operator, Constant left, Constant right) {
    if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
      boolean equal = true;
      for (int i = 0; i < left.values().length; i++) {
        equal &= left.values()[i] == right.values()[i];
      }
      return Constant.of(equal == (operator == Operator.EQUAL));
    }
    Numeric leftType = (Numeric) left.type();
    Numeric rightType = (Numeric) right.type();
    if (operator == Operator.MULTIPLY
        && (leftType.isMatrix() || rightType.isMatrix())
        && !leftType.isScalar()
        && !rightType.isScalar()) {
      return product(type, left.values(), right.values(), rightType.rows());
    }
    double[] values = new double[type.components()];
    for (int i = 0; i < values.length; i++) {
      double a = Values.at(left, i);
      double b = Values.at(right, i);
      values[i] =
          type.scalar().isInteger()
              ? (int) integer(operator, (long) a, (long) b)
              : real(operator, a, b);
    }
    return Values.make(type, values);
  }

  /** A linear-algebra product, where a vector on the left is a matrix of one row. */
  private static Constant product(Numeric type, double[] left, double[] right, int inner) {
    int rows = left.length / inner;
    double[] values = new double[type.components()];
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; k < inner; k++) {
        values[i] += left[k * rows + i % rows] * right[i / rows * inner + k];
      }
    }
    return Values.make(type, values);
  }

  /** Operands arrive extended to 64 bits by their own sign, so one rule serves int and uint. */
  private static long integer(Operator operator, long a, long b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> b == 0 ? 0 : a / b;
      case REMAINDER -> b == 0 ? 0 : a % b;
      case SHIFT_LEFT -> a << (b & 31);
      case SHIFT_RIGHT -> a >> (b & 31);
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      default -> throw new IllegalArgumentException(operator.name());
    };
  }

  private static double real(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case LESS -> Values.truth(a < b);
      case GREATER -> Values.truth(a > b);
      case LESS_EQUAL -> Values.truth(a <= b);
      case GREATER_EQUAL -> Values.truth(a >= b);
      case AND -> Values.truth(a != 0 && b != 0);
      case OR -> Values.truth(a != 0 || b != 0);
      case XOR -> Values.truth(a != b);
      default -> throw new IllegalArgumentException(operator.name());
    };
  }

  public static Constant swizzle(Constant base, String components) {
    double[] values = new double[components.length()];
    for (int i = 0; i < values.length; i++) {
      values[i] = base.values()["xyzw".indexOf(components.charAt(i))];
    }
    return new Constant(Numeric.of(((Numeric) base.type()).scalar(), values.length), values);
  }

  public static Constant construct(Type type, List<Constant> arguments) {
    double[] values = new double[type.components()];
    if (type instanceof Numeric numeric && arguments.size() == 1) {
      Constant only = arguments.get(0);
      Numeric from = (Numeric) only.type();
      if (numeric.isMatrix() && !from.isVector()) {
        fillMatrix(numeric, values, from, only.values());
        return Values.make(numeric, values);
      }
      if (from.isScalar()) {
        Arrays.fill(values, only.values()[0]);
        return Values.make(numeric, values);
      }
    }
    int filled = 0;
    for (Constant argument : arguments) {
      int count = Math.min(argument.values().length, values.length - filled);
      System.arraycopy(argument.values(), 0, values, filled, count);
      filled += count;
    }
    return type instanceof Numeric numeric
        ? Values.make(numeric, values)
        : new Constant(type, values);
  }

  private static void fillMatrix(Numeric type, double[] values, Numeric from, double[] source) {
    for (int i = 0; i < values.length; i++) {
      int column = i / type.rows();
      int row = i % type.rows();
      if (from.isMatrix() && column < from.columns() && row < from.rows()) {
        values[i] = source[column * from.rows() + row];
      } else if (column == row) {
        values[i] = from.isMatrix() ? 1 : source[0];
      }
    }
  }
}
