package org.glazegl.shader.preprocess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.SourceLimits;
import org.jspecify.annotations.Nullable;

/**
 * Expands the macros in a stream of tokens, by the rules of C++. Expansions that are being read
 * wait on a stack of their own, so only the expansion of arguments recurses. Every token of a
 * macro's body takes the position of the macro's use, which is the line that the user needs to see.
 */
final class Expander implements TokenSource {
  private static final int CHARACTERS_PER_TOKEN = 32;

  /** Tokens that are read before the source is: an expansion, or a token that was put back. */
  private static final class Pending implements TokenSource {
    final List<Token> tokens;
    final @Nullable Macro macro;
    final Position end;
    int index;

    Pending(List<Token> tokens, @Nullable Macro macro, Position end) {
      this.tokens = tokens;
      this.macro = macro;
      this.end = end;
    }

    @Override
    public Token next() {
      return index < tokens.size()
          ? tokens.get(index++)
          : new Token(Token.Kind.END, "", end, false, false);
    }
  }

  private final TokenSource source;
  private final Macros macros;
  private final InfoLog log;
  private final int depth;
  private final Deque<Pending> pending = new ArrayDeque<>(4);

  Expander(TokenSource source, Macros macros, InfoLog log, int depth) {
    this.source = source;
    this.macros = macros;
    this.log = log;
    this.depth = depth;
  }

  /** An expander over the rest of a directive. */
  static Expander over(List<Token> tokens, Position end, Macros macros, InfoLog log) {
    return new Expander(new Pending(tokens, null, end), macros, log, 0);
  }

  /** Whether the last token came out of a macro. */
  boolean insideMacro() {
    return !pending.isEmpty() && pending.getLast().macro != null;
  }

  Token nextUnexpanded() {
    for (Pending top = pending.peek(); top != null; top = pending.peek()) {
      if (top.index < top.tokens.size()) {
        return top.next();
      }
      pending.pop();
      if (top.macro != null) {
        top.macro.expanding = false;
      }
    }
    return source.next();
  }

  @Override
  public Token next() {
    while (true) {
      Token token = nextUnexpanded();
      if (!token.isIdentifier() || token.painted()) {
        return token;
      }
      Macro macro = macros.find(token.text());
      if (macro == null) {
        String value = macros.predefinedValue(token);
        return value == null
            ? token
            : new Token(Token.Kind.NUMBER, value, token.position(), token.spaceBefore(), false);
      }
      if (macro.expanding) {
        return paint(token);
      }
      List<List<Token>> arguments = List.of();
      if (macro.parameters != null) {
        Token following = nextUnexpanded();
        if (!following.is("(")) {
          pending.push(new Pending(List.of(following), null, token.position()));
          return token;
        }
        arguments = readArguments(token, macro.parameters.size());
      }
      pending.push(new Pending(substitute(macro, arguments, token), macro, token.position()));
      macro.expanding = true;
    }
  }

  private static Token paint(Token name) {
    return new Token(name.kind(), name.text(), name.position(), name.spaceBefore(), true);
  }

  private List<List<Token>> readArguments(Token name, int expected) {
    List<List<Token>> arguments = new ArrayList<>();
    List<Token> argument = new ArrayList<>();
    int open = 0;
    for (Token token = nextUnexpanded(); open > 0 || !token.is(")"); token = nextUnexpanded()) {
      if (token.kind() == Token.Kind.END) {
        throw CompileError.fatal(
            name.position(), "the arguments of macro " + name.describe() + " are never closed");
      }
      macros.spend(1, name.position());
      if (open == 0 && token.is(",")) {
        arguments.add(argument);
        argument = new ArrayList<>();
        continue;
      }
      open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      Macro named = token.isIdentifier() ? macros.find(token.text()) : null;
      argument.add(named != null && named.expanding ? paint(token) : token);
    }
    if (expected > 0 || !arguments.isEmpty() || !argument.isEmpty()) {
      arguments.add(argument);
    }
    if (arguments.size() != expected) {
      throw CompileError.fatal(
          name.position(),
          "macro "
              + name.describe()
              + " takes "
              + expected
              + " arguments, not "
              + arguments.size());
    }
    return arguments;
  }

  private List<Token> substitute(Macro macro, List<List<Token>> arguments, Token use) {
    List<Token> body = macro.body;
    List<Token> result = new ArrayList<>(body.size());
    Map<Integer, List<Token>> expanded = new HashMap<>();
    boolean leftOfPasteExists = false;
    macros.spend(1, use.position());
    for (int i = 0; i < body.size(); i++) {
      Token token = body.get(i);
      if (token.is("##")) {
        continue;
      }
      boolean pastedToPrevious = i > 0 && body.get(i - 1).is("##");
      int parameter = macro.parameterIndex(token);
      List<Token> piece;
      if (parameter < 0) {
        piece = List.of(token.movedTo(use.position()));
      } else if (pastedToPrevious || (i + 1 < body.size() && body.get(i + 1).is("##"))) {
        piece = arguments.get(parameter);
      } else {
        piece = expanded.get(parameter);
        if (piece == null) {
          piece = expandArgument(arguments.get(parameter), use.position());
          expanded.put(parameter, piece);
        }
      }
      macros.spend(cost(piece), use.position());
      if (pastedToPrevious && leftOfPasteExists && !piece.isEmpty()) {
        result.add(paste(result.remove(result.size() - 1), piece.get(0)));
        result.addAll(piece.subList(1, piece.size()));
      } else {
        result.addAll(piece);
      }
      leftOfPasteExists = !piece.isEmpty() || (pastedToPrevious && leftOfPasteExists);
    }
    return result;
  }

  /** Long names and numbers are dear to handle, so each copy of one counts for more. */
  private static int cost(List<Token> tokens) {
    long cost = 0;
    for (Token token : tokens) {
      cost += 1 + token.text().length() / CHARACTERS_PER_TOKEN;
    }
    return (int) Math.min(Math.max(cost, 1), SourceLimits.MAX_TOKENS + 1);
  }

  private List<Token> expandArgument(List<Token> argument, Position at) {
    if (depth >= SourceLimits.MAX_NESTING) {
      throw CompileError.limit(at, "the nesting of macro arguments", SourceLimits.MAX_NESTING);
    }
    Expander inner = new Expander(new Pending(argument, null, at), macros, log, depth + 1);
    List<Token> result = new ArrayList<>(argument.size());
    for (Token token = inner.next(); token.kind() != Token.Kind.END; token = inner.next()) {
      result.add(token);
    }
    return result;
  }

  private Token paste(Token left, Token right) {
    String text = left.text() + right.text();
    if (text.length() > SourceLimits.MAX_TOKEN_LENGTH) {
      throw CompileError.limit(
          left.position(), "the length of a pasted name", SourceLimits.MAX_TOKEN_LENGTH);
    }
    Token joined = text.startsWith("/*") ? left : new Lexer(text, log).next();
    if (!joined.is(text)) {
      throw CompileError.fatal(
          left.position(),
          "pasting " + left.describe() + " and " + right.describe() + " does not give a token");
    }
    macros.spend(text.length() / CHARACTERS_PER_TOKEN, left.position());
    return joined.movedTo(left.position());
  }
}
