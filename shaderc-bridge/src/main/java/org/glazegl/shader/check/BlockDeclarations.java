package org.glazegl.shader.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Variable;

/** Declares uniform, storage, input and output blocks. */
public final class BlockDeclarations {
  private final Compilation unit;

  /** The interfaces in which each block name is taken. */
  private final Map<String, Set<Storage>> declared = new HashMap<>();

  BlockDeclarations(Compilation unit) {
    this.unit = unit;
  }

  static Feature feature(Storage storage) {
    return switch (storage) {
      case UNIFORM -> Feature.UNIFORM_BLOCKS;
      case BUFFER -> Feature.STORAGE_BLOCKS;
      default -> Feature.GLSL_150_DESKTOP;
    };
  }

  boolean exists(String name) {
    return declared.containsKey(name);
  }

  /** The type of a block whose members are not yet checked, for its instance's declarator. */
  public Block typeOf(String name, Qualifiers qualifiers, List<Declarator> members) {
    List<Variable> variables = new ArrayList<>();
    for (Declarator member : members) {
      variables.add(member.toVariable(qualifiers.globalStorage(unit.stage)));
    }
    return new Block(name, variables);
  }

  /**
   * Declares a block; the instance has the type from {@link #typeOf}, and perhaps an empty name.
   */
  public void declare(Declarator declarator, List<Declarator> members) {
    Qualifiers qualifiers = declarator.qualifiers();
    Variable instance = declarator.toVariable(qualifiers.globalStorage(unit.stage));
    Block block = (Block) instance.type.withoutArrays();
    checkStorage(instance, qualifiers);
    unit.types.checkSize(block, instance.position);
    unit.layouts.block(instance, qualifiers);
    if (block.name().startsWith("gl_")) {
      unit.redeclarations.redeclareBlock(block.name(), instance, members);
      return;
    }
    claimName(block.name(), instance);
    Set<String> names = new HashSet<>();
    for (int i = 0; i < members.size(); i++) {
      Variable member = block.members().get(i);
      unit.types.checkMember(members.get(i), names);
      checkMember(member, members.get(i).qualifiers(), instance);
      if (instance.name.isEmpty()) {
        unit.names.declare(member.name, new Symbol(member, instance, null), member.position);
      }
    }
    if (!instance.name.isEmpty()) {
      unit.names.checkNotReserved(instance.name, instance.position);
      unit.names.declare(instance.name, Symbol.of(instance), instance.position);
    }
    if (instance.type instanceof ArrayType array
        && (Conversions.hasOpenSize(array.element())
            || (!array.isSized() && unit.version().es()))) {
      throw CompileError.at(instance.position, "array `" + instance.name + "' needs a size");
    }
    unit.globals.add(instance);
    unit.stageLayouts.sizePerVertexArray(instance, instance.position);
  }

  private void checkStorage(Variable instance, Qualifiers qualifiers) {
    Position at = instance.position;
    if (!List.of("in", "out", "uniform", "buffer").contains(qualifiers.storage)
        || qualifiers.subroutine != null
        || unit.scopes.depth() > 0) {
      throw CompileError.at(at, "a block must be a global `in', `out', `uniform' or `buffer'");
    }
    boolean varying = instance.storage == Storage.IN || instance.storage == Storage.OUT;
    if (unit.interfaces.facesApplication(instance.storage)
        || (varying && unit.stage == Stage.COMPUTE)) {
      throw CompileError.at(
          at,
          "a "
              + unit.stage.description
              + " shader cannot have an `"
              + qualifiers.storage
              + "' block");
    }
    unit.dialect.require(feature(instance.storage), at, "this kind of block");
    if (!instance.name.isEmpty() && instance.storage == Storage.UNIFORM) {
      unit.dialect.require(Feature.BLOCK_INSTANCES, at, "an instance name of a uniform block");
    }
    for (Qualifier flag : instance.qualifiers) {
      if (!flag.isMemory() && flag != Qualifier.PATCH) {
        unit.log.lenient(
            at, "`" + flag.keyword() + "' belongs on a block's members, not on the block");
      }
    }
  }

  private void claimName(String name, Variable instance) {
    Set<Storage> interfaces = declared.get(name);
    if (interfaces == null) {
      interfaces = new HashSet<>();
      declared.put(name, interfaces);
    }
    if (!interfaces.add(instance.storage)) {
      unit.log.error(instance.position, "block `" + name + "' is already declared");
    } else if (unit.scopes.find(name) != null || unit.functions.exists(name)) {
      unit.log.lenient(instance.position, "block name `" + name + "' is already in use");
    }
  }

  private void checkMember(Variable member, Qualifiers written, Variable instance) {
    Position at = member.position;
    if (written.subroutine != null
        || (!written.storage.isEmpty()
            && !written.storage.equalsIgnoreCase(instance.storage.name()))) {
      unit.log.error(at, "`" + member.name + "' must have the storage qualifier of its block");
    }

    if (member.type.containsOpaque()
        || (member.type instanceof ArrayType array
            && (Conversions.hasOpenSize(array.element())
                || (unit.version().es() && !array.isSized())))) {
      throw CompileError.at(at, "this member of a block cannot have type " + member.type);
    }
    member.qualifiers.addAll(instance.qualifiers);
    if (member.has(Qualifier.PATCH) && !instance.has(Qualifier.PATCH)) {
      unit.log.error(at, "`patch' belongs on the block, not on `" + member.name + "'");
    }
    unit.interfaces.checkQualifiers(member);
    unit.layouts.member(member, written, instance);
    if (member.storage == Storage.IN || member.storage == Storage.OUT) {
      unit.interfaces.checkType(member);
    }
  }
}
