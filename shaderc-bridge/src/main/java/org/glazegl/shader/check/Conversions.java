package org.glazegl.shader.check;

import java.util.List;
import org.glazegl.shader.fold.OperatorFolding;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Type;
import org.jspecify.annotations.Nullable;

/** Implicit conversions, and the demands that contexts make of an expression. */
public final class Conversions {
  private final Compilation unit;

  Conversions(Compilation unit) {
    this.unit = unit;
  }

  /** The feature that converts one type to a different one implicitly; null if none does. */
  static @Nullable Feature needed(Type from, Type to) {
    if (!(from instanceof Numeric source && to instanceof Numeric target)
        || !source.with(target.scalar()).equals(target)
        || source.scalar() == Scalar.BOOL
        || source.scalar().compareTo(target.scalar()) >= 0) {
      return null;
    }
    return switch (target.scalar()) {
      case UINT -> Feature.GPU_SHADER5;
      case FLOAT -> Feature.GLSL_120_DESKTOP;
      default -> Feature.DOUBLES;
    };
  }

  /**
   * Converts a value to the type that its context needs.
   *
   * @param role what the value is, for the message
   */
  public Expression to(Type type, Expression value, String role, Position at) {
    unit.accesses.read(value, at);
    Type from = value.type();
    if (from.equals(type)) {
      return value;
    }
    if (needed(from, type) == null) {
      throw CompileError.at(at, role + " has type " + from + ", but " + type + " is needed");
    }
    requireConversion(from, type, at);
    return value instanceof Constant constant
        ? OperatorFolding.construct(type, List.of(constant))
        : new Expression.Construct(type, List.of(value));
  }

  void requireConversion(Type from, Type to, Position at) {
    Feature feature = needed(from, to);
    if (feature != null && !unit.dialect.has(feature)) {
      unit.dialect.require(feature, at, "implicit conversion from " + from + " to " + to);
    }
  }

  /** Converts an operand to the other operand's kind of scalar, if conversions go that way. */
  Expression toward(Expression operand, Type other, Position at) {
    if (operand.type() instanceof Numeric own && other instanceof Numeric wider) {
      Numeric target = own.with(wider.scalar());
      if (needed(own, target) != null) {
        return to(target, operand, "an operand", at);
      }
    }
    return operand;
  }

  /** A declared type with its open array sizes taken from a value's type, where that has them. */
  static Type sized(Type declared, Type actual) {
    if (declared instanceof ArrayType open && actual instanceof ArrayType known) {
      return new ArrayType(
          sized(open.element(), known.element()), open.isSized() ? open.length() : known.length());
    }
    return declared;
  }

  static boolean hasOpenSize(Type type) {
    return type instanceof ArrayType array && (!array.isSized() || hasOpenSize(array.element()));
  }

  public Expression condition(Expression value, Position at) {
    return to(Numeric.BOOL, value, "the condition", at);
  }

  /** The value of what must be a constant integer expression. */
  public Constant constantInteger(Expression value, String role, Position at) {
    if (value instanceof Constant constant && isInteger(constant.type())) {
      return constant;
    }
    throw CompileError.at(at, role + " must be a constant integer expression");
  }

  /** Whether this is int or uint. */
  public static boolean isInteger(Type type) {
    return type.equals(Numeric.INT) || type.equals(Numeric.UINT);
  }
}
