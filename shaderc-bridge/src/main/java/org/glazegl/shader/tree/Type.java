package org.glazegl.shader.tree;

/** A GLSL type. {@code toString} gives its name in GLSL, and {@code equals} is type identity. */
public sealed interface Type
    permits Numeric, Opaque, ArrayType, Struct, Block, SubroutineType, VoidType {

  /** This type without its array dimensions. */
  default Type withoutArrays() {
    return this;
  }

  /** The number of scalars in a value; an opaque value counts as one, an unsized array as empty. */
  default int components() {
    return 1;
  }

  /** Whether this is, or holds at any depth, a sampler, an image or an atomic counter. */
  default boolean containsOpaque() {
    return false;
  }

  /** Whether this is, or holds at any depth, a scalar, vector or matrix of the given kind. */
  default boolean contains(Scalar scalar) {
    return false;
  }
}
