package org.glazegl.shader.translate;

import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.print.StagePrinter;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.variant.Binding;
import org.jspecify.annotations.Nullable;

/**
 * Declares a geometry stage's layout. Vulkan wants a size with every point, and lowerings add
 * outputs too, so a shader within GL's limit on its total output can be past the device's. Points
 * are then shared out: each invocation runs several times over, and emits one run of them each
 * time.
 */
final class GeometryLayout {
  private GeometryLayout() {}

  /**
   * Returns the test that each emission has to pass; null if all do.
   *
   * @param components of one vertex
   */
  static @Nullable String declare(StagePrinter stage, int components) {
    StageLayout layout = stage.code.layout();
    Limits limits = stage.linked.limits();
    int invocations = Math.max(layout.invocations, 1);
    int vertices = Math.max(layout.maxVertices, 1);
    int fitting = Math.max(limits.get(Limit.MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS) / components, 1);
    int shares = (vertices + fitting - 1) / fitting;
    String test = null;
    if (shares > 1
        && canRepeat(stage)
        && invocations * shares <= limits.get(Limit.MAX_GEOMETRY_SHADER_INVOCATIONS)) {
      Varying number = stage.code.usedInput("gl_InvocationID");
      if (number != null) {
        stage.text.names.bind(number.variable(), "(gl_InvocationID / " + shares + ")");
      }
      stage.text.declare("int points_emitted = 0");
      test = "points_emitted++ / " + fitting + " == gl_InvocationID % " + shares;
      invocations *= shares;
      vertices = fitting;
    }
    stage.text.declare(
        "layout("
            + SystemValues.keyword(layout.inputPrimitive)
            + ", invocations = "
            + invocations
            + ") in");
    stage.text.declare(
        "layout("
            + SystemValues.keyword(layout.outputPrimitive)
            + ", max_vertices = "
            + vertices
            + ") out");
    return test;
  }

  /** Strips cannot be cut just anywhere, and stores must not happen twice. */
  private static boolean canRepeat(StagePrinter stage) {
    for (Binding binding : stage.bindings) {
      if (binding.written()) {
        return false;
      }
    }
    return stage.code.layout().outputPrimitive == StageLayout.Primitive.POINTS;
  }
}
