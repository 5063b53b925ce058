package org.glazegl.shader.merge;

import java.util.Arrays;
import java.util.Objects;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/** The rules for two declarations of one global, in shaders of the same stage or of two stages. */
public final class Declarations {
  private static final Qualifier[] MEMORY_AND_AUXILIARY = {
    Qualifier.COHERENT, Qualifier.VOLATILE, Qualifier.RESTRICT, Qualifier.READONLY,
        Qualifier.WRITEONLY,
    Qualifier.CENTROID, Qualifier.SAMPLE, Qualifier.PATCH, Qualifier.FLAT, Qualifier.NOPERSPECTIVE
  };

  private final InfoLog log;

  public Declarations(InfoLog log) {
    this.log = log;
  }

  /** What identifies a global across shaders. Each kind of block has a name space of its own. */
  public static String keyOf(Variable global) {
    Block block = Types.blockOf(global);
    return block == null ? global.name : global.storage.name() + " " + block.name();
  }

  /**
   * Reports how two declarations disagree, and gives each the sizes and layout that it left open.
   */
  public void unify(Variable a, Variable b) {
    String name = Types.nameOf(a);
    if (a.storage != b.storage || a.has(Qualifier.CONST) != b.has(Qualifier.CONST)) {
      log.error("'" + name + "' is declared with different storage qualifiers");
      return;
    }
    Block block = Types.blockOf(a);
    Block other = Types.blockOf(b);
    if (block != null && other != null) {
      unifyBlocks(a, block, b, other);
    }
    unifyTypes(name, a, b);
    compareQualifiers(name, a, b);
    a.layout.location =
        b.layout.location = agreed(name, "location", a.layout.location, b.layout.location);
    a.layout.binding =
        b.layout.binding = agreed(name, "binding", a.layout.binding, b.layout.binding);
    a.layout.offset = b.layout.offset = agreed(name, "offset", a.layout.offset, b.layout.offset);
    a.layout.index = b.layout.index = agreed(name, "index", a.layout.index, b.layout.index);
    if (!Objects.equals(a.layout.format, b.layout.format)) {
      log.error("'" + name + "' is declared with different image formats");
    }
    unifyInitializers(a, b);
  }

  private void unifyBlocks(Variable a, Block block, Variable b, Block other) {
    String name = block.name();
    if (a.name.isEmpty() != b.name.isEmpty()
        && (a.storage == Storage.IN || a.storage == Storage.OUT)) {
      log.error("block '" + name + "' has an instance name in only some of its declarations");
    }
    if (a.layout.packing != b.layout.packing) {
      log.error("block '" + name + "' is declared with different memory layouts");
    }
    if (a.isBuiltIn()) {
      unifyBuiltInMembers(block, other);
      return;
    }
    if (block.members().size() != other.members().size()) {
      log.error("block '" + name + "' is declared with different numbers of members");
      return;
    }
    for (int i = 0; i < block.members().size(); i++) {
      Variable member = block.members().get(i);
      Variable counterpart = other.members().get(i);
      String memberName = name + "." + member.name;
      if (!member.name.equals(counterpart.name)) {
        log.error("'" + memberName + "' is named '" + counterpart.name + "' in another shader");
        return;
      }
      unifyTypes(memberName, member, counterpart);
      compareQualifiers(memberName, member, counterpart);
      if (member.layout.rowMajor != counterpart.layout.rowMajor && holdsMatrix(member.type)) {
        log.error("'" + memberName + "' is declared both row-major and column-major");
      }
    }
  }

  /** Shaders of different versions see different members of gl_PerVertex. */
  private void unifyBuiltInMembers(Block block, Block other) {
    for (Variable member : block.members()) {
      Variable counterpart = other.member(member.name);
      if (counterpart != null) {
        unifyTypes(member.name, member, counterpart);
      }
    }
  }

  private void unifyTypes(String name, Variable a, Variable b) {
    a.maxIndex = b.maxIndex = Math.max(a.maxIndex, b.maxIndex);
    if (a.type instanceof ArrayType x
        && b.type instanceof ArrayType y
        && x.isSized() != y.isSized()
        && sameElements(x.element(), y.element())) {
      int length = Math.max(x.length(), y.length());
      if (a.maxIndex >= length) {
        log.error("'" + name + "' has " + length + " elements, but is indexed with " + a.maxIndex);
      }
      a.type = new ArrayType(x.element(), length);
      b.type = new ArrayType(y.element(), length);
    } else if (!sameElements(a.type, b.type)) {
      log.error("'" + name + "' is declared both as " + a.type + " and as " + b.type);
    }
  }

  /** Type equality, but for blocks, whose members are compared apart. */
  private static boolean sameElements(Type a, Type b) {
    return (a.withoutArrays() instanceof Block block && b.withoutArrays() instanceof Block)
        ? a.equals(Types.withDimensionsOf(b, block))
        : a.equals(b);
  }

  private void compareQualifiers(String name, Variable a, Variable b) {
    if (a.isBuiltIn() && !(a.redeclared && b.redeclared)) {
      return;
    }
    for (Qualifier qualifier : MEMORY_AND_AUXILIARY) {
      if (a.has(qualifier) != b.has(qualifier)) {
        log.error("'" + name + "' is '" + qualifier.keyword() + "' in only some declarations");
      }
    }
    if (a.has(Qualifier.INVARIANT) != b.has(Qualifier.INVARIANT)) {
      log.lenient("'" + name + "' is 'invariant' in only some declarations");
    }
  }

  private void unifyInitializers(Variable a, Variable b) {
    if (a.initializer == null || b.initializer == null) {
      return;
    }
    Constant first = Constant.valueOf(a.initializer);
    Constant second = Constant.valueOf(b.initializer);
    if (first == null || second == null) {
      log.error("'" + a.name + "' has several initializers, and not all are constant");
    } else if (!Arrays.equals(first.values(), second.values())) {
      log.error("'" + a.name + "' has initializers with different values");
    }
  }

  private int agreed(String name, String qualifier, int a, int b) {
    if (a != Layout.UNSET && b != Layout.UNSET && a != b) {
      log.error("'" + name + "' is declared with " + qualifier + " " + a + " and with " + b);
    }
    return a == Layout.UNSET ? b : a;
  }

  private static boolean holdsMatrix(Type type) {
    if (type.withoutArrays() instanceof Struct struct) {
      for (Variable field : struct.fields()) {
        if (holdsMatrix(field.type)) {
          return true;
        }
      }
    }
    return type.withoutArrays() instanceof Numeric numeric && numeric.isMatrix();
  }
}
