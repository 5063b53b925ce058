package org.glazegl.shader.translate;

import java.util.HashMap;
import java.util.Map;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.print.ShaderText;
import org.glazegl.shader.print.StagePrinter;
import org.glazegl.shader.spirv.TranslationException;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.StateVariable;
import org.jspecify.annotations.Nullable;

/**
 * Connects two stages that both come before rasterisation. Only the position is a built-in between
 * them: point size, clip distances and the colours travel as ordinary values.
 */
final class GeometryInterface {
  private static final String POSITION = "gl_Position";

  private GeometryInterface() {}

  static void connect(StagePrinter producer, StagePrinter consumer) {
    declarePositionInput(consumer);
    if (producer.stage() == Stage.TESS_CONTROL) {
      connectControlStage(producer, consumer);
    } else {
      connectByCopy(producer, consumer);
    }
  }

  /**
   * Connects a vertex stage to an evaluation stage, through a control stage that changes nothing.
   */
  static void connectThrough(StagePrinter vertex, StagePrinter control, StagePrinter evaluation) {
    declarePositionInput(evaluation);
    declarePositionInput(control);
    ShaderText text = control.text;
    text.declare("out gl_PerVertex { vec4 gl_Position; } gl_out[]");
    text.before("gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;");
    int location = 0;
    for (Type type : connectByCopy(vertex, evaluation).locatedTypes()) {
      text.declare(
          "layout(location = " + location + ") in " + text.type(type) + " in_" + location + "[]");
      text.declare(
          "layout(location = " + location + ") out " + text.type(type) + " out_" + location + "[]");
      text.before("out_" + location + "[gl_InvocationID] = in_" + location + "[gl_InvocationID];");
      location += Types.locationCount(type);
    }
    text.before(
        "for (int i = 0; i < 4; i++) gl_TessLevelOuter[i] = "
            + control.block.state(StateVariable.PATCH_OUTER_LEVELS)
            + "[i];");
    text.before(
        "for (int i = 0; i < 2; i++) gl_TessLevelInner[i] = "
            + control.block.state(StateVariable.PATCH_INNER_LEVELS)
            + "[i];");
  }

  private static void declarePositionInput(StagePrinter consumer) {
    consumer.text.declare("in gl_PerVertex { vec4 gl_Position; } gl_in[]");
    Varying position = consumer.code.usedInput(POSITION);
    if (position != null) {
      consumer.expressions.bindToVertexArray(position.variable(), "gl_in");
    }
  }

  private static Connection connectByCopy(StagePrinter producer, StagePrinter consumer) {
    Connection connection = new Connection(producer, consumer);
    for (Varying input : consumer.code.inputs()) {
      Varying output =
          input.perVertex() && !input.name().equals(POSITION)
              ? sourceOf(input, producer, consumer)
              : null;
      if (output != null) {
        connection.add(output, input, "");
      }
    }
    producer.text.declare("out gl_PerVertex { invariant vec4 gl_Position; }");
    producer.text.after("gl_Position = " + positionOf(producer) + ";");
    connection.declare(1);
    return connection;
  }

  static String positionOf(StagePrinter producer) {
    Varying position = producer.code.usedOutput(POSITION);
    return position == null ? "vec4(0.0)" : producer.nameOf(position);
  }

  /** The output that feeds an input, if both stages use it. */
  static @Nullable Varying sourceOf(Varying input, StagePrinter producer, StagePrinter consumer) {
    Varying output =
        consumer.code.usage().uses(input.variable())
            ? input.sourceAmong(producer.code.outputs())
            : null;
    return output != null && producer.code.usage().uses(output.variable()) ? output : null;
  }

  /** A control stage's invocations read each other's outputs, so those cannot be private copies. */
  private static void connectControlStage(StagePrinter control, StagePrinter evaluation) {
    control.text.declare("out gl_PerVertex { vec4 gl_Position; } gl_out[]");
    Map<Variable, Integer> locations = new HashMap<>();
    int next = 0;
    for (Varying output : control.code.outputs()) {
      Variable variable = output.variable();
      if (output.name().equals(POSITION)) {
        control.expressions.bindToVertexArray(variable, "gl_out");
      } else if (control.code.usage().uses(variable) && !control.text.names.has(variable)) {
        control.text.declare(
            declaration(control, next, "out", output, control.text.names.of(variable)));
        locations.put(variable, next);
        next += Types.locationCount(output.type());
      }
    }
    int available = control.linked.limits().get(Limit.MAX_TESS_CONTROL_OUTPUT_COMPONENTS) / 4;
    if (next > available) {
      throw new TranslationException(
          "The tessellation control shader's per-vertex and per-patch outputs need "
              + next
              + " locations together, and the device has "
              + available
              + ".");
    }
    for (Varying input : evaluation.code.inputs()) {
      Varying output = sourceOf(input, control, evaluation);
      Integer location = output == null ? null : locations.get(output.variable());
      if (output == null || location == null || output.isPatch() != input.isPatch()) {
        continue;
      }
      if (Types.sameShape(output.type(), input.type())) {
        evaluation.text.declare(
            declaration(
                evaluation, location, "in", input, evaluation.text.names.of(input.variable())));
      } else if (input.isBuiltIn()
          && input.type() instanceof ArrayType read
          && output.type() instanceof ArrayType written) {
        evaluation.text.declare(declaration(evaluation, location, "in", output, "in_" + location));
        for (int i = 0; i < Math.min(read.length(), written.length()); i++) {
          Connection.assign(evaluation, input, "[" + i + "]", "in_" + location + "[v][" + i + "]");
        }
      }
    }
  }

  private static String declaration(
      StagePrinter printer, int location, String direction, Varying varying, String name) {
    return "layout(location = "
        + location
        + ") "
        + (varying.isPatch() ? "patch " : "")
        + direction
        + " "
        + printer.text.type(varying.type())
        + " "
        + name
        + (varying.perVertex() ? "[]" : "");
  }
}
