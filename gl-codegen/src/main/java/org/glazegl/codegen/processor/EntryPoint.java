package org.glazegl.codegen.processor;

import java.util.List;
import java.util.stream.Collectors;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;

/**
 * One GL command under its main name.
 *
 * <p>Its record, in a display list or in a C caller's buffer, is a 16-bit id, the record's 16-bit
 * length in bytes, and then the parameters in order, four or eight bytes each. Pointers are
 * absolute.
 *
 * @param id the declaring class's number in the high byte, the position within it in the low byte
 * @param arguments the Java expressions passed to the declared method, after the context
 * @param vector the pointer that the arguments dereference, or empty
 */
record EntryPoint(
    int id,
    String name,
    List<String> aliases,
    Primitive result,
    List<Parameter> parameters,
    String method,
    List<String> arguments,
    String vector,
    Command declaration) {
  static final int HEADER_BYTES = 4;

  boolean listed() {
    return declaration.list() == Listing.INFERRED
        && result == Primitive.VOID
        && parameters.stream().noneMatch(parameter -> parameter.role() == Parameter.Role.OPAQUE);
  }

  /**
   * Where parameter {@code index} lies in the record; the record's length for one past the last.
   */
  int offset(int index) {
    int offset = HEADER_BYTES;
    for (Parameter parameter : parameters.subList(0, index)) {
      offset += parameter.type().recordBytes;
    }
    return offset;
  }

  int recordBytes() {
    return offset(parameters.size());
  }

  String descriptor() {
    return parameters.stream()
        .map(parameter -> parameter.type().descriptor)
        .collect(Collectors.joining("", "(", ")" + result.descriptor));
  }
}
