/**
 * The built-in functions, variables and constants of GLSL, with the versions and extensions that
 * have them. Each table is a switch on the name, so a shader pays only for the names that it uses.
 */
@NullMarked
package org.glazegl.shader.builtin;

import org.jspecify.annotations.NullMarked;
