package org.glazegl.shader.tree;

import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Version;
import org.jspecify.annotations.Nullable;

/**
 * One checked shader.
 *
 * @param globals in order of declaration, with the built-in variables that the shader uses or
 *     redeclares. {@code gl_in} and {@code gl_out} are arrays of a {@link Block} named
 *     gl_PerVertex; all other built-ins are plain variables, even when a block redeclares them.
 *     Built-in constants are folded away.
 * @param functions in order of first declaration
 * @param perVertexInputs the members of a redeclared input block gl_PerVertex or gl_PerFragment
 * @param perVertexOutputs the members of a redeclared output block gl_PerVertex
 */
public record TranslationUnit(
    Stage stage,
    Version version,
    List<Variable> globals,
    List<Function> functions,
    StageLayout layout,
    @Nullable List<String> perVertexInputs,
    @Nullable List<String> perVertexOutputs) {}
