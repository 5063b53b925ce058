package org.glazegl.shader.preprocess;

import java.util.Arrays;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.SourceLimits;
import org.jspecify.annotations.Nullable;

/** Splits text into tokens, dropping comments and line continuations and counting lines. */
final class Lexer {
  private static final String PUNCTUATION = "+-*/%<>=!&|^~?:;,.()[]{}#";
  private static final String[] SINGLES = singles();

  /** Longest first, so that the first match is the right one. */
  private static final String[] COMPOUNDS = {
    "<<=", ">>=", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=",
    "*=", "/=", "%=", "&=", "|=", "^=", "##"
  };

  private final InfoLog log;
  private final String text;

  /** Offsets in {@link #text} at which a line continuation was taken out. */
  private int[] splices = new int[0];

  private int spliceCount;
  private int splicesPassed;
  private @Nullable Position firstContinuation;

  private int offset;
  private int lineStart;
  private int line = 1;
  private int source;

  Lexer(String original, InfoLog log) {
    this.log = log;
    this.text = original.indexOf('\\') < 0 ? original : withoutContinuations(original);
  }

  private static String[] singles() {
    String[] singles = new String[128];
    for (int i = 0; i < PUNCTUATION.length(); i++) {
      singles[PUNCTUATION.charAt(i)] = PUNCTUATION.substring(i, i + 1).intern();
    }
    return singles;
  }

  private String withoutContinuations(String original) {
    StringBuilder joined = new StringBuilder(original.length());
    int i = 0;
    while (i < original.length()) {
      char c = original.charAt(i++);
      int newline = c == '\\' ? newlineLength(original, i) : 0;
      if (newline == 0) {
        joined.append(c);
        continue;
      }
      i += newline;
      if (spliceCount == splices.length) {
        splices = Arrays.copyOf(splices, spliceCount * 2 + 16);
      }
      splices[spliceCount++] = joined.length();
    }
    return joined.toString();
  }

  private static int newlineLength(String text, int at) {
    if (text.startsWith("\r\n", at)) {
      return 2;
    }
    return at < text.length() && (text.charAt(at) == '\n' || text.charAt(at) == '\r') ? 1 : 0;
  }

  /** Where the first line continuation outside a comment was, if there was one so far. */
  @Nullable Position firstContinuation() {
    return firstContinuation;
  }

  /** Renumbers the line that comes next. */
  void setLine(int number) {
    line = number;
  }

  void setSource(int number) {
    source = number;
  }

  Token next() {
    int before = offset;
    skipBlanks();
    boolean space = offset != before;
    passSplices(false);
    Position at = position();
    if (offset == text.length()) {
      return new Token(Token.Kind.END, "", at, space, false);
    }
    if (skipNewline()) {
      return new Token(Token.Kind.NEWLINE, "", at, space, false);
    }
    int start = offset;
    char c = text.charAt(offset++);
    if (isLetter(c)) {
      while (isLetter(peek(0)) || isDigit(peek(0))) {
        offset++;
      }
      return word(Token.Kind.IDENTIFIER, start, at, space);
    }
    if (isDigit(c) || (c == '.' && isDigit(peek(0)))) {
      skipRestOfNumber(c == '0' && (peek(0) | 0x20) == 'x');
      return word(Token.Kind.NUMBER, start, at, space);
    }
    if (PUNCTUATION.indexOf(c) < 0) {
      return new Token(Token.Kind.STRAY, String.valueOf(c), at, space, false);
    }
    if (peek(0) == c || peek(0) == '=') {
      for (String compound : COMPOUNDS) {
        if (text.startsWith(compound, start)) {
          offset = start + compound.length();
          return new Token(Token.Kind.PUNCTUATOR, compound, at, space, false);
        }
      }
    }
    return new Token(Token.Kind.PUNCTUATOR, SINGLES[c], at, space, false);
  }

  private Token word(Token.Kind kind, int start, Position at, boolean space) {
    if (offset - start > SourceLimits.MAX_TOKEN_LENGTH) {
      throw CompileError.limit(at, "the length of a name or number", SourceLimits.MAX_TOKEN_LENGTH);
    }
    return new Token(kind, text.substring(start, offset), at, space, false);
  }

  /** Takes trailing letters along, so that {@code 1foo} is one bad number and not two tokens. */
  private void skipRestOfNumber(boolean hexadecimal) {
    boolean pointAllowed = !hexadecimal && peek(-1) != '.';
    while (true) {
      char c = peek(0);
      boolean exponentSign = (c == '+' || c == '-') && !hexadecimal && (peek(-1) | 0x20) == 'e';
      if (!isDigit(c) && !isLetter(c) && !exponentSign && !(c == '.' && pointAllowed)) {
        return;
      }
      pointAllowed &= isDigit(c);
      offset++;
    }
  }

  private void skipBlanks() {
    while (offset < text.length()) {
      char c = text.charAt(offset);
      if (c == ' ' || c == '\t' || c == '\f' || c == 0x0b) {
        offset++;
      } else if (c == '/' && (peek(1) == '/' || peek(1) == '*')) {
        skipComment();
      } else if (c == 0) {
        log.lenient(position(), "the text holds a NUL character");
        while (offset < text.length() && peek(0) == 0) {
          offset++;
        }
      } else if (c == 0xfeff || (c == 0xef && peek(1) == 0xbb && peek(2) == 0xbf)) {
        log.lenient(position(), "the text holds a byte-order mark");
        offset += c == 0xfeff ? 1 : 3;
        lineStart = offset;
      } else {
        return;
      }
    }
  }

  private void skipComment() {
    passSplices(false);
    Position start = position();
    boolean toEndOfLine = peek(1) == '/';
    offset += 2;
    if (toEndOfLine) {
      while (offset < text.length() && peek(0) != '\n' && peek(0) != '\r') {
        offset++;
      }
    } else {
      while (peek(0) != '*' || peek(1) != '/') {
        if (offset == text.length()) {
          throw CompileError.fatal(start, "this comment is never closed");
        }
        if (!skipNewline()) {
          offset++;
        }
      }
      offset += 2;
    }
    passSplices(true);
  }

  private boolean skipNewline() {
    char c = peek(0);
    if (c != '\n' && c != '\r') {
      return false;
    }
    offset += newlineLength(text, offset);
    line++;
    lineStart = offset;
    return true;
  }

  private void passSplices(boolean inComment) {
    while (splicesPassed < spliceCount && splices[splicesPassed] <= offset) {
      if (firstContinuation == null && !inComment) {
        firstContinuation = position();
      }
      lineStart = Math.max(lineStart, splices[splicesPassed++]);
      line++;
    }
  }

  private Position position() {
    return new Position(source, line, offset - lineStart + 1);
  }

  private char peek(int ahead) {
    return offset + ahead < text.length() ? text.charAt(offset + ahead) : 0;
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
