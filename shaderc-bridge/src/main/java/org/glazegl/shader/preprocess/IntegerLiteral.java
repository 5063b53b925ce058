package org.glazegl.shader.preprocess;

/** Reads decimal, octal and hexadecimal digits as C does. */
public final class IntegerLiteral {
  private IntegerLiteral() {}

  /**
   * The value of a literal without its suffix, as 64 unsigned bits.
   *
   * @throws NumberFormatException if it is malformed or larger
   */
  public static long parse(String digits) {
    if (isHexadecimal(digits)) {
      return Long.parseUnsignedLong(digits.substring(2), 16);
    }
    return Long.parseUnsignedLong(digits, digits.startsWith("0") ? 8 : 10);
  }

  public static boolean isHexadecimal(String literal) {
    return literal.startsWith("0x") || literal.startsWith("0X");
  }
}
