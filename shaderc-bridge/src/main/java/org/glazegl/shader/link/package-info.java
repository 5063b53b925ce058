/**
 * Links compiled shaders into a program: matches the stages, assigns locations, lays out blocks,
 * holds the result to the limits and reflects it. Needs no device, and generates no code.
 */
@NullMarked
package org.glazegl.shader.link;

import org.jspecify.annotations.NullMarked;
