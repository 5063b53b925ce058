package org.glazegl.shader.fold;

import java.util.List;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.jspecify.annotations.Nullable;

/** Folds calls of built-in functions; those that work on each component alone are computed here. */
public final class FunctionFolding {
  private static final double LN_2 = 0.6931471805599453;

  private FunctionFolding() {}

  /** The result of a call, or null for a function that is never a constant expression. */
  public static @Nullable Constant call(Numeric type, String name, List<Constant> arguments) {
    if (arguments.isEmpty()) {
      return null;
    }
    double[] values = GeometryFolding.call(name, arguments);
    if (values == null) {
      values = PackingFolding.call(name, arguments.get(0));
    }
    if (values == null) {
      values = new double[type.components()];
      double[] operands = new double[4];
      Scalar kind = ((Numeric) arguments.get(0).type()).scalar();
      for (int i = 0; i < values.length; i++) {
        for (int k = 0; k < arguments.size(); k++) {
          double[] argument = arguments.get(k).values();
          operands[k] = argument[i % argument.length];
        }
        Double value = component(name, kind, arguments, operands);
        if (value == null) {
          return null;
        }
        values[i] = value;
      }
    }
    return Values.make(type, values);
  }

  private static @Nullable Double component(
      String name, Scalar kind, List<Constant> arguments, double[] operands) {
    double x = operands[0];
    double y = operands[1];
    double z = operands[2];
    return switch (name) {
      case "radians" -> Math.toRadians(x);
      case "degrees" -> Math.toDegrees(x);
      case "sin" -> Math.sin(x);
      case "cos" -> Math.cos(x);
      case "tan" -> Math.tan(x);
      case "asin" -> Math.asin(x);
      case "acos" -> Math.acos(x);
      case "atan" -> arguments.size() == 1 ? Math.atan(x) : Math.atan2(x, y);
      case "sinh" -> Math.sinh(x);
      case "cosh" -> Math.cosh(x);
      case "tanh" -> Math.tanh(x);
      case "asinh" -> Math.copySign(Math.log(Math.abs(x) + Math.hypot(x, 1)), x);
      case "acosh" -> Math.log(x + Math.sqrt(x * x - 1));
      case "atanh" -> (Math.log1p(x) - Math.log1p(-x)) / 2;
      case "pow" -> Math.pow(x, y);
      case "exp" -> Math.exp(x);
      case "log" -> Math.log(x);
      case "exp2" -> Math.pow(2, x);
      case "log2" -> Math.log(x) / LN_2;
      case "sqrt" -> Math.sqrt(x);
      case "inversesqrt" -> 1 / Math.sqrt(x);
      case "abs" -> Math.abs(x);
      case "sign" -> Math.signum(x);
      case "floor" -> Math.floor(x);
      case "ceil" -> Math.ceil(x);
      case "trunc" -> x < 0 ? Math.ceil(x) : Math.floor(x);
      case "round", "roundEven" -> Math.rint(x);
      case "fract" -> x - Math.floor(x);
      case "mod" -> x - y * Math.floor(Values.convert(x / y, kind));
      case "min" -> y < x ? y : x;
      case "max" -> x < y ? y : x;
      case "clamp" -> Math.min(Math.max(x, y), z);
      case "mix" -> mix(x, y, z, arguments.get(2).type().contains(Scalar.BOOL));
      case "step" -> Values.truth(y >= x);
      case "smoothstep" -> smoothstep(x, y, z);
      case "isnan" -> Values.truth(Double.isNaN(x));
      case "isinf" -> Values.truth(Double.isInfinite(x));
      case "fma" -> Math.fma(x, y, z);
      case "ldexp" -> flushed(Math.scalb(x, (int) y), kind);
      case "min3" -> Math.min(Math.min(x, y), z);
      case "max3" -> Math.max(Math.max(x, y), z);
      case "mid3" -> Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
      case "matrixCompMult" -> x * y;
      case "lessThan" -> Values.truth(x < y);
      case "lessThanEqual" -> Values.truth(x <= y);
      case "greaterThan" -> Values.truth(x > y);
      case "greaterThanEqual" -> Values.truth(x >= y);
      case "equal" -> Values.truth(x == y);
      case "notEqual" -> Values.truth(x != y);
      case "not" -> 1 - x;
      case "floatBitsToInt", "floatBitsToUint" -> (double) Float.floatToRawIntBits((float) x);
      case "intBitsToFloat", "uintBitsToFloat" -> (double) Float.intBitsToFloat((int) (long) x);
      case "bitCount" -> (double) Integer.bitCount((int) (long) x);
      case "bitfieldReverse" -> (double) Integer.reverse((int) (long) x);
      case "findLSB" -> x == 0 ? -1.0 : Long.numberOfTrailingZeros((long) x);
      case "findMSB" -> 63.0 - Long.numberOfLeadingZeros(x < 0 ? ~(long) x : (long) x);
      case "bitfieldExtract" -> extract((long) x, (int) y, (int) z, kind == Scalar.INT);
      case "bitfieldInsert" -> insert((long) x, (long) y, (int) z, (int) operands[3]);
      case "dFdx", "dFdy", "fwidth" -> 0.0;
      default -> null;
    };
  }

  /** Flushes a result that is too small for a normal float to zero, as devices do. */
  private static double flushed(double value, Scalar kind) {
    return kind == Scalar.FLOAT && Math.abs(value) < Float.MIN_NORMAL
        ? Math.copySign(0, value)
        : value;
  }

  private static double mix(double x, double y, double weight, boolean select) {
    if (select) {
      return weight != 0 ? y : x;
    }
    return x * (1 - weight) + y * weight;
  }

  private static double smoothstep(double low, double high, double x) {
    double t = Math.min(Math.max((x - low) / (high - low), 0), 1);
    return t * t * (3 - 2 * t);
  }

  private static double extract(long value, int offset, int bits, boolean signed) {
    if (bits <= 0) {
      return 0;
    }
    long top = value << (64 - offset - bits);
    return (int) (signed ? top >> (64 - bits) : top >>> (64 - bits));
  }

  private static double insert(long base, long insert, int offset, int bits) {
    long mask = ((1L << bits) - 1) << offset;
    return (int) ((base & ~mask) | (insert << offset & mask));
  }
}
