package org.glazegl.shader.arb;

import java.util.Objects;

/** Why an assembly program does not load. The message starts with the line and column. */
public final class AssemblyException extends Exception {
  private static final long serialVersionUID = 1;

  private final int offset;

  AssemblyException(int offset, String message) {
    super(message, null, false, false);
    this.offset = offset;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }

  /** The byte at which the error is; the length of the text for one about the whole program. */
  public int offset() {
    return offset;
  }
}
