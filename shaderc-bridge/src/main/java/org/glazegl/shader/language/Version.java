package org.glazegl.shader.language;

/**
 * A shader's language, as its #version directive gives it.
 *
 * @param number 110 to 430 on the desktop, 100 or 300 for GLSL ES
 * @param compatibility whether the fixed-function built-ins belong to the language
 */
public record Version(int number, boolean es, boolean compatibility) {
  /** Whether this is at least the given desktop or ES version; 0 stands for "never". */
  public boolean atLeast(int desktop, int embedded) {
    int needed = es ? embedded : desktop;
    return needed != 0 && number >= needed;
  }

  /** A name for messages, such as "GLSL 1.20" or "GLSL ES 3.00". */
  public static String describe(int number, boolean es) {
    int minor = number % 100;
    return (es ? "GLSL ES " : "GLSL ") + number / 100 + (minor < 10 ? ".0" : ".") + minor;
  }

  @Override
  public String toString() {
    return describe(number, es);
  }
}
