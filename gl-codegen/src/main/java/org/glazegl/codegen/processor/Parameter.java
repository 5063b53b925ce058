package org.glazegl.codegen.processor;

/**
 * One parameter of an entry point's C signature.
 *
 * @param expression the byte count of a {@code READS} pointer, or the capture of a {@code CAPTURED}
 *     one
 */
record Parameter(String name, Primitive type, Role role, String expression) {
  enum Role {
    VALUE,
    READS,
    CAPTURED,
    /** A pointer that is written, kept, or read to an extent that only the command knows. */
    OPAQUE
  }

  static Parameter value(String name, Primitive type) {
    return new Parameter(name, type, Role.VALUE, "");
  }
}
