/**
 * Computes operators, constructors and built-in functions over constants. It trusts that types have
 * been checked, and gives some harmless value where GLSL leaves the result undefined.
 */
@NullMarked
package org.glazegl.shader.fold;

import org.jspecify.annotations.NullMarked;
