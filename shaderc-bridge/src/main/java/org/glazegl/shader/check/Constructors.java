package org.glazegl.shader.check;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.fold.OperatorFolding;
import org.glazegl.shader.fold.Values;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;

/** Checks and folds constructors and initialiser lists. */
public final class Constructors {
  private final Compilation unit;

  Constructors(Compilation unit) {
    this.unit = unit;
  }

  public Expression construct(Type type, List<Expression> arguments, Position at) {
    if (arguments.isEmpty()) {
      throw CompileError.at(at, "a constructor of " + type + " needs arguments");
    }
    if (type instanceof Numeric numeric) {
      checkComponents(numeric, arguments, at);
      return fold(type, arguments, at);
    }
    return fromElements(type, arguments, at);
  }

  /** The type that a nested initialiser list has at some place of a list for {@code whole}. */
  public static Type elementType(Type whole, int index, Position at) {
    if (whole instanceof ArrayType array) {
      return array.element();
    }
    if (whole instanceof Struct struct && index < struct.fields().size()) {
      return struct.fields().get(index).type;
    }
    if (whole instanceof Numeric numeric && !numeric.isScalar()) {
      return numeric.element();
    }
    throw CompileError.at(at, "too many initialisers for " + whole);
  }

  /**
   * A value from exactly one expression for each of its elements, fields, columns or components.
   */
  public Expression fromElements(Type declared, List<Expression> elements, Position at) {
    Type type = Conversions.sized(declared, new ArrayType(elements.get(0).type(), elements.size()));
    unit.operations.checkWholeValue(type, "constructed", at);
    unit.types.checkSize(type, at);
    int count;
    if (type instanceof Numeric numeric) {
      count = numeric.isMatrix() ? numeric.columns() : numeric.rows();
    } else {
      count = type instanceof ArrayType array ? array.length() : ((Struct) type).fields().size();
    }
    if (elements.size() != count) {
      throw CompileError.at(at, type + " is made of " + count + " values, not " + elements.size());
    }
    List<Expression> converted = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      converted.add(
          unit.conversions.to(elementType(type, i, at), elements.get(i), "an element", at));
    }
    return fold(type, converted, at);
  }

  private void checkComponents(Numeric type, List<Expression> arguments, Position at) {
    int supplied = 0;
    for (Expression argument : arguments) {
      unit.accesses.read(argument, at);
      if (!(argument.type() instanceof Numeric from)) {
        throw CompileError.at(at, type + " cannot be constructed from " + argument.type());
      }
      if (supplied >= type.components()) {
        throw CompileError.at(at, "too many arguments for a constructor of " + type);
      }
      if (type.isMatrix() && from.isMatrix()) {
        if (arguments.size() > 1) {
          throw CompileError.at(at, "a matrix that constructs a matrix must be the only argument");
        }
        unit.dialect.require(Feature.GLSL_120_AND_ES, at, "constructing a matrix from a matrix");
        return;
      }
      supplied += from.components();
    }
    if (supplied > 1 && supplied < type.components()) {
      throw CompileError.at(at, "too few components for a constructor of " + type);
    }
  }

  private Expression fold(Type type, List<Expression> arguments, Position at) {
    List<Constant> constants = Values.ofAll(arguments);
    if (constants == null) {
      return new Expression.Construct(type, arguments);
    }
    unit.spendOnConstant(type, at);
    return OperatorFolding.construct(type, constants);
  }
}
