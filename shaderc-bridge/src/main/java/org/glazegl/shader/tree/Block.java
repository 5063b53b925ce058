package org.glazegl.shader.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The type of an interface block. The block's storage and layout are those of the global variable
 * that has this type (or an array of it), whose name is empty when the block has no instance name.
 * Members are always reached by {@link Expression.Member}, and each carries the storage, matrix
 * order, interpolation, stream and memory qualifiers that it inherits.
 */
public final class Block implements Type {
  private final String name;
  private final List<Variable> members;
  private final Map<String, Variable> byName = new HashMap<>();

  public Block(String name, List<Variable> members) {
    this.name = name;
    this.members = List.copyOf(members);
    for (Variable member : members) {
      byName.put(member.name, member);
    }
  }

  public String name() {
    return name;
  }

  public List<Variable> members() {
    return members;
  }

  public @Nullable Variable member(String memberName) {
    return byName.get(memberName);
  }

  @Override
  public int components() {
    long count = 0;
    for (Variable member : members) {
      count += member.type.components();
    }
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  @Override
  public boolean contains(Scalar scalar) {
    for (Variable member : members) {
      if (member.type.contains(scalar)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return name;
  }
}
