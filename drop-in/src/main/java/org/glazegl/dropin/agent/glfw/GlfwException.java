package org.glazegl.dropin.agent.glfw;

/** A failure that the game is to see as a GLFW error. */
final class GlfwException extends Exception {
  private static final long serialVersionUID = 1;

  final int code;
  final String description;

  GlfwException(int code, String description) {
    super(description);
    this.code = code;
    this.description = description;
  }
}
