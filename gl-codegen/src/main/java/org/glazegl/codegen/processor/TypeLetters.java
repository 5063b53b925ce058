package org.glazegl.codegen.processor;

/** The letters by which a command's name says the type of its data. */
enum TypeLetters {
  BYTE("b", Primitive.BYTE, 1, "%s", "Math.max(%s / 127f, -1f)"),
  UNSIGNED_BYTE("ub", Primitive.BYTE, 1, "(%s & 0xFF)", "(%s & 0xFF) / 255f"),
  SHORT("s", Primitive.SHORT, 2, "%s", "Math.max(%s / 32767f, -1f)"),
  UNSIGNED_SHORT("us", Primitive.SHORT, 2, "(%s & 0xFFFF)", "(%s & 0xFFFF) / 65535f"),
  INT("i", Primitive.INT, 4, "%s", "Math.max(%s / 2147483647.0, -1.0)"),
  UNSIGNED_INT("ui", Primitive.INT, 4, "(%s & 0xFFFFFFFFL)", "(%s & 0xFFFFFFFFL) / 4294967295.0"),
  INT64("i64", Primitive.LONG, 8, "%s", "%s"),
  UNSIGNED_INT64("ui64", Primitive.LONG, 8, "%s", "%s"),
  FLOAT("f", Primitive.FLOAT, 4, "%s", "%s"),
  DOUBLE("d", Primitive.DOUBLE, 8, "%s", "%s");

  final String letters;
  final Primitive carrier;
  final int bytes;
  private final String plain;
  private final String normalized;

  TypeLetters(String letters, Primitive carrier, int bytes, String plain, String normalized) {
    this.letters = letters;
    this.carrier = carrier;
    this.bytes = bytes;
    this.plain = plain;
    this.normalized = normalized;
  }

  static TypeLetters of(String letters) {
    for (TypeLetters type : values()) {
      if (type.letters.equals(letters)) {
        return type;
      }
    }
    throw new IllegalArgumentException("no type is spelled " + letters);
  }

  /** The Java expression for element {@code index} of the array at {@code pointer}. */
  String element(String pointer, int index) {
    String type = Character.toUpperCase(carrier.java.charAt(0)) + carrier.java.substring(1);
    return "memGet" + type + "(" + pointer + " + " + index * bytes + ")";
  }

  /** The Java expression that converts {@code value} to a component of type {@code target}. */
  String convert(String value, Primitive target, boolean normalize) {
    boolean same = target == carrier && !letters.startsWith("u");
    if (same) {
      return value;
    }
    String converted = (normalize ? normalized : plain).replace("%s", value);
    boolean alreadyFloat = normalize && bytes < 4 && target == Primitive.FLOAT;
    boolean alreadyInt =
        !normalize && bytes < 4 && letters.startsWith("u") && target == Primitive.INT;
    return alreadyFloat || alreadyInt ? converted : "(" + target.java + ") (" + converted + ")";
  }
}
