package org.glazegl.shader.translate;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.print.Names;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/** Splits values into scalars and 32-bit words, and puts them together again, as GLSL text. */
final class Words {
  /** One scalar of a value, as the suffix that selects it, such as "[1]._color[2]". */
  record Part(String selector, Scalar scalar) {
    int words() {
      return scalar == Scalar.DOUBLE ? 2 : 1;
    }
  }

  private Words() {}

  /** The scalars of a type, in memory order and under one stage's names. */
  static List<Part> partsOf(Type type, Names names) {
    List<Part> parts = new ArrayList<>();
    collect(type, "", names, parts);
    return parts;
  }

  private static void collect(Type type, String selector, Names names, List<Part> parts) {
    if (type instanceof ArrayType array) {
      for (int i = 0; i < array.length(); i++) {
        collect(array.element(), selector + "[" + i + "]", names, parts);
      }
    } else if (type instanceof Struct struct) {
      for (Variable field : struct.fields()) {
        collect(field.type, selector + "." + names.of(field), names, parts);
      }
    } else if (type instanceof Numeric numeric && !numeric.isScalar()) {
      collect(
          new ArrayType(numeric.element(), numeric.isMatrix() ? numeric.columns() : numeric.rows()),
          selector,
          names,
          parts);
    } else {
      parts.add(new Part(selector, ((Numeric) type).scalar()));
    }
  }

  /** A value's bits, as one uint expression for each word. */
  static List<String> bitsOf(String value, Type type, Names names) {
    List<String> words = new ArrayList<>();
    for (Part part : partsOf(type, names)) {
      String scalar = value + part.selector;
      switch (part.scalar) {
        case FLOAT -> words.add("floatBitsToUint(" + scalar + ")");
        case DOUBLE -> {
          words.add("unpackDouble2x32(" + scalar + ").x");
          words.add("unpackDouble2x32(" + scalar + ").y");
        }
        case BOOL, INT, UINT -> words.add("uint(" + scalar + ")");
      }
    }
    return words;
  }

  /** The scalar whose bits start at a position in a list of words. */
  static String fromBits(Scalar scalar, List<String> words, int at) {
    return switch (scalar) {
      case FLOAT -> "uintBitsToFloat(" + words.get(at) + ")";
      case DOUBLE -> "packDouble2x32(uvec2(" + words.get(at) + ", " + words.get(at + 1) + "))";
      case BOOL, INT, UINT -> scalar.keyword() + "(" + words.get(at) + ")";
    };
  }
}
