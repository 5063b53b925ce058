package org.glazegl.shader.preprocess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Dialect;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.SourceLimits;
import org.jspecify.annotations.Nullable;

/**
 * Gives the tokens of a shader with directives obeyed and macros expanded. It reads on demand, so
 * the dialect is right for a token by the time that token is returned.
 */
public final class Preprocessor {
  /** One #if and its #elif and #else groups. */
  private static final class Conditional {
    final Position position;
    final boolean enclosingActive;
    boolean taken;
    boolean sawElse;

    Conditional(Position position, boolean enclosingActive) {
      this.position = position;
      this.enclosingActive = enclosingActive;
    }
  }

  /** The text outside directives and skipped groups. */
  private final class Text implements TokenSource {
    @Override
    public Token next() {
      return nextOfText();
    }
  }

  private final Lexer lexer;
  private final Dialect dialect;
  private final InfoLog log;
  private final Macros macros;
  private final LanguageDirectives language;
  private final Expander expander;
  private final Deque<Conditional> conditionals = new ArrayDeque<>();
  private boolean active = true;
  private boolean atLineStart = true;
  private boolean sawDirective;
  private boolean sawVersion;
  private boolean sawText;
  private boolean finished;
  private int openBraces;
  private @Nullable Position invariantAll;

  public Preprocessor(String source, Dialect dialect, InfoLog log) {
    if (source.length() > SourceLimits.MAX_SOURCE_LENGTH) {
      throw CompileError.limit(
          new Position(0, 1, 1), "the number of characters", SourceLimits.MAX_SOURCE_LENGTH);
    }
    this.lexer = new Lexer(source, log);
    this.dialect = dialect;
    this.log = log;
    this.macros = new Macros(dialect, log);
    this.language = new LanguageDirectives(dialect, log);
    this.expander = new Expander(new Text(), macros, log, 0);
  }

  /** The next token; at the end, {@link Token.Kind#END} for ever. */
  public Token next() {
    Token token = expander.next();
    openBraces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
    return token;
  }

  /** Where {@code #pragma STDGL invariant(all)} was, if it was seen so far. */
  public @Nullable Position invariantAll() {
    return invariantAll;
  }

  private Token nextOfText() {
    while (true) {
      Token token = lexer.next();
      if (token.kind() == Token.Kind.END) {
        finish();
        return token;
      } else if (token.kind() == Token.Kind.NEWLINE) {
        atLineStart = true;
      } else if (atLineStart && token.is("#")) {
        directive(token.position());
      } else {
        atLineStart = false;
        if (active) {
          sawText = true;
          macros.spend(1, token.position());
          return token;
        }
      }
    }
  }

  private void finish() {
    if (!conditionals.isEmpty()) {
      throw CompileError.fatal(conditionals.getFirst().position, "this #if has no #endif");
    }
    Position continuation = lexer.firstContinuation();
    if (!finished
        && continuation != null
        && !dialect.version().es()
        && !dialect.has(Feature.PACK_420)) {
      // Not an error even when strict: every driver takes it, and conformance tests rely on that.
      log.warning(continuation, dialect.version() + " has no line continuation");
    }
    finished = true;
  }

  private void directive(Position at) {
    Token name = lexer.next();
    if (name.endsLine()) {
      return;
    }
    List<Token> line = new ArrayList<>();
    for (Token token = lexer.next(); !token.endsLine(); token = lexer.next()) {
      macros.spend(1, at);
      line.add(token);
    }
    switch (name.text()) {
      case "if", "ifdef", "ifndef" -> {
        macros.spend(1, at);
        Conditional conditional = new Conditional(at, active);
        conditionals.push(conditional);
        active = active && test(name, line);
        conditional.taken = active;
      }
      case "elif", "else", "endif" -> continueConditional(name, line);
      default -> {
        if (active) {
          obey(name, line, at);
        }
      }
    }
    sawDirective = true;
  }

  private void continueConditional(Token name, List<Token> line) {
    Conditional conditional = conditionals.peek();
    if (conditional == null) {
      throw CompileError.fatal(name.position(), "#" + name.text() + " without #if");
    }
    if (!name.is("elif") && conditional.enclosingActive) {
      expectEnd(name, line, 0);
    }
    if (name.is("endif")) {
      active = conditionals.pop().enclosingActive;
      return;
    }
    if (conditional.sawElse) {
      throw CompileError.fatal(name.position(), "#" + name.text() + " after #else");
    }
    conditional.sawElse = name.is("else");
    active =
        conditional.enclosingActive
            && !conditional.taken
            && (conditional.sawElse || test(name, line));
    conditional.taken |= active;
  }

  private boolean test(Token name, List<Token> line) {
    if (name.is("ifdef") || name.is("ifndef")) {
      Token macro = macroName(name, line);
      expectEnd(name, line, 1);
      return macros.isDefined(macro) == name.is("ifdef");
    }
    DirectiveExpression expression = expression(name, line);
    boolean value = expression.evaluate() != 0;
    expectEnd(name, expression.rest());
    return value;
  }

  private void obey(Token name, List<Token> line, Position at) {
    switch (name.text()) {
      case "define" -> {
        macroName(name, line);
        macros.define(line);
      }
      case "undef" -> {
        macros.undefine(macroName(name, line));
        expectEnd(name, line, 1);
      }
      case "version" -> {
        if (sawText || sawVersion) {
          throw CompileError.fatal(at, "#version must come first, and only once");
        }
        if (sawDirective) {
          log.lenient(at, "#version must come before other directives");
        }
        sawVersion = true;
        expectEnd(name, line, language.version(line, at));
      }
      case "extension" -> expectEnd(name, line, language.extension(line, at, sawText));
      case "line" -> renumber(name, line);
      case "error" -> log.error(at, "#error" + spell(line, " "));
      case "pragma" -> pragma(spell(line, ""), at);
      default -> log.error(at, name.describe() + " is not a directive");
    }
  }

  private void pragma(String text, Position at) {
    if (text.equals("STDGLinvariant(all)")) {
      invariantAll = at;
    } else if (openBraces > 0 && (text.startsWith("debug(") || text.startsWith("optimize("))) {
      log.lenient(at, "this #pragma must be outside functions");
    }
  }

  private void renumber(Token name, List<Token> line) {
    DirectiveExpression expression = expression(name, line);
    int number =
        (int)
            Math.max(
                0,
                Math.min(
                    expression.evaluate(), Integer.MAX_VALUE - SourceLimits.MAX_SOURCE_LENGTH));
    // Before GLSL 3.30 the number is that of the directive's own line.
    lexer.setLine(dialect.version().atLeast(330, 100) ? number : number + 1);
    if (expression.rest().kind() != Token.Kind.END
        && expression.rest().kind() != Token.Kind.STRAY) {
      lexer.setSource((int) expression.evaluate());
    }
    expectEnd(name, expression.rest());
  }

  private DirectiveExpression expression(Token name, List<Token> line) {
    return new DirectiveExpression(
        Expander.over(line, name.position(), macros, log), macros, dialect, log);
  }

  private static Token macroName(Token directive, List<Token> line) {
    if (line.isEmpty() || !line.get(0).isIdentifier()) {
      throw CompileError.fatal(
          directive.position(), "#" + directive.text() + " needs a macro name");
    }
    return line.get(0);
  }

  private void expectEnd(Token directive, List<Token> line, int used) {
    if (line.size() > used) {
      expectEnd(directive, line.get(used));
    }
  }

  private void expectEnd(Token directive, Token rest) {
    if (rest.kind() != Token.Kind.END) {
      log.lenient(rest.position(), "unexpected " + rest.describe() + " after #" + directive.text());
    }
  }

  private static String spell(List<Token> line, String space) {
    StringBuilder text = new StringBuilder();
    for (Token token : line) {
      text.append(token.spaceBefore() ? space : "").append(token.text());
    }
    return text.toString();
  }
}
