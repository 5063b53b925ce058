package org.glazegl.shader.preprocess;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Dialect;
import org.glazegl.shader.language.Extension;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.SourceLimits;
import org.glazegl.shader.language.Version;
import org.jspecify.annotations.Nullable;

/** The macros of one shader, predefined ones included, and its budget of tokens. */
final class Macros {
  private final Map<String, Macro> defined = new HashMap<>();
  private final Dialect dialect;
  private final InfoLog log;
  private int tokensHandled;

  Macros(Dialect dialect, InfoLog log) {
    this.dialect = dialect;
    this.log = log;
  }

  /** Counts tokens that were read, copied or produced; this bounds both time and memory. */
  void spend(int tokens, Position at) {
    tokensHandled += tokens;
    if (tokensHandled > SourceLimits.MAX_TOKENS) {
      throw CompileError.limit(
          at, "the number of tokens, with macros expanded,", SourceLimits.MAX_TOKENS);
    }
  }

  @Nullable Macro find(String name) {
    return defined.get(name);
  }

  boolean isDefined(Token name) {
    return defined.containsKey(name.text()) || predefinedValue(name) != null;
  }

  @Nullable String predefinedValue(Token name) {
    String text = name.text();
    if (!text.startsWith("GL_") && !text.startsWith("__")) {
      return null;
    }
    Version version = dialect.version();
    return switch (text) {
      case "__LINE__" -> Integer.toString(name.position().line());
      case "__FILE__" -> Integer.toString(name.position().source());
      case "__VERSION__" -> Integer.toString(version.number());
      case "GL_ES" -> flag(version.es());
      case "GL_es_profile" -> flag(version.atLeast(0, 300));
      case "GL_core_profile" -> flag(version.atLeast(150, 0));
      case "GL_compatibility_profile" -> flag(version.atLeast(150, 0) && version.compatibility());
      case "GL_FRAGMENT_PRECISION_HIGH" -> flag(version.atLeast(130, 100));
      default -> {
        Extension extension = Extension.named(text);
        yield flag(extension != null && dialect.supports(extension));
      }
    };
  }

  private static @Nullable String flag(boolean set) {
    return set ? "1" : null;
  }

  /** Obeys a #define whose name is the first of {@code line}. */
  void define(List<Token> line) {
    Token name = line.get(0);
    checkName(name);
    Map<String, Integer> parameters = null;
    int bodyStart = 1;
    if (line.size() > 1 && line.get(1).is("(") && !line.get(1).spaceBefore()) {
      parameters = new HashMap<>();
      bodyStart = readParameters(line, parameters);
    }
    List<Token> body = line.subList(bodyStart, line.size());
    if (!body.isEmpty() && (body.get(0).is("##") || body.get(body.size() - 1).is("##"))) {
      throw CompileError.fatal(name.position(), "`##' cannot be at either end of a macro");
    }
    for (Token token : body) {
      if (token.is("#")) {
        log.lenient(token.position(), "GLSL has no `#' operator");
      }
    }
    Macro macro = new Macro(parameters, body);
    Macro previous = defined.put(name.text(), macro);
    if (previous != null && !previous.sameAs(macro)) {
      log.lenient(name.position(), "macro " + name.describe() + " is redefined differently");
    }
  }

  private static int readParameters(List<Token> line, Map<String, Integer> parameters) {
    if (line.size() > 2 && line.get(2).is(")")) {
      return 3;
    }
    for (int i = 2; i + 1 < line.size() && line.get(i).isIdentifier(); i += 2) {
      Token parameter = line.get(i);
      if (parameters.put(parameter.text(), parameters.size()) != null) {
        throw CompileError.fatal(
            parameter.position(), "macro parameter " + parameter.describe() + " is repeated");
      }
      if (line.get(i + 1).is(")")) {
        return i + 2;
      }
      if (!line.get(i + 1).is(",")) {
        break;
      }
    }
    throw CompileError.fatal(line.get(1).position(), "malformed list of macro parameters");
  }

  void undefine(Token name) {
    if (dialect.version().es() || !name.text().startsWith("GL_")) {
      checkName(name);
    }
    defined.remove(name.text());
  }

  private void checkName(Token name) {
    if (name.is("defined") || (name.text().startsWith("__") && predefinedValue(name) != null)) {
      log.error(name.position(), name.describe() + " cannot be defined or undefined");
    } else if (name.text().startsWith("GL_")) {
      log.lenient(name.position(), "macro names that start with `GL_' are reserved");
    } else if (name.text().contains("__")) {
      log.warning(name.position(), "macro names that contain `__' are reserved");
    }
  }
}
