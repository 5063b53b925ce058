package org.glazegl.frontend.state.debug;

/** One debug message. The characters of its text are bytes. */
public record DebugMessage(int source, int type, int id, int severity, String text) {}
