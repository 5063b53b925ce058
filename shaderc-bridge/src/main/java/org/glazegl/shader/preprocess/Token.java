package org.glazegl.shader.preprocess;

import org.glazegl.shader.language.Position;

/**
 * A preprocessing token. Keywords are identifiers here, and numbers are not yet checked.
 *
 * @param spaceBefore whether white space or a comment comes right before it
 * @param painted whether this is a macro's name that must never be expanded, having appeared inside
 *     that macro's own expansion
 */
public record Token(
    Kind kind, String text, Position position, boolean spaceBefore, boolean painted) {
  /** The classes of token. The preprocessor's output has no NEWLINE. */
  public enum Kind {
    IDENTIFIER,
    NUMBER,
    PUNCTUATOR,
    /** A character that GLSL has no use for. */
    STRAY,
    NEWLINE,
    END
  }

  public boolean is(String spelling) {
    return text.equals(spelling);
  }

  public boolean isIdentifier() {
    return kind == Kind.IDENTIFIER;
  }

  boolean endsLine() {
    return kind == Kind.NEWLINE || kind == Kind.END;
  }

  Token movedTo(Position place) {
    return new Token(kind, text, place, spaceBefore, painted);
  }

  /** The token as a message names it. */
  public String describe() {
    if (endsLine()) {
      return kind == Kind.END ? "the end of the text" : "the end of the line";
    }
    char first = text.charAt(0);
    return first > ' ' && first < 127
        ? "`" + text + "'"
        : "the character 0x" + Integer.toHexString(first);
  }
}
