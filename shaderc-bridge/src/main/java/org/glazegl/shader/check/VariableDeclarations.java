package org.glazegl.shader.check;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Statement;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Declares local and global variables. */
public final class VariableDeclarations {
  private final Compilation unit;
  private final List<Variable> unsizedLocals = new ArrayList<>();

  VariableDeclarations(Compilation unit) {
    this.unit = unit;
  }

  /** Declares a variable, and gives the statement that a local needs. */
  public @Nullable Statement declare(Declarator declarator, @Nullable Expression initializer) {
    boolean global = unit.scopes.depth() == 0;
    Qualifiers qualifiers = declarator.qualifiers();
    Position at = declarator.position();
    if (global) {
      if (initializer == null && unit.redeclarations.redeclare(declarator)) {
        return null;
      }
      unit.interfaces.checkKeyword(qualifiers, at);
    }
    Variable earlier = giveSize(declarator, initializer);
    if (earlier != null) {
      return initializer == null ? null : initializeLate(earlier, initializer);
    }
    unit.names.checkNotReserved(declarator.name(), at);
    checkType(declarator);
    Variable variable =
        declarator.toVariable(global ? qualifiers.globalStorage(unit.stage) : Storage.PRIVATE);
    if (initializer != null) {
      variable.type = Conversions.sized(variable.type, initializer.type());
    }
    unit.names.declare(variable.name, Symbol.of(variable), at);
    unit.interfaces.checkQualifiers(variable);
    if (variable.type.containsOpaque() && variable.storage != Storage.UNIFORM) {
      unit.log.error(at, "`" + variable.name + "' of type " + variable.type + " must be a uniform");
    }
    Expression value = initializer == null ? null : initialize(variable, initializer);
    if (value == null) {
      checkUninitialized(variable);
    }
    if (!global) {
      return local(variable, qualifiers, value);
    }
    variable.initializer = value;
    unit.globals.add(variable);
    unit.layouts.variable(variable, qualifiers);
    if (variable.storage == Storage.IN || variable.storage == Storage.OUT) {
      unit.interfaces.checkType(variable);
      unit.stageLayouts.sizePerVertexArray(variable, at);
    }
    return null;
  }

  /** Declares a name whose initialiser was refused, so that its uses raise no further errors. */
  public void declareAfterError(Declarator declarator) {
    unit.scopes.put(
        declarator.name(),
        Symbol.of(new Variable(declarator.name(), declarator.type(), Storage.PRIVATE)));
  }

  private void checkType(Declarator declarator) {
    List<SubroutineType> subroutine = declarator.qualifiers().subroutine;
    if (subroutine == null) {
      unit.types.checkValueType(declarator);
    } else if (!subroutine.isEmpty()
        || !declarator.qualifiers().storage.equals("uniform")
        || !(declarator.type().withoutArrays() instanceof SubroutineType)) {
      throw CompileError.at(
          declarator.position(), "expected `subroutine uniform' and a subroutine type");
    }
  }

  private Statement local(Variable variable, Qualifiers qualifiers, @Nullable Expression value) {
    if (!qualifiers.hasOnlyFlags()) {
      unit.log.error(
          variable.position,
          "local `" + variable.name + "' cannot have a storage or layout qualifier");
    }
    if (Conversions.hasOpenSize(variable.type)) {
      unsizedLocals.add(variable);
    }
    return new Statement.Declare(variable, value);
  }

  /** Handles a second declaration that gives an unsized array its size, and returns that array. */
  private @Nullable Variable giveSize(Declarator declarator, @Nullable Expression initializer) {
    Type type =
        initializer == null
            ? declarator.type()
            : Conversions.sized(declarator.type(), initializer.type());
    Symbol symbol = unit.scopes.findInInnermost(declarator.name());
    Variable earlier = symbol == null || symbol.block() != null ? null : symbol.variable();
    if (earlier == null
        || !(earlier.type instanceof ArrayType open && type instanceof ArrayType sized)
        || open.isSized()
        || !open.element().equals(sized.element())
        || earlier.storage != declarator.qualifiers().globalStorage(unit.stage)) {
      return null;
    }
    unit.redeclarations.resize(earlier, sized, declarator.position());
    unit.stageLayouts.sizePerVertexArray(earlier, declarator.position());
    return earlier;
  }

  private @Nullable Statement initializeLate(Variable array, Expression initializer) {
    Expression value = initialize(array, initializer);
    if (unit.scopes.depth() > 0) {
      return new Statement.Evaluate(
          new Expression.Assign(null, new Expression.Reference(array), value));
    }
    // The initialiser may use any global that was declared in between.
    unit.globals.remove(array);
    unit.globals.add(array);
    array.initializer = value;
    return null;
  }

  private Expression initialize(Variable variable, Expression initializer) {
    Position at = variable.position;
    String name = "`" + variable.name + "'";
    if (variable.storage != Storage.PRIVATE && variable.storage != Storage.UNIFORM) {
      throw CompileError.at(at, name + " cannot have an initialiser");
    }
    unit.operations.checkWholeValue(variable.type, "initialised", at);
    Expression value =
        unit.conversions.to(variable.type, initializer, "the initialiser of " + name, at);
    Constant constant = Constant.valueOf(value);
    boolean global = unit.scopes.depth() == 0;
    if (variable.storage == Storage.UNIFORM) {
      unit.dialect.require(Feature.GLSL_120_DESKTOP, at, "an initialiser of a uniform");
      if (constant == null) {
        throw CompileError.at(at, "the initialiser of uniform " + name + " must be constant");
      }
    } else if (variable.has(Qualifier.CONST)) {
      variable.constantValue = constant;
      if (constant == null && (global || !unit.dialect.has(Feature.PACK_420))) {
        unit.log.lenient(at, "the initialiser of const " + name + " is not a constant expression");
      }
    } else if (constant == null && global && unit.version().es()) {
      unit.log.lenient(at, "the initialiser of global " + name + " is not a constant expression");
    }
    if (constant == null
        || (variable.storage != Storage.UNIFORM && variable.constantValue == null)) {
      return value;
    }
    unit.spendOnConstant(value instanceof Constant ? Numeric.INT : constant.type(), at);
    return constant;
  }

  private void checkUninitialized(Variable variable) {
    if (variable.has(Qualifier.CONST)) {
      unit.log.error(variable.position, "const `" + variable.name + "' needs an initialiser");
    }
    if (variable.type instanceof ArrayType array
        && (Conversions.hasOpenSize(array.element())
            || (!array.isSized()
                && (unit.version().es() || array.withoutArrays().equals(Opaque.ATOMIC_UINT))))) {
      throw CompileError.at(variable.position, "array `" + variable.name + "' needs a size");
    }
  }

  /** A declaration with a type and no name, as for a structure. */
  public void declareNothing(Qualifiers qualifiers, Type type, Position at) {
    if (type.equals(Opaque.ATOMIC_UINT) && qualifiers.storage.equals("uniform")) {
      LayoutIdentifiers ids = new LayoutIdentifiers(unit, qualifiers, at);
      unit.layouts.counter(
          new Declarator(qualifiers, type, "", at).toVariable(Storage.UNIFORM), ids, 0);
      ids.refuseRest();
    } else if (type instanceof Struct) {
      unit.types.checkPrecision(new Declarator(qualifiers, type, "", at));
    } else if (unit.version().es() && Conversions.hasOpenSize(type)) {
      unit.log.error(at, "an array needs a size");
    } else {
      unit.log.warning(at, "this declaration declares nothing");
    }
  }

  /** Sizes the locals that never got a size by their highest index. */
  void sizeLocalArrays() {
    for (Variable local : unsizedLocals) {
      if (local.type instanceof ArrayType array && !array.isSized()) {
        local.type = new ArrayType(array.element(), Math.max(local.maxIndex + 1, 1));
      }
    }
  }
}
