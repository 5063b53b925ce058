package org.glazegl.frontend;

/**
 * The context that a program asks for.
 *
 * @param version the least version, as 10 * major + minor
 * @param core whether it asks for the core profile, which means nothing below 3.2
 */
public record ContextRequest(
    int version,
    boolean core,
    boolean forwardCompatible,
    boolean debug,
    boolean robust,
    boolean resetNotification) {
  /** What a program gets that gives no attributes. */
  public static final ContextRequest LEGACY =
      new ContextRequest(10, false, false, false, false, false);
}
