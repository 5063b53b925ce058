package org.glazegl.shader.preprocess;

import java.util.List;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.language.Dialect;
import org.glazegl.shader.language.Extension;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.language.Version;

/** Obeys #version and #extension, the directives that choose the language. */
final class LanguageDirectives {
  private static final List<Integer> LATER_VERSIONS = List.of(440, 450, 460);

  private final Dialect dialect;
  private final CompileOptions options;
  private final InfoLog log;

  LanguageDirectives(Dialect dialect, InfoLog log) {
    this.dialect = dialect;
    this.options = dialect.options();
    this.log = log;
  }

  /** Sets the version, and returns how many tokens of the line that took. */
  int version(List<Token> line, Position at) {
    int number = line.isEmpty() ? -1 : versionNumber(line.get(0).text());
    if (number < 0) {
      throw CompileError.fatal(at, "#version needs a version number");
    }
    String profile = line.size() > 1 ? line.get(1).text() : "";
    boolean es = number == 100 || profile.equals("es");
    boolean named = profile.equals("core") || profile.equals("compatibility");
    if (!isSupported(number, es)) {
      String refusal =
          Version.describe(number, es)
              + " is not supported; this context has "
              + Version.describe(options.maxVersion(), false);
      if (es || log.strict() || !LATER_VERSIONS.contains(number)) {
        throw CompileError.fatal(at, refusal);
      }
      // Shaders often name their author's latest version, and use nothing that it brought.
      log.lenient(at, refusal + ", and compiles the shader as that");
      number = options.maxVersion();
    }
    if (!profile.isEmpty() && (number == 100 || (!es && !named))) {
      log.lenient(at, "`" + profile + "' is not a profile of " + Version.describe(number, es));
    } else if (named && number < 150) {
      log.lenient(at, "profiles need GLSL 1.50");
    } else if (profile.equals("compatibility") && !options.compatibility()) {
      log.lenient(at, "this context does not have the compatibility profile");
    }
    boolean compatibility =
        number < 140
            || (number == 140 && options.compatibility())
            || profile.equals("compatibility");
    dialect.setVersion(new Version(number, es, compatibility && !es));
    return 2;
  }

  private static int versionNumber(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private boolean isSupported(int number, boolean es) {
    if (es) {
      return switch (number) {
        case 100 ->
            options.maxVersion() >= 410 || dialect.supports(Extension.ARB_ES2_COMPATIBILITY);
        case 300 ->
            options.maxVersion() >= 430 || dialect.supports(Extension.ARB_ES3_COMPATIBILITY);
        default -> false;
      };
    }
    return switch (number) {
      case 110, 120, 130, 140, 150, 330, 400, 410, 420, 430 -> number <= options.maxVersion();
      default -> false;
    };
  }

  /**
   * Changes an extension's behaviour, and returns how many tokens of the line that took.
   *
   * @param late whether the shader's declarations have begun
   */
  int extension(List<Token> line, Position at, boolean late) {
    if (line.size() < 3 || !line.get(0).isIdentifier() || !line.get(1).is(":")) {
      throw CompileError.fatal(at, "expected `#extension NAME : BEHAVIOUR'");
    }
    if (late) {
      log.lenient(at, "#extension must come before the shader's declarations");
    }
    String name = line.get(0).text();
    Token behaviour = line.get(2);
    boolean warn = behaviour.is("warn");
    boolean disable = behaviour.is("disable");
    if (!warn && !disable && !behaviour.is("enable") && !behaviour.is("require")) {
      log.error(at, behaviour.describe() + " is not one of require, enable, warn and disable");
    } else if (name.equals("all")) {
      if (!warn && !disable) {
        log.error(at, "`all' can only be set to warn or disable");
      }
      for (Extension extension : Extension.values()) {
        dialect.setExtension(extension, warn && dialect.supports(extension), warn);
      }
    } else {
      Extension extension = Extension.named(name);
      if (extension != null && dialect.supports(extension)) {
        dialect.setExtension(extension, !disable, warn);
      } else if (behaviour.is("require") && !options.extensions().contains(name)) {
        log.error(at, "extension `" + name + "' is not supported");
      } else {
        log.warning(at, "extension `" + name + "' is not supported in shaders");
      }
    }
    return 3;
  }
}
