package org.glazegl.frontend.config;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Every setting, each read as {@code -Dglaze.name} or else as {@code GLAZE_NAME}. */
public final class Settings {
  private Settings() {}

  /** The least severe messages to print: error, warn, info, debug or off. */
  public static String log() {
    return text("LOG", "warn").toLowerCase(Locale.ROOT);
  }

  /** Part of the name, or the index, of the Vulkan device to use; empty to choose the best. */
  public static String device() {
    return text("DEVICE", "");
  }

  /** Whether to refuse what the specification refuses, rather than what other drivers refuse. */
  public static boolean strict() {
    return flag("STRICT");
  }

  /** The highest GL version to report, as 10 * major + minor. */
  public static int glVersion() {
    String value = text("GL_VERSION", "");
    if (value.isEmpty()) {
      return Integer.MAX_VALUE;
    }
    if (value.length() == 3 && value.charAt(1) == '.') {
      int major = Character.digit(value.charAt(0), 10);
      int minor = Character.digit(value.charAt(2), 10);
      if (major > 0 && minor >= 0) {
        return 10 * major + minor;
      }
    }
    return ignored("GL_VERSION", value, "a version such as 2.1", Integer.MAX_VALUE);
  }

  /** The year after which extensions are left out of GL_EXTENSIONS, for programs that overflow. */
  public static int extensionYear() {
    String value = text("EXTENSION_YEAR", "");
    try {
      return value.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(value);
    } catch (NumberFormatException e) {
      return ignored("EXTENSION_YEAR", value, "a year such as 2003", Integer.MAX_VALUE);
    }
  }

  /** Vulkan extensions and features, and GL extensions, to do without. */
  public static Set<String> disabled() {
    Set<String> names = new HashSet<>();
    for (String name : text("DISABLE", "").replace(' ', ',').split(",", -1)) {
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return names;
  }

  /** Whether to run under the Vulkan validation layer, with synchronization validation. */
  public static boolean validate() {
    return flag("VALIDATE");
  }

  /** The file to write the porting report to; empty for none. */
  public static String report() {
    return text("REPORT", "");
  }

  /** Whether to show the overlay of frame times and counters in every window. */
  public static boolean hud() {
    return flag("HUD");
  }

  /** The folder for compiled shaders and pipelines. */
  public static Path cacheDir() {
    String chosen = text("CACHE_DIR", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    String system = System.getProperty("os.name", "");
    String home = System.getProperty("user.home", "");
    if (!Path.of(home).isAbsolute()) {
      // Java says "?" for a user that the password file lacks.
      home =
          Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("java.io.tmpdir"));
    }
    if (system.startsWith("Mac")) {
      return Path.of(home, "Library", "Caches", "glaze");
    }
    String base = System.getenv(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    return base == null || !Path.of(base).isAbsolute()
        ? Path.of(home, ".cache", "glaze")
        : Path.of(base, "glaze");
  }

  /** The swap interval to use, given the one that the program asked for. */
  public static int swapInterval(int requested) {
    return text("VSYNC", "").isEmpty() ? requested : flag("VSYNC") ? 1 : 0;
  }

  private static boolean flag(String name) {
    String value = text(name, "0");
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "1", "true", "yes", "on" -> true;
      case "0", "false", "no", "off" -> false;
      default -> ignored(name, value, "1 or 0", 0) != 0;
    };
  }

  private static String text(String name, String otherwise) {
    String value = System.getProperty("glaze." + name.toLowerCase(Locale.ROOT));
    if (value == null) {
      value = System.getenv("GLAZE_" + name);
    }
    return value == null || value.isBlank() ? otherwise : value.strip();
  }

  private static int ignored(String name, String value, String expected, int otherwise) {
    LoggerFactory.getLogger(Settings.class)
        .warn("Ignoring GLAZE_{}={}: expected {}.", name, value, expected);
    return otherwise;
  }
}
