/**
 * Checks ARB vertex and fragment programs and translates them to GLSL, which then takes the same
 * way as any other shader. It knows the stages and the limits, and nothing of the typed tree.
 */
@NullMarked
package org.glazegl.shader.arb;

import org.jspecify.annotations.NullMarked;
