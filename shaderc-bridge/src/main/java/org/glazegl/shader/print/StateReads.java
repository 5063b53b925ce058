package org.glazegl.shader.print;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.spirv.TranslationException;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.StateVariable;
import org.jspecify.annotations.Nullable;

/** Prints uses of built-in uniforms, as reads of just the state slots that they select. */
final class StateReads {
  private final ShaderText text;
  private final DefaultBlock block;
  private final ExpressionPrinter expressions;

  StateReads(ShaderText text, DefaultBlock block, ExpressionPrinter expressions) {
    this.text = text;
    this.block = block;
    this.expressions = expressions;
  }

  /** The text for a built-in uniform, its element or its member; null for any other expression. */
  @Nullable String read(Expression node) {
    Expression rest = node;
    Variable field = null;
    Expression index = null;
    if (rest instanceof Expression.Member member) {
      field = member.field();
      rest = member.base();
    }
    if (rest instanceof Expression.Index element && element.base().type() instanceof ArrayType) {
      index = element.index();
      rest = element.base();
    }
    return rest instanceof Expression.Reference reference
            && reference.variable().storage == Storage.UNIFORM
            && reference.variable().isBuiltIn()
        ? read(reference.variable(), index, field)
        : null;
  }

  private String read(Variable uniform, @Nullable Expression index, @Nullable Variable field) {
    List<String> parts = new ArrayList<>();
    if (index == null && uniform.type instanceof ArrayType array) {
      for (int i = 0; i < array.length(); i++) {
        parts.add(read(uniform, Constant.of(i), null));
      }
      return text.type(array) + "(" + String.join(", ", parts) + ")";
    } else if (field == null && uniform.type.withoutArrays() instanceof Struct struct) {
      for (Variable member : struct.fields()) {
        parts.add(read(uniform, index, member));
      }
      return text.type(struct) + "(" + String.join(", ", parts) + ")";
    }
    String name = field == null ? uniform.name : uniform.name + "." + field.name;
    StateVariable state = StateVariable.named(name);
    if (state == null) {
      throw new TranslationException("Glaze has no state for the uniform " + name);
    }
    if (index == null) {
      return block.state(state);
    } else if (index instanceof Constant constant) {
      return block.state(state, constant.intAt(0));
    }
    int length = Math.min(((ArrayType) uniform.type).length(), state.length);
    return block.stateArray(state, length) + "[" + expressions.boundedIndex(index, length) + "]";
  }
}
