package org.glazegl.dropin.log;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;

/** Prints each message as {@code Glaze warning: text}, so that it stands out in a game's output. */
final class StandardErrorLogger extends LegacyAbstractLogger {
  private static final long serialVersionUID = 1;

  private final int threshold;

  private StandardErrorLogger(int threshold) {
    this.threshold = threshold;
    name = "Glaze";
  }

  static StandardErrorLogger at(String setting) {
    if (setting.equals("off")) {
      return new StandardErrorLogger(Integer.MAX_VALUE);
    }
    for (Level level : Level.values()) {
      if (level.name().equalsIgnoreCase(setting)) {
        return new StandardErrorLogger(level.toInt());
      }
    }
    StandardErrorLogger logger = new StandardErrorLogger(Level.WARN.toInt());
    logger.warn("Ignoring GLAZE_LOG={}: expected off, error, warn, info or debug.", setting);
    return logger;
  }

  @Override
  public boolean isTraceEnabled() {
    return prints(Level.TRACE);
  }

  @Override
  public boolean isDebugEnabled() {
    return prints(Level.DEBUG);
  }

  @Override
  public boolean isInfoEnabled() {
    return prints(Level.INFO);
  }

  @Override
  public boolean isWarnEnabled() {
    return prints(Level.WARN);
  }

  @Override
  public boolean isErrorEnabled() {
    return prints(Level.ERROR);
  }

  private boolean prints(Level level) {
    return level.toInt() >= threshold;
  }

  @Override
  protected @Nullable String getFullyQualifiedCallerName() {
    return null;
  }

  @Override
  protected void handleNormalizedLoggingCall(
      Level level,
      @Nullable Marker marker,
      String pattern,
      Object @Nullable [] arguments,
      @Nullable Throwable cause) {
    String label = level == Level.WARN ? "warning" : level.name().toLowerCase(Locale.ROOT);
    System.err.println(
        "Glaze " + label + ": " + MessageFormatter.basicArrayFormat(pattern, arguments));
    if (cause != null) {
      cause.printStackTrace(System.err);
    }
  }
}
