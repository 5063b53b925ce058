package org.glazegl.shader.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/**
 * Gives the structures and subroutine types that several shaders declare alike one identity, so
 * that within a program {@code equals} is GLSL's rule for matching types.
 */
public final class TypeTable {
  private final Map<Type, Type> canonical = new HashMap<>();
  private final Map<String, List<Struct>> structsByName = new HashMap<>();
  private final Map<String, SubroutineType> subroutinesBySignature = new HashMap<>();

  /**
   * The program's own version of a type. A block is copied afresh, as sizing changes its members.
   */
  Type of(Type type) {
    if (type instanceof ArrayType array) {
      return new ArrayType(of(array.element()), array.length());
    } else if (type instanceof Block block) {
      return new Block(block.name(), copies(block.members()));
    } else if (!(type instanceof Struct) && !(type instanceof SubroutineType)) {
      return type;
    }
    Type known = canonical.get(type);
    if (known == null) {
      known = type instanceof Struct struct ? intern(struct) : intern((SubroutineType) type);
      canonical.put(type, known);
    }
    return known;
  }

  /** A copy of a variable, in the program's types. */
  Variable copy(Variable variable) {
    Variable copy = variable.copy();
    copy.type = of(variable.type);
    if (variable.constantValue != null) {
      copy.constantValue = new Constant(copy.type, variable.constantValue.values());
    }
    return copy;
  }

  List<Variable> copies(List<Variable> variables) {
    List<Variable> copies = new ArrayList<>(variables.size());
    for (Variable variable : variables) {
      copies.add(copy(variable));
    }
    return copies;
  }

  private Struct intern(Struct struct) {
    List<Variable> fields = copies(struct.fields());
    List<Struct> namesakes = structsByName.get(struct.name());
    if (namesakes == null) {
      namesakes = new ArrayList<>();
      structsByName.put(struct.name(), namesakes);
    }
    for (Struct namesake : namesakes) {
      if (sameFields(namesake.fields(), fields)) {
        return namesake;
      }
    }
    Struct interned = new Struct(struct.name(), fields);
    namesakes.add(interned);
    return interned;
  }

  private SubroutineType intern(SubroutineType type) {
    Function declared = type.signature();
    String key = declared.returnType + " " + declared.signature();
    SubroutineType interned = subroutinesBySignature.get(key);
    if (interned == null) {
      interned =
          new SubroutineType(
              new Function(declared.name, of(declared.returnType), copies(declared.parameters)));
      subroutinesBySignature.put(key, interned);
    }
    return interned;
  }

  private static boolean sameFields(List<Variable> a, List<Variable> b) {
    if (a.size() != b.size()) {
      return false;
    }
    for (int i = 0; i < a.size(); i++) {
      if (!a.get(i).name.equals(b.get(i).name) || !a.get(i).type.equals(b.get(i).type)) {
        return false;
      }
    }
    return true;
  }
}
