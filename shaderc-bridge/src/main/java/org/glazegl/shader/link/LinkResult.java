package org.glazegl.shader.link;

import org.jspecify.annotations.Nullable;

/**
 * The outcome of linking.
 *
 * @param program null when linking failed
 */
public record LinkResult(@Nullable LinkedProgram program, String infoLog) {}
