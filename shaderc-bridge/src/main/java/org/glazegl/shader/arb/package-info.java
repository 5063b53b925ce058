/**
 * Checks ARB vertex and fragment programs and translates them to GLSL, which then takes the same
 * way as any other shader. It hands that text to the compiler and the linker, and never looks at
 * their tree.
 */
@NullMarked
package org.glazegl.shader.arb;

import org.jspecify.annotations.NullMarked;
