package org.glazegl.shader.link;

import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.reflect.Reflection;
import org.jspecify.annotations.Nullable;

/**
 * A program that linked. It never changes: uniform values live with whoever uses it.
 *
 * @param stages in pipeline order
 * @param initialUnits the first contents of the table that holds each sampler's and image's unit
 */
public record LinkedProgram(
    List<LinkedStage> stages, Reflection reflection, int[] initialUnits, boolean separable) {
  public @Nullable LinkedStage stage(Stage stage) {
    for (LinkedStage linked : stages) {
      if (linked.stage() == stage) {
        return linked;
      }
    }
    return null;
  }
}
