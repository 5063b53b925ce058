package org.glazegl.frontend.state.core;

/**
 * What kind of context this is.
 *
 * @param version 10 * major + minor
 * @param core whether the legacy features are gone, as in the core profile or when
 *     forward-compatible
 * @param resetNotification whether the program asked to hear of a lost device
 * @param strict whether to refuse all that the specification refuses, even where other drivers do
 *     not
 */
public record Profile(
    int version,
    boolean core,
    boolean forwardCompatible,
    boolean debug,
    boolean robust,
    boolean resetNotification,
    boolean strict) {}
