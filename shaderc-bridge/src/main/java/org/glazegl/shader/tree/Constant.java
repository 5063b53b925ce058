package org.glazegl.shader.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A value known at compile time, of a numeric, array or structure type.
 *
 * @param values every scalar in order (matrices by column), never modified. A double holds each
 *     kind exactly: a bool is 0 or 1, and a uint is not negative. Floats may be infinite or NaN.
 */
public record Constant(Type type, double[] values) implements Expression {
  public static Constant of(boolean value) {
    return new Constant(Numeric.BOOL, new double[] {value ? 1 : 0});
  }

  public static Constant of(int value) {
    return new Constant(Numeric.INT, new double[] {value});
  }

  public static Constant of(float value) {
    return new Constant(Numeric.FLOAT, new double[] {value});
  }

  public static Constant ofUnsigned(int bits) {
    return new Constant(Numeric.UINT, new double[] {(double) Integer.toUnsignedLong(bits)});
  }

  /** The value of a constant expression; null for any other, and for none. */
  public static @Nullable Constant valueOf(@Nullable Expression expression) {
    if (expression instanceof Expression.Reference reference) {
      return reference.variable().constantValue;
    }
    return expression instanceof Constant constant ? constant : null;
  }

  /** A component as an int; for a uint, its bits. */
  public int intAt(int component) {
    return (int) (long) values[component];
  }

  public boolean boolAt(int component) {
    return values[component] != 0;
  }

  /** An array's element, a structure's field, a matrix's column or a vector's component. */
  public Constant element(int index) {
    Type part;
    int start = 0;
    if (type instanceof Struct struct) {
      for (int i = 0; i < index; i++) {
        start += struct.fields().get(i).type.components();
      }
      part = struct.fields().get(index).type;
    } else {
      part = type instanceof ArrayType array ? array.element() : ((Numeric) type).element();
      start = index * part.components();
    }
    return new Constant(part, Arrays.copyOfRange(values, start, start + part.components()));
  }
}
