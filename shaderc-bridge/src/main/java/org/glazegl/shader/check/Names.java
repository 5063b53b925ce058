package org.glazegl.shader.check;

import java.util.HashMap;
import java.util.Map;
import org.glazegl.shader.Stage;
import org.glazegl.shader.builtin.BuiltIn;
import org.glazegl.shader.builtin.BuiltInVariables;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Declares names and resolves their uses; built-in variables come into being at their first use.
 */
public final class Names {
  private final Compilation unit;
  private final BuiltInVariables table;
  private final Map<String, BuiltIn> builtIns = new HashMap<>();

  Names(Compilation unit, BuiltInVariables table) {
    this.unit = unit;
    this.table = table;
  }

  /** The structure or subroutine type with this name, if it is in scope. */
  public @Nullable Type type(String name) {
    Symbol symbol = unit.scopes.find(name);
    if (symbol != null) {
      return symbol.type();
    }
    boolean available =
        name.equals("gl_DepthRangeParameters")
            || (name.startsWith("gl_") && unit.dialect.tolerates(Feature.COMPATIBILITY));
    return available ? table.struct(name) : null;
  }

  public Expression reference(String name, Position at) {
    Symbol symbol = unit.scopes.find(name);
    Variable variable = symbol == null ? builtIn(name, at) : symbol.variable();
    if (variable == null) {
      throw CompileError.at(at, "`" + name + "' is undeclared");
    }
    Variable block = symbol == null ? null : symbol.block();
    variable.read = true;
    if (block != null) {
      block.read = true;
      return new Expression.Member(new Expression.Reference(block), variable);
    }
    if (variable.constantValue != null && variable.type instanceof Numeric) {
      return variable.constantValue;
    }
    return new Expression.Reference(variable);
  }

  /** The built-in variable or constant with this name, if this stage can have it. */
  @Nullable Variable builtIn(String name, Position at) {
    if (!name.startsWith("gl_")) {
      return null;
    }
    if (name.equals("gl_WorkGroupSize") && unit.stage == Stage.COMPUTE) {
      return workGroupSize(at);
    }
    BuiltIn builtIn = builtIns.get(name);
    if (builtIn == null) {
      builtIn = table.create(name);
      if (builtIn == null) {
        return null;
      }
      builtIn = new BuiltIn(adopt(builtIn.variable(), at), builtIn.feature());
      builtIns.put(name, builtIn);
    }
    unit.dialect.require(builtIn.feature(), at, "`" + name + "'");
    unit.redeclarations.checkStillDeclared(builtIn.variable(), at);
    return builtIn.variable();
  }

  /** Makes a new built-in part of the shader, unless it is there under another spelling. */
  private Variable adopt(Variable variable, Position at) {
    for (BuiltIn known : builtIns.values()) {
      if (known.variable().name.equals(variable.name)) {
        return known.variable();
      }
    }
    if (variable.constantValue == null) {
      unit.globals.add(variable);
    }
    if (variable.type.withoutArrays() instanceof Block) {
      unit.stageLayouts.sizePerVertexArray(variable, at);
    }
    return variable;
  }

  /** The built-in with this name if the shader has used or redeclared it. */
  @Nullable Variable existingBuiltIn(String name) {
    BuiltIn builtIn = builtIns.get(name);
    return builtIn == null ? null : builtIn.variable();
  }

  private Variable workGroupSize(Position at) {
    int[] size = unit.layout.localSize;
    if (size == null) {
      throw CompileError.at(at, "`gl_WorkGroupSize' is used before the local size is declared");
    }
    Numeric type = Numeric.of(Scalar.UINT, 3);
    Variable constant = new Variable("gl_WorkGroupSize", type, Storage.PRIVATE);
    constant.constantValue = new Constant(type, new double[] {size[0], size[1], size[2]});
    return constant;
  }

  /** Puts a name into the innermost scope. */
  void declare(String name, Symbol symbol, Position at) {
    boolean global = unit.scopes.depth() == 0;
    if (unit.scopes.findInInnermost(name) != null) {
      unit.log.error(at, "`" + name + "' is already declared in this scope");
    } else if (unit.scopes.isInJoinedScope(name)) {
      unit.log.lenient(
          at, "`" + name + "' is already declared in this function's or loop's header");
    } else if (global
        && unit.functions.exists(name)
        && (symbol.type() != null || !functionsHaveOwnNames())) {
      unit.log.lenient(at, "`" + name + "' is already the name of a function");
    } else if (global && unit.blocks.exists(name)) {
      unit.log.lenient(at, "`" + name + "' is already the name of a block");
    }
    unit.scopes.put(name, symbol);
  }

  /** Whether a variable and a function may share a name, as only GLSL 1.10 allows. */
  boolean functionsHaveOwnNames() {
    return unit.version().number() == 110;
  }

  /** Refuses the names that belong to GL. */
  void checkNotReserved(String name, Position at) {
    if (name.startsWith("gl_") && !unit.dialect.options().internal()) {
      unit.log.error(at, "`" + name + "' starts with `gl_', which is reserved");
    } else if (name.contains("__")) {
      unit.log.warning(at, "`" + name + "' contains `__', which is reserved");
    }
  }
}
