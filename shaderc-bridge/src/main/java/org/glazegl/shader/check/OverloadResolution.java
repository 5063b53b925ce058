package org.glazegl.shader.check;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Dialect;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Chooses among the functions of one name, by the rules of section 6.1 of GLSL 4.30. */
final class OverloadResolution {
  /**
   * How an argument fits a parameter; earlier is better, but OTHER is no worse than the two before.
   */
  private enum Fit {
    EXACT,
    FLOAT_TO_DOUBLE,
    INTEGER_TO_FLOAT,
    INTEGER_TO_DOUBLE,
    OTHER
  }

  private final Dialect dialect;
  private final List<Expression> arguments;
  private final Position at;

  OverloadResolution(Dialect dialect, List<Expression> arguments, Position at) {
    this.dialect = dialect;
    this.arguments = arguments;
    this.at = at;
  }

  @Nullable Function exact(List<Function> candidates) {
    for (Function candidate : candidates) {
      boolean same = candidate.parameters.size() == arguments.size();
      for (int i = 0; same && i < arguments.size(); i++) {
        same = candidate.parameters.get(i).type.equals(arguments.get(i).type());
      }
      if (same) {
        return candidate;
      }
    }
    return null;
  }

  /**
   * The best function that the arguments can be converted for, or null if there is none.
   *
   * @param anyConversion whether to allow conversions that only later versions have
   * @param builtIn whether several fits may be ranked even in versions that call them ambiguous
   */
  @Nullable Function converted(List<Function> candidates, boolean anyConversion, boolean builtIn) {
    List<Function> viable = new ArrayList<>();
    Function best = null;
    for (Function candidate : candidates) {
      if (accepts(candidate, anyConversion)) {
        viable.add(candidate);
        best = best == null || isBetter(candidate, best) ? candidate : best;
      }
    }
    if (best == null || viable.size() == 1) {
      return best;
    }
    for (Function other : viable) {
      if (!other.equals(best) && !isBetter(best, other)) {
        throw CompileError.at(at, "the call is ambiguous between " + best + " and " + other);
      }
    }
    if (!builtIn) {
      dialect.require(
          Feature.GPU_SHADER5, at, "choosing among conversions for `" + best.name + "'");
    }
    return best;
  }

  private boolean accepts(Function candidate, boolean anyConversion) {
    if (candidate.parameters.size() != arguments.size()) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = candidate.parameters.get(i);
      Type argument = arguments.get(i).type();
      if (parameter.type.equals(argument)) {
        continue;
      }
      Feature conversion =
          switch (parameter.storage) {
            case PARAMETER_IN -> Conversions.needed(argument, parameter.type);
            case PARAMETER_OUT -> Conversions.needed(parameter.type, argument);
            default -> null;
          };
      if (conversion == null || !(anyConversion || dialect.has(conversion))) {
        return false;
      }
    }
    return true;
  }

  private boolean isBetter(Function one, Function other) {
    boolean somewhereBetter = false;
    for (int i = 0; i < arguments.size(); i++) {
      Fit mine = fit(one.parameters.get(i), arguments.get(i).type());
      Fit theirs = fit(other.parameters.get(i), arguments.get(i).type());
      if (isBetter(theirs, mine)) {
        return false;
      }
      somewhereBetter |= isBetter(mine, theirs);
    }
    return somewhereBetter;
  }

  private static boolean isBetter(Fit one, Fit other) {
    return one.compareTo(other) < 0
        && (other != Fit.OTHER || one.compareTo(Fit.FLOAT_TO_DOUBLE) <= 0);
  }

  private static Fit fit(Variable parameter, Type argument) {
    if (parameter.type.equals(argument)) {
      return Fit.EXACT;
    }
    boolean out = parameter.storage == Storage.PARAMETER_OUT;
    Type from = out ? parameter.type : argument;
    Type to = out ? argument : parameter.type;
    if (to.contains(Scalar.DOUBLE)) {
      return from.contains(Scalar.FLOAT) ? Fit.FLOAT_TO_DOUBLE : Fit.INTEGER_TO_DOUBLE;
    }
    return to.contains(Scalar.FLOAT) ? Fit.INTEGER_TO_FLOAT : Fit.OTHER;
  }
}
