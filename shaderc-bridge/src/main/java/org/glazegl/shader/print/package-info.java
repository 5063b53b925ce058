/**
 * Prints a merged stage as Vulkan GLSL 4.50: names, types, code, uniforms and textures. It lowers
 * what Vulkan's dialect lacks within a stage, and leaves the stage's inputs and outputs to the
 * translator.
 */
@NullMarked
package org.glazegl.shader.print;

import org.jspecify.annotations.NullMarked;
