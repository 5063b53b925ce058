/**
 * Shader, program and pipeline objects, the values of a linked program's uniforms, and which stages
 * a context has in use. It holds what the shader compiler produced, and never translates or draws.
 */
@NullMarked
package org.glazegl.frontend.state.program;

import org.jspecify.annotations.NullMarked;
