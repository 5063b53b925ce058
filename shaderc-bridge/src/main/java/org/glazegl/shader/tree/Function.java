package org.glazegl.shader.tree;

import java.util.List;
import org.glazegl.shader.language.Position;
import org.jspecify.annotations.Nullable;

/** A user's function. Its prototypes and its definition in one shader are the same object. */
public final class Function {
  public String name;
  public Type returnType;
  public List<Variable> parameters;

  /** Null when this shader has only a prototype. */
  public Statement.@Nullable Compound body;

  /** The subroutine types that this function implements. */
  public List<SubroutineType> subroutineTypes = List.of();

  /** The explicit index of a subroutine. */
  public int subroutineIndex = Layout.UNSET;

  public Position position = Position.NONE;

  public Function(String name, Type returnType, List<Variable> parameters) {
    this.name = name;
    this.returnType = returnType;
    this.parameters = parameters;
  }

  /** The name and parameter types, such as {@code f(int, vec2)}. */
  public String signature() {
    StringBuilder text = new StringBuilder(name).append('(');
    for (int i = 0; i < parameters.size(); i++) {
      text.append(i == 0 ? "" : ", ").append(parameters.get(i).type);
    }
    return text.append(')').toString();
  }

  @Override
  public String toString() {
    return signature();
  }
}
