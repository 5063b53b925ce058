/**
 * The commands for GLSL shaders, programs and pipelines: building them, setting their uniforms and
 * asking about their resources. Compiling and linking themselves are the shader compiler's.
 */
@NullMarked
package org.glazegl.frontend.api.program;

import org.jspecify.annotations.NullMarked;
