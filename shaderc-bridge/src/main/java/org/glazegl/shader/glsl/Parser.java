package org.glazegl.shader.glsl;

import org.glazegl.shader.check.Compilation;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.preprocess.Token;

/** The parts of the grammar, which call one another, and their recovery from errors. */
final class Parser {
  final Tokens tokens;
  final Compilation unit;
  final Keywords keywords;
  final TypeParser types;
  final QualifierParser qualifiers;
  final ExpressionParser expressions;
  final StatementParser statements;
  final DeclarationParser declarations;

  /** The state to return to when a statement or declaration is abandoned. */
  record Checkpoint(int braces, int parentheses, int nesting, int scopes) {}

  Parser(Tokens tokens, Compilation unit) {
    this.tokens = tokens;
    this.unit = unit;
    keywords = new Keywords(unit);
    types = new TypeParser(this, tokens, unit);
    qualifiers = new QualifierParser(this, tokens, unit);
    expressions = new ExpressionParser(this, tokens, unit);
    statements = new StatementParser(this, tokens, unit);
    declarations = new DeclarationParser(this, tokens, unit);
  }

  Checkpoint checkpoint() {
    return new Checkpoint(tokens.braces, tokens.parentheses, tokens.nesting, unit.scopes.depth());
  }

  /** Logs an error and skips the rest of the statement or declaration; a fatal error goes on up. */
  void recover(CompileError error, Checkpoint start) {
    if (error.isFatal() || unit.log.errorCount() >= InfoLog.MAX_MESSAGES) {
      throw error;
    }
    error.reportTo(unit.log);
    tokens.nesting = start.nesting;
    unit.scopes.closeTo(start.scopes);
    while (!tokens.atEnd() && !(tokens.at("}") && tokens.braces == start.braces)) {
      Token skipped = tokens.next();
      boolean ends =
          skipped.is("}")
              ? !tokens.at(";")
              : skipped.is(";") && tokens.parentheses <= start.parentheses;
      if (ends && tokens.braces == start.braces && !tokens.at("else")) {
        return;
      }
    }
    if (start.braces == 0 && !tokens.atEnd()) {
      throw tokens.expected("a declaration");
    }
  }

  /** Reads the name in a declaration. */
  Token declaredName() {
    Token name = tokens.identifier();
    keywords.checkDeclarable(name);
    return name;
  }
}
