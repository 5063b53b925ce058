package org.glazegl.shader.check;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.builtin.BuiltInFunctions;
import org.glazegl.shader.builtin.Overload;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Resolves calls of user functions, built-in functions and subroutine uniforms. */
public final class Calls {
  private final Compilation unit;
  private final BuiltInCalls builtIns;

  Calls(Compilation unit) {
    this.unit = unit;
    this.builtIns = new BuiltInCalls(unit);
  }

  public Expression call(String name, List<Expression> arguments, Position at) {
    Symbol symbol = unit.scopes.find(name);
    Variable variable = symbol == null ? null : symbol.variable();
    if (variable != null && variable.type instanceof SubroutineType) {
      return callSubroutine(unit.names.reference(name, at), arguments, at);
    }
    Expression call = resolve(name, arguments, at);
    if (variable != null && !unit.names.functionsHaveOwnNames()) {
      unit.log.lenient(at, "function `" + name + "' is hidden by a variable of that name");
    }
    return call;
  }

  private Expression resolve(String name, List<Expression> arguments, Position at) {
    OverloadResolution resolution = new OverloadResolution(unit.dialect, arguments, at);
    List<Function> own = unit.functions.named(name);
    Function function = resolution.exact(own);
    if (function != null) {
      return new Expression.Call(function, pass(function, arguments, at));
    }
    List<Overload> overloads =
        BuiltInFunctions.named(name, arguments.isEmpty() ? null : arguments.get(0).type());
    List<Function> available = candidates(overloads, true);
    boolean hidden = !own.isEmpty() && !unit.version().atLeast(130, 100);
    function = hidden ? null : resolution.exact(available);
    // What this version allows comes first; then later conversions, then later functions.
    for (int attempt = 0; function == null && attempt < 2; attempt++) {
      function = resolution.converted(own, attempt == 1, false);
      if (function != null) {
        return new Expression.Call(function, pass(function, arguments, at));
      }
      function = resolution.converted(available, attempt == 1, true);
    }
    if (function == null) {
      function = resolution.converted(candidates(overloads, false), true, true);
    }
    for (Overload overload : overloads) {
      if (overload.function().equals(function)) {
        if (hidden) {
          unit.log.lenient(at, "built-in `" + name + "' is hidden by the shader's own function");
        }
        unit.dialect.require(overload.feature(), at, "this form of `" + name + "'");
        return builtIns.call(overload, pass(overload.function(), arguments, at), at);
      }
    }
    throw noMatch(name, arguments, own, at);
  }

  /** The overloads in this stage that the dialect has, or else those that it lacks. */
  private List<Function> candidates(List<Overload> overloads, boolean available) {
    List<Function> functions = new ArrayList<>(overloads.size());
    for (Overload overload : overloads) {
      if (overload.existsIn(unit.stage)
          && unit.dialect.has(overload.feature()) == available
          && !repeats(overload, functions)) {
        functions.add(overload.function());
      }
    }
    return functions;
  }

  /** Texture functions can list one signature twice, for two features. */
  private static boolean repeats(Overload overload, List<Function> functions) {
    List<Variable> parameters = overload.function().parameters;
    if (!parameters.isEmpty() && parameters.get(0).type instanceof Opaque) {
      for (Function function : functions) {
        if (FunctionDeclarations.sameParameterTypes(function, overload.function())) {
          return true;
        }
      }
    }
    return false;
  }

  private CompileError noMatch(
      String name, List<Expression> arguments, List<Function> own, Position at) {
    StringBuilder message =
        new StringBuilder("no function matches the call ").append(name).append('(');
    for (int i = 0; i < arguments.size(); i++) {
      message.append(i == 0 ? "" : ", ").append(arguments.get(i).type());
    }
    message.append(") in a ").append(unit.stage.description).append(" shader");
    for (int i = 0; i < Math.min(own.size(), 4); i++) {
      message.append(i == 0 ? "; the shader declares " : ", ").append(own.get(i));
    }
    return CompileError.at(at, message.toString());
  }

  /** A call through an expression, which must be a subroutine uniform. */
  public Expression callSubroutine(Expression selector, List<Expression> arguments, Position at) {
    if (!(selector.type() instanceof SubroutineType type) || selector.root() == null) {
      throw CompileError.at(at, "a value of type " + selector.type() + " cannot be called");
    }
    List<Function> signature = List.of(type.signature());
    if (new OverloadResolution(unit.dialect, arguments, at).converted(signature, true, false)
        == null) {
      throw noMatch(type.name(), arguments, signature, at);
    }
    return new Expression.SubroutineCall(selector, pass(type.signature(), arguments, at));
  }

  private List<Expression> pass(Function function, List<Expression> arguments, Position at) {
    List<Expression> passed = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = function.parameters.get(i);
      Expression argument = arguments.get(i);
      if (parameter.storage == Storage.PARAMETER_INOUT) {
        unit.accesses.read(argument, at);
      }
      if (parameter.storage == Storage.PARAMETER_IN) {
        argument = unit.conversions.to(parameter.type, argument, "an argument", at);
      } else {
        unit.conversions.requireConversion(parameter.type, argument.type(), at);
        unit.accesses.write(argument, at);
      }
      // Only the parameters of built-in functions have no position.
      if (parameter.type.withoutArrays() instanceof Opaque && parameter.position.column() != 0) {
        checkMemoryQualifiers(parameter, argument.root(), at);
      }
      passed.add(argument);
    }
    return passed;
  }

  private void checkMemoryQualifiers(Variable parameter, @Nullable Variable argument, Position at) {
    if (argument == null) {
      return;
    }
    for (Qualifier qualifier : argument.qualifiers) {
      if (qualifier.isMemory() && !parameter.has(qualifier)) {
        unit.log.error(
            at, "the call drops `" + qualifier.keyword() + "' from `" + argument.name + "'");
      }
    }
  }

  /** Tells whether the statement being read could be skipped or repeated, which barrier() minds. */
  public void setInControlFlow(boolean value) {
    builtIns.inControlFlow = value;
  }
}
