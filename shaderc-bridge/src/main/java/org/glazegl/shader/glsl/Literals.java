package org.glazegl.shader.glsl;

import org.glazegl.shader.check.Compilation;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.preprocess.IntegerLiteral;
import org.glazegl.shader.preprocess.Token;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Numeric;

/** Reads the value of a number. */
final class Literals {
  private Literals() {}

  static Constant parse(Token token, Compilation unit) {
    String text = token.text();
    boolean floating =
        !IntegerLiteral.isHexadecimal(text)
            && (text.indexOf('.') >= 0
                || text.indexOf('e') >= 0
                || text.indexOf('E') >= 0
                || text.endsWith("f")
                || text.endsWith("F"));
    try {
      return floating
          ? floating(text, token.position(), unit)
          : integer(text, token.position(), unit);
    } catch (NumberFormatException e) {
      throw CompileError.fatal(token.position(), token.describe() + " is not a valid number");
    }
  }

  private static Constant floating(String text, Position at, Compilation unit) {
    boolean isDouble = text.endsWith("lf") || text.endsWith("LF");
    int suffix = isDouble ? 2 : text.endsWith("f") || text.endsWith("F") ? 1 : 0;
    String digits = text.substring(0, text.length() - suffix);
    // Java would take a further suffix of its own.
    if (Character.isLetter(digits.charAt(digits.length() - 1))) {
      throw new NumberFormatException(text);
    }
    if (digits.indexOf('.') < 0 && digits.indexOf('e') < 0 && digits.indexOf('E') < 0) {
      unit.log.lenient(at, "`" + text + "' needs a decimal point or an exponent");
    }
    if (isDouble) {
      unit.dialect.require(Feature.DOUBLES, at, "the suffix `lf'");
      return new Constant(Numeric.DOUBLE, new double[] {Double.parseDouble(digits)});
    }
    if (suffix > 0) {
      unit.dialect.require(Feature.GLSL_120, at, "the suffix `f'");
    }
    return Constant.of(Float.parseFloat(digits));
  }

  private static Constant integer(String text, Position at, Compilation unit) {
    boolean unsigned = text.endsWith("u") || text.endsWith("U");
    long value = IntegerLiteral.parse(unsigned ? text.substring(0, text.length() - 1) : text);
    if (value >>> 32 != 0) {
      String message = "`" + text + "' does not fit in 32 bits";
      if (unit.version().atLeast(130, 300)) {
        unit.log.error(at, message);
      } else {
        unit.log.warning(at, message);
      }
    }
    if (unsigned) {
      unit.dialect.require(Feature.INTEGERS, at, "the suffix `u'");
    }
    return unsigned ? Constant.ofUnsigned((int) value) : Constant.of((int) value);
  }
}
