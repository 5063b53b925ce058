package org.glazegl.codegen.processor;

/** The types that cross the GL boundary, as Java, C and a command record each see them. */
enum Primitive {
  VOID("void", "V", "void", 0, ""),
  BOOLEAN("boolean", "Z", "uint8_t", 4, "Int"),
  BYTE("byte", "B", "int8_t", 4, "Int"),
  SHORT("short", "S", "int16_t", 4, "Int"),
  INT("int", "I", "int32_t", 4, "Int"),
  LONG("long", "J", "int64_t", 8, "Long"),
  FLOAT("float", "F", "float", 4, "Float"),
  DOUBLE("double", "D", "double", 8, "Double");

  final String java;
  final String descriptor;
  final String c;
  final int recordBytes;
  private final String accessor;

  Primitive(String java, String descriptor, String c, int recordBytes, String accessor) {
    this.java = java;
    this.descriptor = descriptor;
    this.c = c;
    this.recordBytes = recordBytes;
    this.accessor = accessor;
  }

  static Primitive named(String java) {
    for (Primitive primitive : values()) {
      if (primitive.java.equals(java)) {
        return primitive;
      }
    }
    throw new IllegalArgumentException(java + " cannot cross the GL boundary");
  }

  /** The Java expression that reads a value of this type from a record. */
  String load(String address) {
    String word = "memGet" + accessor + "(" + address + ")";
    return switch (this) {
      case BOOLEAN -> word + " != 0";
      case BYTE, SHORT -> "(" + java + ") " + word;
      default -> word;
    };
  }

  /** The Java statement that writes a value of this type to a record. */
  String store(String address, String value) {
    return "memPut"
        + accessor
        + "("
        + address
        + ", "
        + value
        + (this == BOOLEAN ? " ? 1 : 0);" : ");");
  }
}
