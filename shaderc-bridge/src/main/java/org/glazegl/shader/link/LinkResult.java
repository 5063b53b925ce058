package org.glazegl.shader.link;

import org.jspecify.annotations.Nullable;

/**
 * The outcome of linking.
 *
 * @param program null when linking failed
 * @param leniencyUsed whether the stages disagree in a way that a strict driver refuses
 */
public record LinkResult(@Nullable LinkedProgram program, String infoLog, boolean leniencyUsed) {}
