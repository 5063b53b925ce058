package org.glazegl.shader.glsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.glazegl.shader.Stage;
import org.glazegl.shader.check.Compilation;
import org.glazegl.shader.check.Qualifiers;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.preprocess.Token;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.SubroutineType;
import org.jspecify.annotations.Nullable;

/** Parses the qualifiers in front of a declaration, and checks their number and order. */
final class QualifierParser {
  /** The kinds of qualifier, in the order that GLSL demanded before 4.20. */
  private enum Kind {
    PRECISE,
    INVARIANT,
    INTERPOLATION,
    AUXILIARY,
    CONST,
    STORAGE,
    PRECISION
  }

  private final Parser parser;
  private final Tokens tokens;
  private final Compilation unit;

  QualifierParser(Parser parser, Tokens tokens, Compilation unit) {
    this.parser = parser;
    this.tokens = tokens;
    this.unit = unit;
  }

  boolean atQualifier() {
    String word = tokens.peek().text();
    Feature feature = Keywords.qualifier(word);
    if (feature == null || feature == Feature.BASE) {
      return feature != null;
    }
    Token second = tokens.peekSecond();
    if (parser.keywords.isUsersName(word)) {
      return second.isIdentifier() && unit.names.type(word) == null;
    }
    return !second.is("{");
  }

  Qualifiers parse() {
    Qualifiers qualifiers = new Qualifiers();
    Kind latest = null;
    int kindsSeen = 0;
    while (atQualifier()) {
      Token token = tokens.next();
      Position at = token.position();
      unit.dialect.require(
          Objects.requireNonNull(Keywords.qualifier(token.text())), at, token.describe());
      boolean ordered = true;
      if (token.is("layout")) {
        ordered =
            qualifiers.layout.isEmpty() && (latest == null || latest.compareTo(Kind.AUXILIARY) < 0);
        layout(qualifiers);
      } else if (token.is("subroutine")) {
        if (qualifiers.subroutine != null) {
          unit.log.error(at, "`subroutine' is repeated");
        }
        qualifiers.subroutine = subroutineTypes();
      } else if (token.is("out")
          && qualifiers.storage.equals("varying")
          && unit.stage == Stage.FRAGMENT) {
        unit.dialect.require(Feature.GPU_SHADER4, at, "`varying out'");
        qualifiers.storage = "out";
      } else {
        Kind kind = add(token, qualifiers);
        if (kind != null) {
          if ((kindsSeen & 1 << kind.ordinal()) != 0) {
            unit.log.error(at, token.describe() + " repeats or contradicts an earlier qualifier");
          }
          kindsSeen |= 1 << kind.ordinal();
          ordered =
              latest == null
                  || latest.compareTo(kind) <= 0
                  || (kind == Kind.INTERPOLATION
                      && latest == Kind.AUXILIARY
                      && unit.dialect.has(Feature.GPU_SHADER4));
          latest = kind;
        }
      }
      if (!ordered) {
        unit.dialect.require(Feature.PACK_420, at, "this order of qualifiers");
      }
    }
    return qualifiers;
  }

  /** Notes a keyword, and gives its kind; memory qualifiers have none, as they combine freely. */
  private static @Nullable Kind add(Token token, Qualifiers qualifiers) {
    for (Qualifier flag : Qualifier.values()) {
      if (token.is(flag.keyword())) {
        qualifiers.flags.add(flag);
        return switch (flag) {
          case PRECISE -> Kind.PRECISE;
          case INVARIANT -> Kind.INVARIANT;
          case SMOOTH, FLAT, NOPERSPECTIVE -> Kind.INTERPOLATION;
          case CENTROID, SAMPLE, PATCH -> Kind.AUXILIARY;
          case CONST -> Kind.CONST;
          case LOWP, MEDIUMP, HIGHP -> Kind.PRECISION;
          default -> null;
        };
      }
    }
    qualifiers.storage = token.text();
    return Kind.STORAGE;
  }

  private void layout(Qualifiers qualifiers) {
    tokens.expect("(");
    do {
      String name = tokens.identifier().text();
      name = unit.version().es() ? name : name.toLowerCase(Locale.ROOT);
      Position at = tokens.position();
      int value = tokens.accept("=") ? layoutValue() : Layout.UNSET;
      // Taken out first, so that the map keeps the order in which the last ones were written.
      Integer earlier = qualifiers.layout.remove(name);
      if (earlier != null && (earlier != value || isPrimitive(name)) && !placesCounters(name)) {
        unit.dialect.require(Feature.PACK_420, at, "repeating `" + name + "'");
      }
      qualifiers.layout.put(name, value);
    } while (tokens.accept(","));
    tokens.expect(")");
  }

  /** ARB_shader_atomic_counters lets the last of these win. */
  private boolean placesCounters(String name) {
    return (name.equals("binding") || name.equals("offset"))
        && unit.dialect.has(Feature.ATOMIC_COUNTERS);
  }

  private boolean isPrimitive(String name) {
    return unit.stage == Stage.GEOMETRY
        && (name.equals("points") || name.startsWith("line") || name.startsWith("triangle"));
  }

  private int layoutValue() {
    Position at = tokens.position();
    Token second = tokens.peekSecond();
    if (tokens.peek().kind() != Token.Kind.NUMBER || !(second.is(",") || second.is(")"))) {
      unit.log.lenient(at, "the value of a layout qualifier must be a plain integer");
    }
    Expression expression = parser.expressions.constant();
    int value = unit.conversions.constantInteger(expression, "a layout value", at).intAt(0);
    if (value < 0) {
      throw CompileError.at(at, "the value of a layout qualifier cannot be negative");
    }
    return value;
  }

  private List<SubroutineType> subroutineTypes() {
    List<SubroutineType> types = new ArrayList<>();
    if (tokens.accept("(")) {
      do {
        Token name = tokens.identifier();
        if (!(unit.names.type(name.text()) instanceof SubroutineType type)) {
          throw CompileError.at(name.position(), name.describe() + " is not a subroutine type");
        }
        types.add(type);
      } while (tokens.accept(","));
      tokens.expect(")");
    }
    return types;
  }
}
