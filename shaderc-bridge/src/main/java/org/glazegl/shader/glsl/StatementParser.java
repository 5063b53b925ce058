package org.glazegl.shader.glsl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.glazegl.shader.Stage;
import org.glazegl.shader.check.Compilation;
import org.glazegl.shader.check.Conversions;
import org.glazegl.shader.check.Declarator;
import org.glazegl.shader.check.Qualifiers;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.SourceLimits;
import org.glazegl.shader.preprocess.Token;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Statement;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/** Parses the statements of a function, and checks where jumps and labels may be. */
final class StatementParser {
  private final Parser parser;
  private final Tokens tokens;
  private final Compilation unit;

  /** What encloses the statement being read. */
  private record Surroundings(int depth, boolean loop, boolean breakable, boolean conditional) {}

  private Surroundings surroundings = new Surroundings(0, false, false, false);

  StatementParser(Parser parser, Tokens tokens, Compilation unit) {
    this.parser = parser;
    this.tokens = tokens;
    this.unit = unit;
  }

  /** Refuses a subtree of the given height here if the whole tree would get too deep. */
  void checkDepth(int height) {
    if (surroundings.depth + height > SourceLimits.MAX_TREE_DEPTH) {
      throw CompileError.limit(
          tokens.position(),
          "the depth of an expression or else-if chain",
          SourceLimits.MAX_TREE_DEPTH);
    }
  }

  /**
   * Statements in braces; the scope of a function's or loop's body is {@code joined} to its header.
   */
  List<Statement> braced(boolean joined) {
    int outerScopes = unit.scopes.depth();
    List<Statement> statements = new ArrayList<>();
    tokens.expect("{");
    unit.scopes.open(joined);
    while (!tokens.accept("}")) {
      statementOrSkip(statements);
    }
    unit.scopes.closeTo(outerScopes);
    return statements;
  }

  private void statementOrSkip(List<Statement> into) {
    Parser.Checkpoint start = parser.checkpoint();
    Surroundings outer = surroundings;
    try {
      statement(into);
    } catch (CompileError error) {
      parser.recover(error, start);
      surround(outer);
    }
  }

  private void surround(Surroundings inner) {
    surroundings = inner;
    unit.calls.setInControlFlow(inner.conditional);
    checkDepth(0);
  }

  /** Goes one level down the tree, and gives the surroundings to come back to. */
  private Surroundings descend(boolean loop, boolean breakable, boolean conditional) {
    Surroundings outer = surroundings;
    surround(
        new Surroundings(
            outer.depth + 1,
            outer.loop || loop,
            outer.breakable || breakable,
            outer.conditional || conditional));
    return outer;
  }

  private void statement(List<Statement> into) {
    tokens.enter();
    Token first = tokens.peek();
    boolean userWord =
        (first.is("switch") || first.is("case") || first.is("default"))
            && parser.keywords.isUsersName(first.text());
    switch (userWord ? "" : first.text()) {
      case "{" -> {
        Surroundings outer = descend(false, false, false);
        into.add(new Statement.Compound(braced(false)));
        surround(outer);
      }
      case "if" -> into.add(selection());
      case "for", "while" -> into.add(loop());
      case "do" -> into.add(doWhile());
      case "switch" -> into.add(switchStatement());
      case "case", "default" ->
          throw CompileError.fatal(first.position(), "a label must be directly inside a switch");
      case "break", "continue", "discard", "return" -> {
        into.add(jump());
        tokens.expect(";");
      }
      default -> simple(into);
    }
    tokens.leave();
  }

  /** A declaration, an expression or nothing, with its semicolon. */
  private void simple(List<Statement> into) {
    if (tokens.accept(";")) {
      return;
    }
    if (parser.qualifiers.atQualifier()
        || parser.declarations.atPrecision()
        || tokens.at("struct")) {
      parser.declarations.declaration(into);
      return;
    }
    Position at = tokens.position();
    Type type = parser.types.atType() ? parser.types.type() : null;
    if (type != null && !tokens.at("(")) {
      parser.declarations.declarators(new Qualifiers(), type, at, into);
      return;
    }
    if (type == null
        && tokens.peek().isIdentifier()
        && tokens.peekSecond().isIdentifier()
        && !parser.keywords.isUsersName(tokens.peek().text())) {
      throw CompileError.at(at, tokens.peek().describe() + " is not a type");
    }
    into.add(
        new Statement.Evaluate(
            type == null
                ? parser.expressions.expression()
                : parser.expressions.expressionAfter(type)));
    tokens.expect(";");
  }

  /** The body of a branch or loop, in a scope of its own. */
  private Statement.Compound body(boolean joined) {
    if (tokens.at("{")) {
      return new Statement.Compound(braced(joined));
    }
    int outerScopes = unit.scopes.depth();
    List<Statement> statements = new ArrayList<>(1);
    unit.scopes.open(joined);
    statement(statements);
    unit.scopes.closeTo(outerScopes);
    return new Statement.Compound(statements);
  }

  private Expression parenthesised() {
    tokens.expect("(");
    Expression expression = parser.expressions.expression();
    tokens.expect(")");
    return expression;
  }

  private Expression parenthesisedCondition() {
    Position at = tokens.position();
    return unit.conversions.condition(parenthesised(), at);
  }

  /** Reads a whole else-if chain in a loop, since real shaders have hundreds of links. */
  private Statement selection() {
    Surroundings outer = surroundings;
    List<Statement.If> links = new ArrayList<>();
    Statement rest = null;
    while (tokens.accept("if")) {
      descend(false, false, true);
      links.add(new Statement.If(parenthesisedCondition(), body(false), null));
      if (!tokens.accept("else")) {
        break;
      }
      if (!tokens.at("if")) {
        rest = body(false);
        break;
      }
    }
    for (int i = links.size() - 1; i >= 0; i--) {
      Statement.If link = links.get(i);
      if (link.condition() instanceof Constant known) {
        // What only a dead branch uses must not count against the limits, nor need a definition.
        rest = known.boolAt(0) ? link.then() : rest;
      } else {
        rest = new Statement.If(link.condition(), link.then(), rest);
      }
    }
    surround(outer);
    return rest == null ? new Statement.Compound(List.of()) : rest;
  }

  private Statement loop() {
    boolean counted = tokens.next().is("for");
    int outerScopes = unit.scopes.depth();
    Surroundings outer = descend(true, true, true);
    List<Statement> statements = new ArrayList<>();
    Expression condition;
    Expression step = null;
    unit.scopes.open(false);
    tokens.expect("(");
    if (counted) {
      simple(statements);
      condition = tokens.at(";") ? null : loopCondition(statements);
      tokens.expect(";");
      step = tokens.at(")") ? null : parser.expressions.expression();
    } else {
      condition = loopCondition(statements);
    }
    tokens.expect(")");
    statements.add(new Statement.Loop(condition, step, body(true)));
    unit.scopes.closeTo(outerScopes);
    surround(outer);
    return statements.size() == 1 ? statements.get(0) : new Statement.Compound(statements);
  }

  /**
   * A condition that declares a variable becomes a declaration before the loop, and an assignment.
   */
  private Expression loopCondition(List<Statement> before) {
    Position at = tokens.position();
    if (!parser.qualifiers.atQualifier()
        && !(parser.types.atType() && tokens.peekSecond().isIdentifier())) {
      return unit.conversions.condition(parser.expressions.expression(), at);
    }
    Qualifiers qualifiers = parser.qualifiers.parse();
    Type type = parser.types.type();
    Token name = parser.declaredName();
    tokens.expect("=");
    Expression value = parser.expressions.assignment();
    Statement.Declare declared =
        (Statement.Declare)
            Objects.requireNonNull(
                unit.variables.declare(new Declarator(qualifiers, type, name.text(), at), value));
    Variable variable = declared.variable();
    variable.qualifiers.remove(Qualifier.CONST);
    variable.written = true;
    before.add(new Statement.Declare(variable, null));
    return unit.conversions.condition(
        new Expression.Assign(null, new Expression.Reference(variable), value), at);
  }

  private Statement doWhile() {
    tokens.next();
    Surroundings outer = descend(true, true, true);
    Statement body = body(false);
    tokens.expect("while");
    Expression condition = parenthesisedCondition();
    tokens.expect(";");
    surround(outer);
    return new Statement.DoWhile(body, condition);
  }

  private Statement switchStatement() {
    Position at = tokens.next().position();
    unit.dialect.require(Feature.GLSL_130, at, "`switch'");
    Expression selector = parenthesised();
    unit.accesses.read(selector, at);
    if (!Conversions.isInteger(selector.type())) {
      throw CompileError.at(at, "a switch needs an integer, not " + selector.type());
    }
    int outerScopes = unit.scopes.depth();
    Surroundings outer = descend(false, true, true);
    List<Statement> body = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    boolean endsInLabel = false;
    tokens.expect("{");
    unit.scopes.open(false);
    while (!tokens.accept("}")) {
      endsInLabel = tokens.at("case") || tokens.at("default");
      if (endsInLabel) {
        body.add(label(selector.type(), labels));
      } else if (labels.isEmpty()) {
        throw tokens.expected("`case' or `default'");
      } else {
        statementOrSkip(body);
      }
    }
    if (endsInLabel) {
      unit.log.lenient(at, "the last label of this switch has no statement");
    }
    if (!body.isEmpty() && body.get(body.size() - 1) instanceof Statement.Case) {
      body.add(Statement.Jump.BREAK);
    }
    unit.scopes.closeTo(outerScopes);
    surround(outer);
    return new Statement.Switch(selector, body);
  }

  private Statement label(Type type, Set<String> earlier) {
    Token keyword = tokens.next();
    Position at = keyword.position();
    Constant value = null;
    if (keyword.is("case")) {
      value = unit.conversions.constantInteger(parser.expressions.expression(), "a case label", at);
      if (!value.type().equals(type)) {
        unit.dialect.require(Feature.GPU_SHADER5, at, "mixing int and uint in a switch");
        value =
            type.equals(Numeric.INT)
                ? Constant.of(value.intAt(0))
                : Constant.ofUnsigned(value.intAt(0));
      }
    }
    tokens.expect(":");
    String label = value == null ? "default" : "case " + value.intAt(0);
    if (!earlier.add(label)) {
      unit.log.error(at, "this switch already has `" + label + "'");
    }
    return new Statement.Case(value);
  }

  private Statement jump() {
    Token keyword = tokens.next();
    Position at = keyword.position();
    if (keyword.is("return")) {
      return unit.functions.returnStatement(
          tokens.at(";") ? null : parser.expressions.expression(), at);
    }
    Statement.Jump jump =
        keyword.is("break")
            ? Statement.Jump.BREAK
            : keyword.is("continue") ? Statement.Jump.CONTINUE : Statement.Jump.DISCARD;
    String needed =
        switch (jump) {
          case BREAK -> surroundings.breakable ? null : "a loop or switch";
          case CONTINUE -> surroundings.loop ? null : "a loop";
          case DISCARD -> unit.stage == Stage.FRAGMENT ? null : "a fragment shader";
        };
    if (needed != null) {
      unit.log.error(at, keyword.describe() + " must be in " + needed);
    }
    return jump;
  }
}
