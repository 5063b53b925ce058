package org.glazegl.shader.tree;

import java.util.EnumSet;
import java.util.Set;
import org.glazegl.shader.language.Position;
import org.jspecify.annotations.Nullable;

/** A variable, parameter, structure field or block member. Names are the user's, and not unique. */
public final class Variable {
  public String name;

  /** An unsized array keeps that type until a redeclaration, a layout or the linker sizes it. */
  public Type type;

  public Storage storage;
  public final Set<Qualifier> qualifiers = EnumSet.noneOf(Qualifier.class);
  public final Layout layout = new Layout();
  public Position position = Position.NONE;

  /** The initialiser of a global or uniform; that of a local is in its declaration statement. */
  public @Nullable Expression initializer;

  /** The value of a {@code const} variable whose initialiser is a constant expression. */
  public @Nullable Constant constantValue;

  /** The highest constant index applied to the outermost dimension, or -1. */
  public int maxIndex = -1;

  /** Whether an index that is not constant is applied to the outermost dimension. */
  public boolean dynamicallyIndexed;

  /** Whether the shader's text refers to it, in any function ("static use"). */
  public boolean read;

  /** Whether the shader's text assigns to it or to a part of it, in any function. */
  public boolean written;

  /** Whether this is a built-in that the shader declared again. */
  public boolean redeclared;

  public Variable(String name, Type type, Storage storage) {
    this.name = name;
    this.type = type;
    this.storage = storage;
  }

  public boolean has(Qualifier qualifier) {
    return qualifiers.contains(qualifier);
  }

  public boolean isBuiltIn() {
    return name.startsWith("gl_");
  }

  /** A variable with the same properties, which shares the type and the initialiser. */
  public Variable copy() {
    Variable copy = new Variable(name, type, storage);
    copy.qualifiers.addAll(qualifiers);
    copy.layout.set(layout);
    copy.position = position;
    copy.initializer = initializer;
    copy.constantValue = constantValue;
    copy.maxIndex = maxIndex;
    copy.dynamicallyIndexed = dynamicallyIndexed;
    copy.read = read;
    copy.written = written;
    copy.redeclared = redeclared;
    return copy;
  }

  @Override
  public String toString() {
    return type + " " + name;
  }
}
