package org.glazegl.shader.merge;

import java.util.List;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/**
 * One input or output of a stage. Each member of an interface block is one of its own.
 *
 * @param variable what the stage's code refers to. Its array dimensions are, from the outside: the
 *     vertex if {@code perVertex}, those of the block's instance, and those of the member.
 * @param name what matches it with another stage: "name", or "Block.member"
 * @param instance the block instance that it is a member of, unless that is gl_in or gl_out
 */
public record Varying(
    Variable variable, String name, boolean perVertex, @Nullable Variable instance) {
  /** The type of one vertex's value. */
  public Type type() {
    return perVertex ? ((ArrayType) variable.type).element() : variable.type;
  }

  public int location() {
    return variable.layout.location;
  }

  public boolean isPatch() {
    return variable.has(Qualifier.PATCH);
  }

  public boolean isBuiltIn() {
    return variable.isBuiltIn();
  }

  /** The dimensions of the block's instance for one vertex, around the block's type. */
  public @Nullable Type instanceType() {
    if (instance == null) {
      return null;
    }
    return perVertex ? ((ArrayType) instance.type).element() : instance.type;
  }

  /** Among the outputs of the stage before, the one that feeds this input. */
  public @Nullable Varying sourceAmong(List<Varying> outputs) {
    boolean byLocation = location() != Layout.UNSET;
    for (Varying output : outputs) {
      if (byLocation
          ? output.location() == location() && output.isPatch() == isPatch()
          : output.name.equals(name)) {
        return output;
      }
    }
    return null;
  }
}
