/**
 * The GLSL compiler's entry point and its grammar: a recursive-descent parser that makes one pass
 * and leaves every rule beyond syntax to the {@code check} package.
 */
@NullMarked
package org.glazegl.shader.glsl;

import org.jspecify.annotations.NullMarked;
