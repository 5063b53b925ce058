package org.glazegl.shader.spirv;

/** Stages that linked could not be turned into SPIR-V. */
public final class TranslationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TranslationException(String message) {
    super(message);
  }
}
