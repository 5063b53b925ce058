package org.glazegl.shader.tree;

import org.glazegl.shader.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of compiling one shader.
 *
 * @param unit the tree, or null when compilation failed
 * @param leniencyUsed whether the shader has something that a strict driver refuses
 */
public record CompiledShader(
    Stage stage, @Nullable TranslationUnit unit, String infoLog, boolean leniencyUsed) {
  public boolean succeeded() {
    return unit != null;
  }
}
