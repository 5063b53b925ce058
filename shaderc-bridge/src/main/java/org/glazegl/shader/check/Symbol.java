package org.glazegl.shader.check;

import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/**
 * What a name stands for: a variable or a type.
 *
 * @param block for a member of a block without an instance name, the block's variable
 */
public record Symbol(@Nullable Variable variable, @Nullable Variable block, @Nullable Type type) {
  static Symbol of(Variable variable) {
    return new Symbol(variable, null, null);
  }

  static Symbol of(Type type) {
    return new Symbol(null, null, type);
  }
}
