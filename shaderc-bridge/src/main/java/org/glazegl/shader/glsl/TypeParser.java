package org.glazegl.shader.glsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glazegl.shader.check.Compilation;
import org.glazegl.shader.check.Declarator;
import org.glazegl.shader.check.Qualifiers;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.preprocess.Token;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Type;

/** Parses types: names, array dimensions, and the bodies of structures and blocks. */
final class TypeParser {
  private final Parser parser;
  private final Tokens tokens;
  private final Compilation unit;

  TypeParser(Parser parser, Tokens tokens, Compilation unit) {
    this.parser = parser;
    this.tokens = tokens;
    this.unit = unit;
  }

  boolean atType() {
    Token token = tokens.peek();
    if (!token.isIdentifier()) {
      return false;
    }
    String word = token.text();
    return unit.names.type(word) != null
        || token.is("struct")
        || atUnsignedInt()
        || (!parser.keywords.isUsersName(word) && Keywords.type(word) != null);
  }

  private boolean atUnsignedInt() {
    return tokens.at("unsigned") && tokens.peekSecond().is("int");
  }

  /** A type with the dimensions that follow its name. */
  Type type() {
    Type element = elementType();
    if (tokens.at("[")) {
      unit.dialect.require(Feature.GLSL_120_AND_ES, tokens.position(), "an array type");
    }
    return dimensions(element);
  }

  private Type elementType() {
    Token token = tokens.peek();
    if (!atType()) {
      throw tokens.expected("a type");
    }
    if (atUnsignedInt()) {
      unit.dialect.require(Feature.GPU_SHADER4, tokens.next().position(), "`unsigned int'");
      tokens.next();
      return Numeric.UINT;
    }
    tokens.next();
    if (token.is("struct")) {
      String name = tokens.at("{") ? "" : parser.declaredName().text();
      return unit.types.defineStruct(name, members(true), token.position());
    }
    Type type = unit.names.type(token.text());
    if (type == null) {
      type = Objects.requireNonNull(Keywords.type(token.text()));
      Feature feature = Keywords.feature(type, token.text());
      if (feature != Feature.BASE) {
        unit.dialect.require(feature, token.position(), token.describe());
      }
    }
    return type;
  }

  /** Wraps a type in the dimensions that come next, of which the first is the outermost. */
  Type dimensions(Type element) {
    Position at = tokens.position();
    if (!tokens.accept("[")) {
      return element;
    }
    int sequences = parser.expressions.sequences;
    int length =
        tokens.at("]")
            ? ArrayType.UNSIZED
            : unit.types.arrayLength(parser.expressions.constant(), at);
    if (parser.expressions.sequences != sequences && unit.version().atLeast(120, 0)) {
      unit.log.lenient(at, "an array's size cannot use the comma operator");
    }
    tokens.expect("]");
    tokens.enter();
    Type inner = dimensions(element);
    tokens.leave();
    return unit.types.arrayOf(inner, length, at);
  }

  /** The declarations between the braces of a structure or block. */
  List<Declarator> members(boolean ofStruct) {
    tokens.enter();
    tokens.expect("{");
    List<Declarator> members = new ArrayList<>();
    do {
      Qualifiers qualifiers = parser.qualifiers.parse();
      if (tokens.at("struct") && !(ofStruct && unit.version().number() == 110)) {
        unit.log.lenient(
            tokens.position(), "a structure cannot be defined inside another declaration");
      }
      Type type = type();
      do {
        Token name = parser.declaredName();
        members.add(new Declarator(qualifiers, dimensions(type), name.text(), name.position()));
      } while (tokens.accept(","));
      tokens.expect(";");
    } while (!tokens.accept("}"));
    tokens.leave();
    return members;
  }
}
