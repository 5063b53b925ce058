package org.glazegl.shader.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A structure type. Each definition is a type of its own; the linker matches them across shaders.
 */
public final class Struct implements Type {
  private final String name;
  private final List<Variable> fields;
  private final Map<String, Variable> byName = new HashMap<>();

  // Summaries, because a walk over nested structures can take exponential time.
  private final int components;
  private final int depth;
  private final boolean opaque;
  private final int scalars;

  /** The name is empty for an anonymous structure. */
  public Struct(String name, List<Variable> fields) {
    this.name = name;
    this.fields = List.copyOf(fields);
    long count = 0;
    int deepest = 0;
    boolean anyOpaque = false;
    int kinds = 0;
    for (Variable field : fields) {
      byName.put(field.name, field);
      count += field.type.components();
      deepest = Math.max(deepest, depthOf(field.type));
      anyOpaque |= field.type.containsOpaque();
      for (Scalar scalar : Scalar.values()) {
        kinds |= field.type.contains(scalar) ? 1 << scalar.ordinal() : 0;
      }
    }
    components = (int) Math.min(count, Integer.MAX_VALUE);
    depth = deepest + 1;
    opaque = anyOpaque;
    scalars = kinds;
  }

  /** How many levels of structures and arrays a type has. */
  public static int depthOf(Type type) {
    if (type instanceof ArrayType array) {
      return depthOf(array.element()) + 1;
    }
    return type instanceof Struct struct ? struct.depth : 0;
  }

  public String name() {
    return name;
  }

  public List<Variable> fields() {
    return fields;
  }

  public @Nullable Variable field(String fieldName) {
    return byName.get(fieldName);
  }

  @Override
  public int components() {
    return components;
  }

  @Override
  public boolean containsOpaque() {
    return opaque;
  }

  @Override
  public boolean contains(Scalar scalar) {
    return (scalars & 1 << scalar.ordinal()) != 0;
  }

  @Override
  public String toString() {
    return name.isEmpty() ? "anonymous struct" : name;
  }
}
