package org.glazegl.shader.link;

import org.glazegl.shader.tree.Expression;

/**
 * One value that transform feedback records.
 *
 * @param value a part of an output, selected by constants
 * @param offset in bytes from the start of a vertex in the buffer
 */
public record Capture(Expression value, int buffer, int offset) {}
