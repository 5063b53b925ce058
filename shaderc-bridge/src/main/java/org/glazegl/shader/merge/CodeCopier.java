package org.glazegl.shader.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Operator;
import org.glazegl.shader.tree.Rewriter;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/**
 * Copies functions into the merged stage: onto its globals and types, with calls resolved, lengths
 * known, and each member of an input or output block as a variable of its own.
 */
final class CodeCopier extends Rewriter {
  private final TypeTable types;
  private final CallGraph calls;
  private final Map<String, Variable> globals;
  private final Map<Variable, Variable> variables;
  private final Map<Function, Function> functions = new HashMap<>();
  private final Map<Variable, Variable> flattenedMembers = new HashMap<>();
  private final List<Varying> varyings = new ArrayList<>();

  CodeCopier(
      TypeTable types,
      CallGraph calls,
      Map<String, Variable> globals,
      Map<Variable, Variable> merged,
      Set<Variable> perVertex) {
    this.types = types;
    this.calls = calls;
    this.globals = globals;
    variables = new HashMap<>(merged);
    for (Variable global : globals.values()) {
      if (global.storage == Storage.IN || global.storage == Storage.OUT) {
        addVaryings(global, perVertex.contains(global));
      }
    }
  }

  /** Gives an array that has no size the least that holds every constant index. */
  static void sizeByUse(Variable variable) {
    if (variable.type instanceof ArrayType array && !array.isSized()) {
      variable.type = new ArrayType(array.element(), Math.max(variable.maxIndex + 1, 1));
    }
  }

  private void addVaryings(Variable global, boolean perVertex) {
    Block block = Types.blockOf(global);
    if (block == null) {
      varyings.add(new Varying(global, global.name, perVertex, null));
      return;
    }
    int location = global.layout.location;
    for (Variable member : block.members()) {
      Variable flat = member.copy();
      flat.type = Types.withDimensionsOf(global.type, member.type);
      if (location != Layout.UNSET) {
        flat.layout.location = location;
        location += Types.locationCount(perVertex ? ((ArrayType) flat.type).element() : flat.type);
      }
      flat.storage = global.storage;
      flat.qualifiers.addAll(global.qualifiers);
      flattenedMembers.put(member, flat);
      varyings.add(
          member.isBuiltIn()
              ? new Varying(flat, member.name, perVertex, null)
              : new Varying(flat, block.name() + "." + member.name, perVertex, global));
    }
  }

  List<Varying> varyings(Storage storage) {
    List<Varying> selected = new ArrayList<>();
    for (Varying varying : varyings) {
      if (varying.variable().storage == storage) {
        selected.add(varying);
      }
    }
    return selected;
  }

  List<Function> copyAll(List<Function> definitions) {
    List<Function> copies = declarationsOf(definitions);
    for (int i = 0; i < copies.size(); i++) {
      copies.get(i).body = compound(Objects.requireNonNull(definitions.get(i).body));
    }
    return copies;
  }

  List<Function> declarationsOf(List<Function> definitions) {
    List<Function> copies = new ArrayList<>();
    for (Function definition : definitions) {
      copies.add(function(definition));
    }
    return copies;
  }

  @Override
  protected Function function(Function called) {
    Function definition = calls.resolve(called);
    Function copy = functions.get(definition);
    if (copy == null) {
      List<Variable> parameters = new ArrayList<>();
      for (Variable parameter : definition.parameters) {
        parameters.add(variable(parameter));
      }
      copy = new Function(definition.name, types.of(definition.returnType), parameters);
      copy.subroutineIndex = definition.subroutineIndex;
      copy.subroutineTypes = new ArrayList<>();
      for (SubroutineType implemented : definition.subroutineTypes) {
        copy.subroutineTypes.add((SubroutineType) types.of(implemented));
      }
      functions.put(definition, copy);
    }
    return copy;
  }

  @Override
  protected Variable variable(Variable variable) {
    Variable copy = variables.get(variable);
    if (copy == null) {
      copy = types.copy(variable);
      sizeByUse(copy);
      variables.put(variable, copy);
    }
    return copy;
  }

  @Override
  protected Type type(Type type) {
    return types.of(type);
  }

  @Override
  protected Variable field(Expression base, Variable field) {
    return Objects.requireNonNull(
        base.type() instanceof Block block
            ? block.member(field.name)
            : ((Struct) base.type()).field(field.name));
  }

  @Override
  public Expression expression(Expression node) {
    return simplified(super.expression(node));
  }

  private Expression simplified(Expression copy) {
    if (copy instanceof Expression.Member member) {
      Variable flat = flattenedMembers.get(member.field());
      return flat == null ? copy : withRoot(member.base(), flat);
    } else if (copy instanceof Expression.Length length
        && length.array().type() instanceof ArrayType array
        && array.isSized()) {
      return Constant.of(array.length());
    } else if (copy instanceof Expression.BuiltInCall call && call.name().equals("ftransform")) {
      return new Expression.Binary(
          Numeric.VEC4,
          Operator.MULTIPLY,
          builtIn("gl_ModelViewProjectionMatrix", Numeric.MAT4, Storage.UNIFORM),
          builtIn("gl_Vertex", Numeric.VEC4, Storage.IN));
    }
    return copy;
  }

  private static Expression withRoot(Expression instance, Variable root) {
    return instance instanceof Expression.Index index
        ? new Expression.Index(withRoot(index.base(), root), index.index())
        : new Expression.Reference(root);
  }

  private Expression builtIn(String name, Type type, Storage storage) {
    Variable variable = globals.get(name);
    if (variable == null) {
      variable = new Variable(name, type, storage);
      globals.put(name, variable);
      if (storage == Storage.IN) {
        addVaryings(variable, false);
      }
    }
    return new Expression.Reference(variable);
  }
}
