package org.glazegl.shader.preprocess;

import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Dialect;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.SourceLimits;

/** Evaluates the integer expressions of #if, #elif and #line, in 64 bits. */
final class DirectiveExpression {
  private final Expander tokens;
  private final Macros macros;
  private final Dialect dialect;
  private final InfoLog log;
  private Token token;
  private int nesting;

  /** Above zero inside an operand that {@code &&} or {@code ||} does not evaluate. */
  private int unevaluated;

  DirectiveExpression(Expander tokens, Macros macros, Dialect dialect, InfoLog log) {
    this.tokens = tokens;
    this.macros = macros;
    this.dialect = dialect;
    this.log = log;
    this.token = tokens.next();
  }

  /** The first token that no expression has used. */
  Token rest() {
    return token;
  }

  long evaluate() {
    return binary(1);
  }

  private long binary(int lowest) {
    long left = unary();
    for (int level = precedence(token); level >= lowest; level = precedence(token)) {
      Token operator = token;
      token = tokens.next();
      int skip = (operator.is("&&") && left == 0) || (operator.is("||") && left != 0) ? 1 : 0;
      unevaluated += skip;
      enter();
      long right = binary(level + 1);
      nesting--;
      unevaluated -= skip;
      left = apply(operator, left, right);
    }
    return left;
  }

  private static int precedence(Token operator) {
    return switch (operator.text()) {
      case "||" -> 1;
      case "&&" -> 2;
      case "|" -> 3;
      case "^" -> 4;
      case "&" -> 5;
      case "==", "!=" -> 6;
      case "<", ">", "<=", ">=" -> 7;
      case "<<", ">>" -> 8;
      case "+", "-" -> 9;
      case "*", "/", "%" -> 10;
      default -> 0;
    };
  }

  private long apply(Token operator, long left, long right) {
    if (right == 0 && (operator.is("/") || operator.is("%"))) {
      if (unevaluated == 0) {
        throw CompileError.fatal(operator.position(), "division by zero in a directive");
      }
      return 0;
    }
    return switch (operator.text()) {
      case "||" -> truth(left != 0 || right != 0);
      case "&&" -> truth(left != 0 && right != 0);
      case "|" -> left | right;
      case "^" -> left ^ right;
      case "&" -> left & right;
      case "==" -> truth(left == right);
      case "!=" -> truth(left != right);
      case "<" -> truth(left < right);
      case ">" -> truth(left > right);
      case "<=" -> truth(left <= right);
      case ">=" -> truth(left >= right);
      case "<<" -> left << right;
      case ">>" -> left >> right;
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      default -> left % right;
    };
  }

  private static long truth(boolean value) {
    return value ? 1 : 0;
  }

  private long unary() {
    Token first = token;
    if (first.is("defined")) {
      return defined();
    }
    token = tokens.next();
    if (first.kind() == Token.Kind.NUMBER) {
      return number(first);
    }
    if (first.isIdentifier()) {
      if (dialect.version().es() && unevaluated == 0) {
        log.lenient(first.position(), "macro " + first.describe() + " is not defined");
      }
      return 0;
    }
    enter();
    long value =
        switch (first.text()) {
          case "+" -> unary();
          case "-" -> -unary();
          case "~" -> ~unary();
          case "!" -> truth(unary() == 0);
          case "(" -> parenthesised();
          default -> throw expected("a number", first);
        };
    nesting--;
    return value;
  }

  private long parenthesised() {
    long value = binary(1);
    if (!token.is(")")) {
      throw expected("`)'", token);
    }
    token = tokens.next();
    return value;
  }

  private long defined() {
    if (tokens.insideMacro()) {
      // C++, and so desktop GLSL, leaves this undefined; only GLSL ES refuses it.
      String message = "a macro expands to `defined', which is not portable";
      if (dialect.version().es()) {
        log.lenient(token.position(), message);
      } else {
        log.warning(token.position(), message);
      }
    }
    Token name = tokens.nextUnexpanded();
    boolean parenthesised = name.is("(");
    if (parenthesised) {
      name = tokens.nextUnexpanded();
    }
    if (!name.isIdentifier() || (parenthesised && !tokens.nextUnexpanded().is(")"))) {
      throw CompileError.fatal(name.position(), "`defined' needs one macro name");
    }
    token = tokens.next();
    return truth(macros.isDefined(name));
  }

  private long number(Token literal) {
    String digits = literal.text();
    if (digits.endsWith("u") || digits.endsWith("U")) {
      digits = digits.substring(0, digits.length() - 1);
      if (!dialect.has(Feature.INTEGERS)) {
        log.lenient(literal.position(), dialect.version() + " has no unsigned literals");
      }
    }
    try {
      return IntegerLiteral.parse(digits);
    } catch (NumberFormatException e) {
      throw expected("an integer", literal);
    }
  }

  private void enter() {
    if (++nesting > SourceLimits.MAX_NESTING) {
      throw CompileError.limit(token.position(), "the nesting", SourceLimits.MAX_NESTING);
    }
  }

  private static CompileError expected(String what, Token found) {
    String description = found.endsLine() ? "the end of the line" : found.describe();
    return CompileError.fatal(
        found.position(), "expected " + what + " in the directive, but found " + description);
  }
}
