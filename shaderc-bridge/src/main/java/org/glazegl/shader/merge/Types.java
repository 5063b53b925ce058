package org.glazegl.shader.merge;

import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Questions about types that linking and translation both ask. */
public final class Types {
  private Types() {}

  /** The block that a variable is an instance, or an array of instances, of. */
  public static @Nullable Block blockOf(Variable variable) {
    return variable.type.withoutArrays() instanceof Block block ? block : null;
  }

  /** A variable's name in messages, which for a block is the block's. */
  public static String nameOf(Variable variable) {
    Block block = blockOf(variable);
    return block == null ? variable.name : block.name();
  }

  /** The number of elements in all dimensions of a type; 1 when it is not an array. */
  public static int elementCount(Type type) {
    return type instanceof ArrayType array ? array.length() * elementCount(array.element()) : 1;
  }

  /** {@code inner} with the array dimensions of {@code dimensions} around it. */
  public static Type withDimensionsOf(Type dimensions, Type inner) {
    return dimensions instanceof ArrayType array
        ? new ArrayType(withDimensionsOf(array.element(), inner), array.length())
        : inner;
  }

  /** The subscripts of an element that is numbered across all of a type's dimensions. */
  public static String subscripts(Type type, int element) {
    if (type instanceof ArrayType array) {
      int inner = elementCount(array.element());
      return "[" + element / inner + "]" + subscripts(array.element(), element % inner);
    }
    return "";
  }

  /** The number of samplers, images and atomic counters in a value. */
  public static int opaqueCount(Type type) {
    if (!type.containsOpaque()) {
      return 0;
    } else if (type.withoutArrays() instanceof Struct struct) {
      return elementCount(type) * opaqueCountBefore(struct, null);
    }
    return elementCount(type);
  }

  /** The number of opaque values that precede a field, or are in the whole structure for null. */
  public static int opaqueCountBefore(Struct struct, @Nullable Variable field) {
    int count = 0;
    for (Variable other : struct.fields()) {
      if (other == field) {
        break;
      }
      count += opaqueCount(other.type);
    }
    return count;
  }

  /** The four-component locations that a value takes between stages. */
  public static int locationCount(Type type) {
    if (type instanceof ArrayType array) {
      return array.length() * locationCount(array.element());
    } else if (type instanceof Struct struct) {
      int count = 0;
      for (Variable field : struct.fields()) {
        count += locationCount(field.type);
      }
      return count;
    }
    Numeric numeric = (Numeric) type;
    return numeric.columns() * (numeric.scalar() == Scalar.DOUBLE && numeric.rows() > 2 ? 2 : 1);
  }

  /** The locations that a vertex attribute or fragment output takes: one a column, doubles too. */
  public static int columnCount(Type type) {
    return elementCount(type) * ((Numeric) type.withoutArrays()).columns();
  }

  /** The 32-bit words in a value with no padding. */
  public static int wordCount(Type type) {
    if (!type.contains(Scalar.DOUBLE)) {
      return type.components();
    } else if (type.withoutArrays() instanceof Struct struct) {
      int count = 0;
      for (Variable field : struct.fields()) {
        count += wordCount(field.type);
      }
      return count * elementCount(type);
    }
    return 2 * type.components();
  }

  /** Whether two types, perhaps of different programs, have the same members and elements. */
  public static boolean sameShape(Type a, Type b) {
    if (a.equals(b)) {
      return true;
    } else if (a instanceof ArrayType x && b instanceof ArrayType y) {
      return x.length() == y.length() && sameShape(x.element(), y.element());
    } else if (a instanceof Struct x && b instanceof Struct y) {
      if (x.fields().size() != y.fields().size()) {
        return false;
      }
      for (int i = 0; i < x.fields().size(); i++) {
        Variable field = x.fields().get(i);
        Variable other = y.fields().get(i);
        if (!field.name.equals(other.name) || !sameShape(field.type, other.type)) {
          return false;
        }
      }
      return true;
    }
    return false;
  }
}
