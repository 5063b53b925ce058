package org.glazegl.frontend.context;

/** Watches what a program does with a context, on the context's thread. */
public interface CallObserver {
  /** The command in {@code errors.command} is about to run, or to be compiled into a list. */
  void calling();

  /** A frame is about to be presented. */
  void swapping();

  /** A shader was compiled or a program linked; {@code source} is empty for a program. */
  void built(String kind, int name, String source, String infoLog, boolean leniencyUsed);
}
