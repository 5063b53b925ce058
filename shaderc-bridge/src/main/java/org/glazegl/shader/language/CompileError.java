package org.glazegl.shader.language;

/** Abandons the construct that is being compiled. It never leaves the compiler. */
public final class CompileError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Position position;
  private final String description;
  private final boolean fatal;

  private CompileError(Position position, String description, boolean fatal) {
    super(description, null, false, false);
    this.position = position;
    this.description = description;
    this.fatal = fatal;
  }

  /** An error after which compilation goes on with the next statement or declaration. */
  public static CompileError at(Position position, String description) {
    return new CompileError(position, description, false);
  }

  /** An error that ends compilation: bad syntax, or a limit. */
  public static CompileError fatal(Position position, String description) {
    return new CompileError(position, description, true);
  }

  /** The error for passing one of the {@link SourceLimits}. */
  public static CompileError limit(Position position, String what, int limit) {
    return fatal(position, what + " exceeds the limit of " + limit);
  }

  public boolean isFatal() {
    return fatal;
  }

  public void reportTo(InfoLog log) {
    log.error(position, description);
  }
}
