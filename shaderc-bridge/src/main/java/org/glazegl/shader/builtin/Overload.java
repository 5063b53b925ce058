package org.glazegl.shader.builtin;

import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.tree.Function;
import org.jspecify.annotations.Nullable;

/**
 * One signature of a built-in function.
 *
 * @param function its GLSL 4.50 name and its parameters, shared between compilations. A CONST
 *     parameter needs a constant expression; a COHERENT one stands for a place in memory.
 * @param onlyIn the one stage that has it, or null for all
 * @param widened whether the shader gets the float result of a comparison as a vec4
 */
public record Overload(
    Function function, Feature feature, @Nullable Stage onlyIn, boolean widened) {
  public boolean existsIn(Stage stage) {
    return onlyIn == null || onlyIn == stage;
  }
}
