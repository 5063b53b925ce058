package org.glazegl.shader.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.glazegl.shader.builtin.BuiltInFunctions;
import org.glazegl.shader.builtin.Overload;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.SourceLimits;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Statement;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.tree.VoidType;
import org.jspecify.annotations.Nullable;

/** Declares and defines functions and subroutine types, and checks what functions return. */
public final class FunctionDeclarations {
  private final Compilation unit;
  private final Map<String, List<Function>> byName = new HashMap<>();
  private final Map<Function, Set<Qualifier>> resultQualifiers = new HashMap<>();
  final List<Function> all = new ArrayList<>();

  private @Nullable Function current;

  /** Whether the function being defined has had a return statement so far. */
  boolean hasReturned;

  private int errorsBeforeBody;

  FunctionDeclarations(Compilation unit) {
    this.unit = unit;
  }

  public boolean exists(String name) {
    return byName.containsKey(name);
  }

  List<Function> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  @Nullable Function current() {
    return current;
  }

  /**
   * Declares a function or a subroutine type.
   *
   * @param header the name, with the type and qualifiers of the result
   * @param defining whether a body follows
   */
  public Function declare(Declarator header, List<Declarator> declarators, boolean defining) {
    Position at = header.position();
    List<Variable> parameters = new ArrayList<>();
    for (Declarator declarator : declarators) {
      parameters.add(parameter(declarator));
    }
    Function function = new Function(header.name(), header.type(), parameters);
    function.position = at;
    checkHeader(header, function, defining);
    List<SubroutineType> subroutine = header.qualifiers().subroutine;
    if (subroutine != null && subroutine.isEmpty() == defining) {
      throw CompileError.at(
          at, defining ? "a subroutine type cannot have a body" : "a subroutine needs a body");
    }
    if (subroutine != null && subroutine.isEmpty()) {
      unit.names.declare(function.name, Symbol.of(new SubroutineType(function)), at);
      return function;
    }
    Function known = register(function, defining);
    checkResultPrecision(known, header.qualifiers(), at);
    LayoutIdentifiers ids = new LayoutIdentifiers(unit, header.qualifiers(), at);
    if (subroutine != null) {
      implement(known, subroutine, ids, at);
    }
    ids.refuseRest();
    return known;
  }

  private void checkResultPrecision(Function function, Qualifiers result, Position at) {
    Set<Qualifier> earlier =
        unit.version().es() ? resultQualifiers.put(function, result.flags) : null;
    if (earlier != null && !earlier.equals(result.flags)) {
      unit.log.lenient(at, function + " was declared with another precision");
    }
  }

  private Variable parameter(Declarator declarator) {
    Qualifiers qualifiers = declarator.qualifiers();
    Position at = declarator.position();
    Storage storage =
        switch (qualifiers.storage) {
          case "", "in" -> Storage.PARAMETER_IN;
          case "out" -> Storage.PARAMETER_OUT;
          case "inout" -> Storage.PARAMETER_INOUT;
          default ->
              throw CompileError.at(at, "a parameter cannot be `" + qualifiers.storage + "'");
        };
    unit.names.checkNotReserved(declarator.name(), at);
    unit.types.checkValueType(declarator);
    if (Conversions.hasOpenSize(declarator.type())) {
      throw CompileError.at(at, "an array parameter needs a size");
    }
    if (storage != Storage.PARAMETER_IN
        && (qualifiers.has(Qualifier.CONST) || declarator.type().containsOpaque())) {
      unit.log.error(at, "a const or opaque parameter cannot be `" + qualifiers.storage + "'");
    }
    if (storage != Storage.PARAMETER_IN && declarator.type() instanceof ArrayType) {
      unit.dialect.require(Feature.GLSL_120_AND_ES, at, "an array as an output parameter");
    }
    if (!qualifiers.layout.isEmpty() || qualifiers.subroutine != null) {
      unit.log.error(at, "a parameter cannot have a layout or subroutine qualifier");
    }
    Variable parameter = declarator.toVariable(storage);
    parameter.qualifiers.remove(Qualifier.CONST);
    unit.interfaces.checkQualifiers(parameter);
    parameter.qualifiers.addAll(qualifiers.flags);
    return parameter;
  }

  private void checkHeader(Declarator header, Function function, boolean defining) {
    Position at = header.position();
    Type result = header.type();
    unit.names.checkNotReserved(header.name(), at);
    unit.types.checkPrecision(header);
    if (!(result instanceof VoidType)) {
      unit.operations.checkWholeValue(result, "returned", at);
    }
    for (Qualifier flag : header.qualifiers().flags) {
      if (!flag.isPrecision() && flag != Qualifier.PRECISE) {
        unit.log.lenient(at, "a function's result cannot be `" + flag.keyword() + "'");
      }
    }
    if (!header.qualifiers().storage.isEmpty()) {
      unit.log.error(at, "a function's result cannot be `" + header.qualifiers().storage + "'");
    }
    if (function.name.equals("main")
        && (!(result instanceof VoidType) || !function.parameters.isEmpty())) {
      unit.log.error(at, "`main' must take no parameters and return void");
    }
    if (unit.scopes.depth() > 0 && defining) {
      throw CompileError.fatal(at, "a function cannot be defined inside another");
    }
    if (unit.scopes.depth() > 0 && unit.version().atLeast(120, 100)) {
      unit.log.lenient(at, "a function must be declared outside other functions");
    }
    Symbol symbol = unit.scopes.findInInnermost(function.name);
    if (symbol != null && (symbol.type() != null || !unit.names.functionsHaveOwnNames())) {
      unit.log.lenient(at, "`" + function.name + "' is already the name of a variable or type");
    } else if (unit.blocks.exists(function.name)) {
      unit.log.lenient(at, "`" + function.name + "' is already the name of a block");
    }
    if (unit.version().es()) {
      checkNotBuiltIn(function);
    }
  }

  /** GLSL ES 1.00 lets built-ins be overloaded but not replaced, and 3.00 allows neither. */
  private void checkNotBuiltIn(Function function) {
    Type first = function.parameters.isEmpty() ? null : function.parameters.get(0).type;
    for (Overload overload : BuiltInFunctions.named(function.name, first)) {
      if (unit.dialect.has(overload.feature())
          && overload.existsIn(unit.stage)
          && (unit.version().number() >= 300
              || sameParameterTypes(function, overload.function()))) {
        unit.log.lenient(function.position, "`" + function.name + "' is a built-in function");
        return;
      }
    }
  }

  /** Adds a function, or merges it into its earlier declaration and returns that. */
  private Function register(Function function, boolean defining) {
    Position at = function.position;
    List<Function> overloads = byName.get(function.name);
    if (overloads == null) {
      overloads = new ArrayList<>(2);
      byName.put(function.name, overloads);
    }
    for (Function earlier : overloads) {
      if (!sameParameterTypes(earlier, function)) {
        continue;
      }
      if (!sameContract(earlier, function)) {
        throw CompileError.at(
            at, function + " was declared with another result or other qualifiers");
      }
      if (defining && earlier.body != null) {
        throw CompileError.at(at, function + " is already defined");
      }
      if (defining) {
        earlier.parameters = function.parameters;
        earlier.position = at;
      } else if (unit.version().es() && unit.version().number() == 100 && earlier.body == null) {
        unit.log.lenient(at, function + " is already declared");
      }
      return earlier;
    }
    if (overloads.size() == SourceLimits.MAX_OVERLOADS) {
      throw CompileError.limit(at, "the number of overloads", SourceLimits.MAX_OVERLOADS);
    }
    overloads.add(function);
    all.add(function);
    return function;
  }

  static boolean sameParameterTypes(Function one, Function other) {
    boolean same = one.parameters.size() == other.parameters.size();
    for (int i = 0; same && i < one.parameters.size(); i++) {
      same = one.parameters.get(i).type.equals(other.parameters.get(i).type);
    }
    return same;
  }

  /** Whether two functions with the same parameter types agree in all else that callers see. */
  private static boolean sameContract(Function one, Function other) {
    for (int i = 0; i < one.parameters.size(); i++) {
      Variable mine = one.parameters.get(i);
      Variable theirs = other.parameters.get(i);
      for (Qualifier flag : Qualifier.values()) {
        if ((flag == Qualifier.CONST || flag.isMemory()) && mine.has(flag) != theirs.has(flag)) {
          return false;
        }
      }
      if (mine.storage != theirs.storage) {
        return false;
      }
    }
    return one.returnType.equals(other.returnType);
  }

  private void implement(
      Function function, List<SubroutineType> types, LayoutIdentifiers ids, Position at) {
    for (SubroutineType type : types) {
      if (!sameParameterTypes(function, type.signature())
          || !sameContract(function, type.signature())) {
        unit.log.error(at, function + " does not match subroutine type `" + type + "'");
      }
    }
    function.subroutineTypes = types;
    function.subroutineIndex =
        ids.value("index", Feature.UNIFORM_LOCATIONS, 0, unit.limit(Limit.MAX_SUBROUTINES) - 1);
  }

  /** Opens the scope of a function's parameters. */
  public void begin(Function function) {
    current = function;
    hasReturned = false;
    errorsBeforeBody = unit.log.errorCount();
    unit.scopes.open(false);
    for (Variable parameter : function.parameters) {
      if (parameter.name.isEmpty()) {
        unit.log.lenient(parameter.position, "a parameter of a function definition needs a name");
      } else {
        unit.names.declare(parameter.name, Symbol.of(parameter), parameter.position);
      }
    }
  }

  /** Gives the current function its body, and closes its scope. */
  public void end(List<Statement> statements) {
    Function function = Objects.requireNonNull(current);
    if (!hasReturned
        && !(function.returnType instanceof VoidType)
        && unit.log.errorCount() == errorsBeforeBody) {
      unit.log.lenient(function.position, function + " never returns a value");
      Variable unset = new Variable("result", function.returnType, Storage.PRIVATE);
      statements.add(new Statement.Declare(unset, null));
      statements.add(new Statement.Return(new Expression.Reference(unset)));
    }
    function.body = new Statement.Compound(statements);
    unit.scopes.closeTo(0);
    current = null;
  }

  public Statement returnStatement(@Nullable Expression value, Position at) {
    Function function = Objects.requireNonNull(current);
    hasReturned = true;
    if ((value == null) != (function.returnType instanceof VoidType)) {
      throw CompileError.at(
          at, function + (value == null ? " must" : " cannot") + " return a value");
    }
    if (value == null) {
      return new Statement.Return(null);
    }

    Expression converted =
        unit.conversions.to(function.returnType, value, "the returned value", at);
    if (!value.type().equals(function.returnType) && !unit.dialect.has(Feature.PACK_420)) {
      unit.log.lenient(at, unit.version() + " does not convert returned values implicitly");
    }
    return new Statement.Return(converted);
  }
}
