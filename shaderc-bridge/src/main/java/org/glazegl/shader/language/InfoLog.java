package org.glazegl.shader.language;

/** The messages of one compilation or link, in the form {@code 0:LINE(COLUMN): error: ...}. */
public final class InfoLog {
  /** Messages of each kind past this number are counted but not kept. */
  public static final int MAX_MESSAGES = 100;

  private final boolean strict;
  private final StringBuilder text = new StringBuilder();
  private int errors;
  private int warnings;
  private boolean leniencyUsed;

  /** With {@code strict}, what {@link #lenient} reports is an error. */
  public InfoLog(boolean strict) {
    this.strict = strict;
  }

  public void error(Position at, String message) {
    if (errors++ < MAX_MESSAGES) {
      append(at, "error: ", message);
    }
  }

  public void error(String message) {
    error(Position.NONE, message);
  }

  public void warning(Position at, String message) {
    if (warnings++ < MAX_MESSAGES) {
      append(at, "warning: ", message);
    }
  }

  /** Reports something that the specification refuses and lenient drivers accept. */
  public void lenient(Position at, String message) {
    if (strict) {
      error(at, message);
    } else {
      leniencyUsed = true;
      warning(at, message);
    }
  }

  public void lenient(String message) {
    lenient(Position.NONE, message);
  }

  public boolean strict() {
    return strict;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  public int errorCount() {
    return errors;
  }

  /** Whether something was accepted that a strict driver refuses. */
  public boolean leniencyUsed() {
    return leniencyUsed;
  }

  /** All messages, each ending in a newline. */
  public String text() {
    return text.toString();
  }

  private void append(Position at, String severity, String message) {
    if (at.line() != 0 || at.column() != 0) {
      text.append(at).append(": ");
    }
    text.append(severity).append(message).append('\n');
  }
}
