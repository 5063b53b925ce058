package org.glazegl.shader.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.print.ShaderText;
import org.glazegl.shader.print.StagePrinter;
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
  private static final String POSITIONS_IN = "in gl_PerVertex { vec4 gl_Position; } gl_in[]";
  private static final String POSITIONS_OUT = "out gl_PerVertex { vec4 gl_Position; } gl_out[]";

  private GeometryInterface() {}

  static void connect(StagePrinter producer, StagePrinter consumer) {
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
    ShaderText text = control.text;
    if (evaluation.code.usedInput(POSITION) != null) {
      text.declare(POSITIONS_IN);
      text.declare(POSITIONS_OUT);
      text.before("gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;");
    }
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

  /** Returns whether the stage reads positions. If not, GL promises their room to other inputs. */
  private static boolean declarePositionInput(StagePrinter consumer) {
    Varying position = consumer.code.usedInput(POSITION);
    if (position != null) {
      consumer.text.declare(POSITIONS_IN);
      consumer.expressions.bindToVertexArray(position.variable(), "gl_in");
    }
    return position != null;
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
    int positions = declarePositionInput(consumer) ? 1 : 0;
    if (positions > 0) {
      producer.text.declare("out gl_PerVertex { invariant vec4 gl_Position; }");
      producer.text.after("gl_Position = " + positionOf(producer) + ";");
    }
    connection.declare(positions, positions);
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
    if (declarePositionInput(evaluation) || control.code.usedOutput(POSITION) != null) {
      control.text.declare(POSITIONS_OUT);
    }
    List<Varying> located = new ArrayList<>();
    for (Varying output : control.code.outputs()) {
      Variable variable = output.variable();
      if (output.name().equals(POSITION)) {
        control.expressions.bindToVertexArray(variable, "gl_out");
      } else if (control.code.usage().uses(variable) && !control.text.names.has(variable)) {
        located.add(output);
      }
    }
    ControlLocations locations =
        new ControlLocations(
            located, control.linked.limits().get(Limit.MAX_TESS_CONTROL_OUTPUT_COMPONENTS) / 4);
    for (Varying output : located) {
      String layout = Objects.requireNonNull(locations.layoutOf(output));
      declare(control, layout, "out", output, control.text.names.of(output.variable()));
    }
    for (Varying input : evaluation.code.inputs()) {
      Varying output = sourceOf(input, control, evaluation);
      String layout = output == null ? null : locations.layoutOf(output);
      if (output == null || layout == null || output.isPatch() != input.isPatch()) {
        continue;
      }
      if (Types.sameShape(output.type(), input.type())) {
        declare(evaluation, layout, "in", input, evaluation.text.names.of(input.variable()));
      } else if (input.isBuiltIn()
          && input.type() instanceof ArrayType read
          && output.type() instanceof ArrayType written) {
        String name = evaluation.text.names.unique("written");
        declare(evaluation, layout, "in", output, name);
        for (int i = 0; i < Math.min(read.length(), written.length()); i++) {
          Connection.assign(evaluation, input, "[" + i + "]", name + "[v][" + i + "]");
        }
      }
    }
  }

  private static void declare(
      StagePrinter printer, String layout, String direction, Varying varying, String name) {
    printer.text.declare(
        layout
            + (varying.isPatch() ? " patch " : " ")
            + direction
            + " "
            + printer.text.type(varying.type())
            + " "
            + name
            + (varying.perVertex() ? "[]" : ""));
  }
}
