package org.glazegl.shader.tree;

import org.jspecify.annotations.Nullable;

/** An array; {@code float[2][3]} has length 2 and the element {@code float[3]}. */
public record ArrayType(Type element, int length) implements Type {
  /** The length of an array that the linker sizes, or that ends a storage block. */
  public static final int UNSIZED = 0;

  public boolean isSized() {
    return length != UNSIZED;
  }

  @Override
  public Type withoutArrays() {
    return element.withoutArrays();
  }

  @Override
  public int components() {
    return length * element.components();
  }

  @Override
  public boolean containsOpaque() {
    return element.containsOpaque();
  }

  @Override
  public boolean contains(Scalar scalar) {
    return element.contains(scalar);
  }

  // Written out because a record's own equals and hashCode are slow on first use.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ArrayType that && length == that.length && element.equals(that.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode() * 31 + length;
  }

  @Override
  public String toString() {
    StringBuilder name = new StringBuilder(withoutArrays().toString());
    for (Type type = this; type instanceof ArrayType array; type = array.element) {
      name.append('[').append(array.isSized() ? Integer.toString(array.length) : "").append(']');
    }
    return name.toString();
  }
}
