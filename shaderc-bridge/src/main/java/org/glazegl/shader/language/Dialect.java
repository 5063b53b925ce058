package org.glazegl.shader.language;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The language of one shader: its version and the extensions that it has enabled so far. */
public final class Dialect {
  private final CompileOptions options;
  private final InfoLog log;
  private final Set<String> reported = new HashSet<>();
  private Version version;

  // Every driver has always had rectangle textures on without a directive.
  private long enabled = Extension.ARB_TEXTURE_RECTANGLE.bit();
  private long warned;

  public Dialect(CompileOptions options, InfoLog log) {
    this.options = options;
    this.log = log;
    this.version = new Version(options.internal() ? 430 : 110, false, true);
  }

  public CompileOptions options() {
    return options;
  }

  public Version version() {
    return version;
  }

  public void setVersion(Version declared) {
    version = declared;
    if (declared.es()) {
      enabled = 0;
    }
  }

  /** Whether the context offers the extension to this shader. */
  public boolean supports(Extension extension) {
    return options.internal()
        || (!version.es() && options.extensions().contains(extension.glName()));
  }

  /** Applies one #extension directive. */
  public void setExtension(Extension extension, boolean enable, boolean warn) {
    enabled = enable ? enabled | extension.bit() : enabled & ~extension.bit();
    warned = warn ? warned | extension.bit() : warned & ~extension.bit();
  }

  public boolean has(Feature feature) {
    return inVersion(feature) || (enabled & feature.extensionBits) != 0;
  }

  /** Whether {@link #require} would accept the feature, if only with a warning. */
  public boolean tolerates(Feature feature) {
    return has(feature) || (!log.strict() && (isTolerated(feature) || offered(feature) != null));
  }

  /**
   * Logs the use of a feature that this shader lacks: as a leniency if the context could have given
   * it, else as an error.
   *
   * @param what the subject of the message, such as "`switch'"
   */
  public void require(Feature feature, Position at, String what) {
    if (inVersion(feature) || (enabled & ~warned & feature.extensionBits) != 0) {
      return;
    }
    if (has(feature)) {
      log.warning(at, what + " comes from an extension whose behaviour is `warn'");
      return;
    }
    Extension extension = offered(feature);
    if (extension == null && !isTolerated(feature)) {
      log.error(at, what + needs(feature, null));
    } else if (reported.add(what)) {

      log.lenient(at, what + needs(feature, extension));
    }
  }

  private boolean isTolerated(Feature feature) {
    return feature.tolerated && !version.es();
  }

  private boolean inVersion(Feature feature) {
    if (options.internal() || version.atLeast(feature.desktop, feature.embedded)) {
      return true;
    }
    boolean compatibility =
        version.compatibility() || (enabled & Extension.ARB_COMPATIBILITY.bit()) != 0;
    if (feature == Feature.COMPATIBILITY) {
      return compatibility;
    }
    return (feature == Feature.DEPRECATED
            || (feature == Feature.DEPRECATED_DESKTOP && !version.es()))
        && (compatibility || !version.atLeast(420, 300));
  }

  private @Nullable Extension offered(Feature feature) {
    for (Extension extension : feature.extensions) {
      if (supports(extension)) {
        return extension;
      }
    }
    return null;
  }

  private String needs(Feature feature, @Nullable Extension extension) {
    int number = version.es() ? feature.embedded : feature.desktop;
    String remedy = number == 0 ? "" : Version.describe(number, version.es());
    if (extension != null) {
      remedy += (number == 0 ? "" : " or ") + "#extension " + extension.glName();
    } else if (number == 0 && isTolerated(feature)) {
      remedy = "the compatibility profile";
    }
    return remedy.isEmpty()
        ? " is not available in " + version
        : " needs " + remedy + ", but this shader is " + version;
  }
}
