package org.glazegl.shader.fold;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.jspecify.annotations.Nullable;

/** Brings exact results into the range and precision of a kind of scalar. */
public final class Values {
  private Values() {}

  /** The values of expressions if all are constant, else null. */
  public static @Nullable List<Constant> ofAll(List<Expression> expressions) {
    List<Constant> constants = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      Constant constant = Constant.valueOf(expression);
      if (constant == null) {
        return null;
      }
      constants.add(constant);
    }
    return constants;
  }

  /** Converts as a constructor does; integers wrap. */
  static double convert(double value, Scalar to) {
    return switch (to) {
      case BOOL -> value != 0 ? 1 : 0;
      case INT -> (int) (long) value;
      case UINT -> (double) ((long) value & 0xffff_ffffL);
      case FLOAT -> (float) value;
      case DOUBLE -> value;
    };
  }

  /** A constant from exact values, which are converted in place. */
  static Constant make(Numeric type, double... values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = convert(values[i], type.scalar());
    }
    return new Constant(type, values);
  }

  /** A component, where a scalar stands for a vector of copies. */
  static double at(Constant constant, int component) {
    double[] values = constant.values();
    return values[values.length == 1 ? 0 : component];
  }

  static double truth(boolean value) {
    return value ? 1 : 0;
  }
}
