package org.glazegl.shader.arb;

import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.SourceLimits;

/** Reads the words, numbers and punctuation of an assembly program, one token ahead. */
final class Cursor {
  final Stage stage;
  private final String text;

  /** The next token, or "" at the end. */
  private String token = "";

  private int start;
  private int end;

  Cursor(String text, Stage stage) {
    this.text = text;
    this.stage = stage;
  }

  boolean isVertex() {
    return stage == Stage.VERTEX;
  }

  void expectHeader() throws AssemblyException {
    String header = isVertex() ? "!!ARBvp1.0" : "!!ARBfp1.0";
    if (!text.startsWith(header)) {
      throw error("the program must start with `" + header + "'");
    }
    if (text.length() > SourceLimits.MAX_SOURCE_LENGTH) {
      throw error(
          "the number of characters exceeds the limit of " + SourceLimits.MAX_SOURCE_LENGTH);
    }
    end = header.length();
    next();
  }

  String peek() {
    return token;
  }

  int length() {
    return text.length();
  }

  int offset() {
    return start;
  }

  /** Goes back to a token that was seen before. */
  void rewind(int offset) {
    end = offset;
    next();
  }

  String next() {
    String taken = token;
    skipBlanks();
    start = end;
    if (isLetter(charAt(end))) {
      while (isLetter(charAt(end)) || isDigit(end)) {
        end++;
      }
    } else if (isDigit(end) || (charAt(end) == '.' && isDigit(end + 1))) {
      skipNumber();
    } else if (end < text.length()) {
      end += text.startsWith("..", end) ? 2 : 1;
    }
    token = text.substring(start, end);
    return taken;
  }

  private void skipBlanks() {
    boolean comment = false;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      comment = c == '#' || (comment && c != '\n' && c != '\r');
      if (!comment && c != ' ' && c != '\t' && c != '\n' && c != '\r') {
        return;
      }
    }
  }

  private void skipNumber() {
    skipDigits();
    if (charAt(end) == '.' && charAt(end + 1) != '.') {
      end++;
      skipDigits();
    }
    int sign = charAt(end + 1) == '+' || charAt(end + 1) == '-' ? 1 : 0;
    if ((charAt(end) == 'e' || charAt(end) == 'E') && isDigit(end + 1 + sign)) {
      end += 1 + sign;
      skipDigits();
    }
  }

  private void skipDigits() {
    while (isDigit(end)) {
      end++;
    }
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  private boolean isDigit(int index) {
    return charAt(index) >= '0' && charAt(index) <= '9';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$';
  }

  boolean atWord() {
    return isLetter(charAt(start));
  }

  boolean atNumber() {
    return isDigit(start) || (charAt(start) == '.' && isDigit(start + 1));
  }

  boolean accept(String expected) {
    boolean found = token.equals(expected);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String expected) throws AssemblyException {
    if (!accept(expected)) {
      throw expected("`" + expected + "'");
    }
  }

  /** Takes a sign if there is one, and tells whether it was a minus. */
  boolean acceptSign() {
    return !accept("+") && accept("-");
  }

  /** Takes {@code .word} if the word is one of the choices, and returns the word, or else "". */
  String acceptField(String... choices) {
    int before = start;
    if (accept(".")) {
      for (String choice : choices) {
        if (accept(choice)) {
          return choice;
        }
      }
      rewind(before);
    }
    return "";
  }

  /** Takes {@code .word}, where the word must be one of the choices. */
  String field(String... choices) throws AssemblyException {
    String found = acceptField(choices);
    if (found.isEmpty()) {
      expect(".");
      throw expected("one of " + String.join(", ", choices));
    }
    return found;
  }

  /** Takes an integer from {@code least} up to but not including {@code bound}. */
  int integer(int least, int bound) throws AssemblyException {
    long value = token.isEmpty() ? -1 : 0;
    for (int i = start; i < end && value >= 0; i++) {
      value = isDigit(i) ? Math.min(value * 10 + charAt(i) - '0', Integer.MAX_VALUE) : -1;
    }
    if (value < least || value >= bound) {
      throw expected("an integer from " + least + " to " + (bound - 1));
    }
    next();
    return (int) value;
  }

  /** Takes {@code [n]}. */
  int index(int bound) throws AssemblyException {
    expect("[");
    int index = integer(0, bound);
    expect("]");
    return index;
  }

  /** Takes {@code [n]} if it is there; it means 0 otherwise. */
  int optionalIndex(int bound) throws AssemblyException {
    return token.equals("[") ? index(bound) : 0;
  }

  float signedNumber() throws AssemblyException {
    boolean negative = acceptSign();
    if (!atNumber()) {
      throw expected("a number");
    }
    float value = Math.min(Float.parseFloat(next()), Float.MAX_VALUE);
    return negative ? -value : value;
  }

  AssemblyException expected(String what) {
    String found = token.isEmpty() ? "the end of the text" : "`" + token + "'";
    return error("expected " + what + ", but found " + found);
  }

  AssemblyException error(String message) {
    return errorAt(start, message);
  }

  AssemblyException errorInWhole(String message) {
    return errorAt(text.length(), message);
  }

  AssemblyException errorAt(int offset, String message) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < offset; i++) {
      if (charAt(i) == '\n' || (charAt(i) == '\r' && charAt(i + 1) != '\n')) {
        line++;
        lineStart = i + 1;
      }
    }
    return new AssemblyException(
        offset, new Position(0, line, offset - lineStart + 1) + ": error: " + message);
  }
}
