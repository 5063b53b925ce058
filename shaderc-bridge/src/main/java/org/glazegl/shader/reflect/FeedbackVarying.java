package org.glazegl.shader.reflect;

import org.glazegl.shader.tree.Numeric;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the list given to glTransformFeedbackVaryings.
 *
 * @param type null for gl_NextBuffer, whose size is 0, and for gl_SkipComponents
 * @param offset in bytes from the start of a vertex in its buffer
 */
public record FeedbackVarying(String name, @Nullable Numeric type, int size, int buffer, int offset)
    implements Resource {}
