package org.glazegl.shader.glsl;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.check.Compilation;
import org.glazegl.shader.check.Declarator;
import org.glazegl.shader.check.Qualifiers;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.preprocess.Token;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Statement;
import org.glazegl.shader.tree.Type;

/**
 * Parses declarations of variables, blocks and functions, at the top level and inside functions.
 */
final class DeclarationParser {
  private final Parser parser;
  private final Tokens tokens;
  private final Compilation unit;

  DeclarationParser(Parser parser, Tokens tokens, Compilation unit) {
    this.parser = parser;
    this.tokens = tokens;
    this.unit = unit;
  }

  void translationUnit() {
    while (!tokens.atEnd()) {
      Parser.Checkpoint start = parser.checkpoint();
      if (tokens.at(";")) {
        // Never an error: GLSL 4.60 made it legal, and drivers took that back to every version.
        unit.log.warning(tokens.next().position(), "stray `;' outside a function");
        continue;
      }
      try {
        declaration(new ArrayList<>());
      } catch (CompileError error) {
        parser.recover(error, start);
      }
    }
  }

  boolean atPrecision() {
    return tokens.at("precision")
        && tokens.peekSecond().isIdentifier()
        && unit.names.type("precision") == null;
  }

  /** Reads one declaration to its end; the statements that locals need go {@code into} the list. */
  void declaration(List<Statement> into) {
    Position at = tokens.position();
    if (atPrecision()) {
      precision();
      return;
    }
    Qualifiers qualifiers = parser.qualifiers.parse();
    if (!qualifiers.isEmpty() && tokens.at(";")) {
      unit.stageLayouts.declare(qualifiers, at);
      tokens.next();
    } else if (tokens.peek().isIdentifier()
        && !tokens.at("struct")
        && tokens.peekSecond().is("{")) {
      block(qualifiers);
    } else if (qualifiers.hasOnlyFlags()
        && !qualifiers.isEmpty()
        && !parser.types.atType()
        && !tokens.peekSecond().isIdentifier()) {
      do {
        Token name = tokens.identifier();
        unit.redeclarations.qualify(qualifiers, name.text(), name.position());
      } while (tokens.accept(","));
      tokens.expect(";");
    } else {
      declarators(qualifiers, parser.types.type(), at, into);
    }
  }

  private void precision() {
    Position at = tokens.next().position();
    unit.dialect.require(Feature.PRECISION, at, "`precision'");
    Qualifier precision =
        switch (tokens.peek().text()) {
          case "lowp" -> Qualifier.LOWP;
          case "mediump" -> Qualifier.MEDIUMP;
          case "highp" -> Qualifier.HIGHP;
          default -> throw tokens.expected("`lowp', `mediump' or `highp'");
        };
    tokens.next();
    unit.types.setDefaultPrecision(precision, parser.types.type(), at);
    tokens.expect(";");
  }

  /** What follows the type: a function, or any number of variables. */
  void declarators(Qualifiers qualifiers, Type type, Position at, List<Statement> into) {
    if (tokens.at(";")) {
      unit.variables.declareNothing(qualifiers, type, at);
    } else if (tokens.peekSecond().is("(")) {
      Token name = parser.declaredName();
      function(new Declarator(qualifiers, type, name.text(), name.position()));
      return;
    } else {
      do {
        variable(qualifiers, type, into);
      } while (tokens.accept(","));
    }
    tokens.expect(";");
  }

  private void variable(Qualifiers qualifiers, Type type, List<Statement> into) {
    Token name = parser.declaredName();
    Declarator declarator =
        new Declarator(qualifiers, parser.types.dimensions(type), name.text(), name.position());
    Expression initializer = null;
    if (tokens.accept("=")) {
      try {
        initializer = parser.expressions.initializer(declarator.type());
      } catch (CompileError error) {
        unit.variables.declareAfterError(declarator);
        throw error;
      }
    }
    Statement statement = unit.variables.declare(declarator, initializer);
    if (statement != null) {
      into.add(statement);
    }
  }

  private void block(Qualifiers qualifiers) {
    Token name = parser.declaredName();
    List<Declarator> members = parser.types.members(false);
    Type type = unit.blocks.typeOf(name.text(), qualifiers, members);
    String instance = "";
    if (!tokens.at(";")) {
      instance = parser.declaredName().text();
      type = parser.types.dimensions(type);
    }
    unit.blocks.declare(new Declarator(qualifiers, type, instance, name.position()), members);
    tokens.expect(";");
  }

  private void function(Declarator header) {
    List<Declarator> parameters = new ArrayList<>();
    tokens.expect("(");
    if (tokens.at("void") && tokens.peekSecond().is(")")) {
      tokens.next();
    } else if (!tokens.at(")")) {
      do {
        parameters.add(parameter());
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    boolean defining = tokens.at("{");
    Function function = unit.functions.declare(header, parameters, defining);
    if (defining) {
      unit.functions.begin(function);
      unit.functions.end(parser.statements.braced(true));
    } else {
      tokens.expect(";");
    }
  }

  private Declarator parameter() {
    Qualifiers qualifiers = parser.qualifiers.parse();
    Position at = tokens.position();
    if (tokens.at("struct")) {
      unit.log.lenient(at, "a structure cannot be defined in a parameter");
    }
    Type type = parser.types.type();
    if (!tokens.peek().isIdentifier()) {
      return new Declarator(qualifiers, type, "", at);
    }
    Token name = parser.declaredName();
    return new Declarator(qualifiers, parser.types.dimensions(type), name.text(), name.position());
  }
}
