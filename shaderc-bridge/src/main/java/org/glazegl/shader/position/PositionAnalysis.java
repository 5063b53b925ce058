package org.glazegl.shader.position;

import static org.glazegl.shader.position.Steps.UNKNOWN;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.position.PositionFormula.Kind;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Operator;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Statement;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.StateVariable;
import org.jspecify.annotations.Nullable;

/**
 * Follows the plain assignments at the top level of a vertex stage's main, with a step for each
 * scalar. It knows float arithmetic on attributes, uniforms and GL's matrices; any other value, and
 * whatever a branch, a loop or a function may write, is unknown.
 */
public final class PositionAnalysis {
  private static final int COLUMN_BYTES = 16;
  private static final String COMPONENTS = "xyzw";

  private final LinkedStage stage;
  private final Steps steps = new Steps();
  private final Map<Variable, int[]> values = new HashMap<>();
  private final Set<Variable> writtenByFunctions;

  private PositionAnalysis(LinkedStage stage, Set<Variable> writtenByFunctions) {
    this.stage = stage;
    this.writtenByFunctions = writtenByFunctions;
  }

  /** Null if the position depends on anything unknown. */
  public static @Nullable PositionFormula of(LinkedStage vertex) {
    List<Function> functions = vertex.code().functions();
    Writes elsewhere = new Writes();
    for (Function function : functions.subList(0, functions.size() - 1)) {
      elsewhere.compound(Objects.requireNonNull(function.body));
    }
    PositionAnalysis analysis = new PositionAnalysis(vertex, elsewhere.variables);
    Varying output = vertex.code().usedOutput("gl_Position");
    if (output == null
        || !analysis.follow(Objects.requireNonNull(functions.get(functions.size() - 1).body))) {
      return null;
    }
    int[] position = analysis.values.get(output.variable());
    return position == null ? null : analysis.steps.formula(position[0], position[1], position[3]);
  }

  /** Returns false if what follows the statement may not run. */
  private boolean follow(Statement statement) {
    if (statement instanceof Statement.Compound compound) {
      for (Statement part : compound.statements()) {
        if (!follow(part)) {
          return false;
        }
      }
      return true;
    } else if (statement instanceof Statement.Declare declare && declare.initializer() != null) {
      assign(null, new Expression.Reference(declare.variable()), declare.initializer());
      return true;
    } else if (statement instanceof Statement.Evaluate evaluate
        && evaluate.expression() instanceof Expression.Assign assign
        && isPlainTarget(assign.target())) {
      assign(assign.operator(), assign.target(), assign.value());
      return true;
    }
    Writes writes = new Writes();
    writes.statement(statement);
    forget(writes);
    return !writes.returns;
  }

  private static boolean isPlainTarget(Expression target) {
    return (target instanceof Expression.Swizzle swizzle ? swizzle.base() : target)
        instanceof Expression.Reference;
  }

  private void forget(Writes writes) {
    values.keySet().removeAll(writes.variables);
    if (writes.calls) {
      values.keySet().removeAll(writtenByFunctions);
    }
  }

  private void assign(@Nullable Operator operator, Expression target, Expression source) {
    Writes writes = new Writes();
    writes.expression(source);
    forget(writes);
    Variable variable = Objects.requireNonNull(target.root());
    if (!isFloat(variable.type)) {
      return;
    }
    int[] value =
        valueOf(
            operator == null
                ? source
                : new Expression.Binary(target.type(), operator, target, source));
    if (target instanceof Expression.Swizzle swizzle) {
      int[] whole = valueOf(swizzle.base()).clone();
      for (int i = 0; i < value.length; i++) {
        whole[COMPONENTS.indexOf(swizzle.components().charAt(i))] = value[i];
      }
      value = whole;
    }
    values.put(variable, value);
  }

  private static boolean isFloat(Type type) {
    return type instanceof Numeric numeric && numeric.scalar() == Scalar.FLOAT;
  }

  /** A step for each component of a numeric expression, matrices by column. */
  private int[] valueOf(Expression node) {
    int[] result = new int[node.type().components()];
    Arrays.fill(result, UNKNOWN);
    if (!isFloat(node.type())) {
      return result;
    } else if (node instanceof Constant constant) {
      Arrays.setAll(result, i -> steps.constant((float) constant.values()[i]));
    } else if (node instanceof Expression.Reference reference) {
      int[] assigned = values.get(reference.variable());
      Arrays.setAll(result, i -> assigned != null ? assigned[i] : read(reference.variable(), i));
    } else if (node instanceof Expression.Swizzle swizzle) {
      int[] base = valueOf(swizzle.base());
      Arrays.setAll(result, i -> base[COMPONENTS.indexOf(swizzle.components().charAt(i))]);
    } else if (node instanceof Expression.Unary unary && unary.operator() == Operator.NEGATE) {
      int[] operand = valueOf(unary.operand());
      Arrays.setAll(result, i -> steps.difference(steps.zero(), operand[i]));
    } else if (node instanceof Expression.Construct construct
        && !((Numeric) node.type()).isMatrix()) {
      construct(construct.arguments(), result);
    } else if (node instanceof Expression.Binary binary && isFloat(binary.left().type())) {
      combine(binary, result);
    }
    return result;
  }

  private int read(Variable variable, int component) {
    Numeric type = (Numeric) variable.type;
    Integer slot = stage.slots().get(variable);
    Integer offset = stage.uniformOffsets().get(variable);
    StateVariable state = variable.isBuiltIn() ? StateVariable.named(variable.name) : null;
    if (variable.storage == Storage.IN && slot != null && !type.isMatrix()) {
      return steps.read(Kind.ATTRIBUTE, slot, component);
    } else if (offset != null) {
      int column = component / type.rows();
      return steps.read(
          Kind.UNIFORM, offset + column * COLUMN_BYTES + component % type.rows() * Float.BYTES, 0);
    }
    return state != null && type == Numeric.MAT4
        ? steps.read(Kind.STATE, state.ordinal(), component)
        : UNKNOWN;
  }

  private void construct(List<Expression> arguments, int[] result) {
    int filled = 0;
    for (Expression argument : arguments) {
      int[] part = valueOf(argument);
      int count = Math.min(part.length, result.length - filled);
      System.arraycopy(part, 0, result, filled, count);
      filled += count;
    }
    Arrays.fill(result, filled, result.length, result[0]);
  }

  private void combine(Expression.Binary binary, int[] result) {
    Numeric leftType = (Numeric) binary.left().type();
    int[] left = valueOf(binary.left());
    int[] right = valueOf(binary.right());
    if (binary.operator() == Operator.MULTIPLY
        && left.length > 1
        && right.length > 1
        && (leftType.isMatrix() || ((Numeric) binary.right().type()).isMatrix())) {
      multiplyMatrices(left, leftType.isMatrix() ? leftType.rows() : 1, right, result);
      return;
    }
    for (int i = 0; i < result.length; i++) {
      int a = left[i % left.length];
      int b = right[i % right.length];
      result[i] =
          switch (binary.operator()) {
            case ADD -> steps.sum(a, b);
            case SUBTRACT -> steps.difference(a, b);
            case MULTIPLY -> steps.product(a, b);
            case DIVIDE -> steps.quotient(a, b);
            default -> UNKNOWN;
          };
    }
  }

  /** A vector is one row on the left, and one column on the right. */
  private void multiplyMatrices(int[] left, int rows, int[] right, int[] result) {
    int terms = left.length / rows;
    for (int i = 0; i < result.length; i++) {
      result[i] = steps.zero();
      for (int term = 0; term < terms; term++) {
        result[i] =
            steps.multiplyAdd(
                left[term * rows + i % rows], right[i / rows * terms + term], result[i]);
      }
    }
  }
}
