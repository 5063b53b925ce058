/**
 * The fixed-function pipeline as shaders. State is packed into keys, each key becomes compatibility
 * GLSL once, and the built-in uniforms that any shader reads are filled from the state.
 */
@NullMarked
package org.glazegl.frontend.draw.fixed;

import org.jspecify.annotations.NullMarked;
