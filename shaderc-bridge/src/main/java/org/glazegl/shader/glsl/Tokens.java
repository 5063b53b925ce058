package org.glazegl.shader.glsl;

import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.SourceLimits;
import org.glazegl.shader.preprocess.Preprocessor;
import org.glazegl.shader.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** The parser's place in the preprocessed tokens, and how deeply it is nested there. */
final class Tokens {
  private final Preprocessor source;
  private Token current;
  private @Nullable Token following;

  int braces;
  int parentheses;
  int nesting;

  Tokens(Preprocessor source) {
    this.source = source;
    this.current = source.next();
  }

  Token peek() {
    return current;
  }

  Token peekSecond() {
    if (following == null) {
      following = source.next();
    }
    return following;
  }

  Position position() {
    return current.position();
  }

  boolean at(String text) {
    return current.is(text);
  }

  boolean atEnd() {
    return current.kind() == Token.Kind.END;
  }

  Token next() {
    Token taken = current;
    if (taken.kind() == Token.Kind.PUNCTUATOR) {
      switch (taken.text().charAt(0)) {
        case '{' -> braces++;
        case '}' -> braces--;
        case '(' -> parentheses++;
        case ')' -> parentheses--;
        default -> {}
      }
    }
    current = peekSecond();
    following = null;
    return taken;
  }

  /** Takes the next token if it is the given one. */
  boolean accept(String text) {
    boolean found = at(text);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String text) {
    if (!accept(text)) {
      throw expected("`" + text + "'");
    }
  }

  Token identifier() {
    if (!current.isIdentifier()) {
      throw expected("a name");
    }
    return next();
  }

  CompileError expected(String what) {
    return CompileError.fatal(
        position(), "syntax error: expected " + what + ", but found " + current.describe());
  }

  /** Goes one level deeper; every cycle of calls in the parser passes through here. */
  void enter() {
    if (++nesting > SourceLimits.MAX_NESTING) {
      throw CompileError.limit(position(), "the nesting", SourceLimits.MAX_NESTING);
    }
  }

  void leave() {
    nesting--;
  }
}
