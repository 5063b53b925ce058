package org.glazegl.shader.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glazegl.shader.link.OpaqueValue;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.print.ShaderText;
import org.glazegl.shader.print.StagePrinter;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.FragmentOutput;
import org.glazegl.shader.variant.StateVariable;
import org.glazegl.shader.variant.VariantKey;

/**
 * Writes the fragment stage's outputs, after the steps that GL takes once the user's shader is
 * done: stippling, clamping, smoothing and the alpha test.
 */
final class FragmentOutputs {
  /** The comparisons from GL_LESS to GL_GEQUAL. */
  private static final List<String> ALPHA_OPERATORS = List.of("<", "==", "<=", ">", "!=", ">=");

  private static final int NEVER = 0;

  private record Color(int location, int index, Scalar scalar, String variable) {}

  private final StagePrinter printer;
  private final ShaderText text;
  private final long key;
  private final List<Color> colors = new ArrayList<>();

  FragmentOutputs(StagePrinter printer, long key) {
    this.printer = printer;
    text = printer.text;
    this.key = key;
  }

  List<FragmentOutput> declare() {
    for (Map.Entry<Variable, Integer> entry : printer.linked.slots().entrySet()) {
      gather(entry.getKey(), entry.getValue());
    }
    if (has(VariantKey.POLYGON_STIPPLE)) {
      String rows =
          printer.block.stateArray(
              StateVariable.POLYGON_STIPPLE, StateVariable.POLYGON_STIPPLE.length);
      text.after("uvec2 stipple = uvec2(gl_FragCoord.xy) & 31u;");
      text.after(
          "if (("
              + rows
              + "[stipple.y >> 2][stipple.y & 3u] & (0x80000000u >> stipple.x)) == 0u) discard;");
    }
    applyCoverage();
    if (has(VariantKey.ALPHA_TEST)) {
      testAlpha();
    }
    writeDepthAndMask();
    List<FragmentOutput> outputs = new ArrayList<>();
    for (Color color : colors) {
      String name = "out_color_" + outputs.size();
      text.declare(
          "layout(location = "
              + color.location
              + (color.index > 0 ? ", index = 1" : "")
              + ") out "
              + Numeric.of(color.scalar, 4)
              + " "
              + name);
      text.after(name + " = " + color.variable + ";");
      outputs.add(
          new FragmentOutput(color.location, color.index, OpaqueValue.numericType(color.scalar)));
    }
    return outputs;
  }

  private boolean has(long flag) {
    return (key & flag) != 0;
  }

  private void gather(Variable output, int location) {
    int elements = printer.code.usage().elements(output);
    int index = Math.max(output.layout.index, 0);
    Numeric type = (Numeric) output.type.withoutArrays();
    int count = Types.elementCount(output.type);
    for (int i = 0; i < count; i++) {
      boolean dropped = has(VariantKey.DUAL_SOURCE_BLEND) ? location + i > 0 : index > 0;
      int outer =
          output.type instanceof ArrayType array ? i / Types.elementCount(array.element()) : 0;
      if ((elements & (1 << outer)) == 0 || dropped) {
        continue;
      }
      String variable = text.names.unique("color");
      // Blending and alpha-to-coverage read all four components, even of a narrower output.
      String padding = ", 0".repeat(Math.max(3 - type.rows(), 0)) + (type.rows() < 4 ? ", 1" : "");
      Numeric full = Numeric.of(type.scalar(), 4);
      String value =
          full + "(" + text.global(output) + Types.subscripts(output.type, i) + padding + ")";
      boolean clamped = type.scalar() == Scalar.FLOAT && has(VariantKey.CLAMP_FRAGMENT_COLOR);
      text.after(
          full
              + " "
              + variable
              + " = "
              + (clamped ? "clamp(" + value + ", 0.0, 1.0)" : value)
              + ";");
      int copies = output.name.equals("gl_FragColor") ? VariantKey.drawBuffersOf(key) : 1;
      for (int copy = 0; copy < copies; copy++) {
        colors.add(new Color(location + i + copy, index, type.scalar(), variable));
      }
    }
  }

  private void applyCoverage() {
    if (has(VariantKey.POINTS) && has(VariantKey.SMOOTH_POINTS)) {
      String size = RasterInterface.POINT_SIZE;
      cover("0.5 * " + size + " - length(gl_PointCoord - 0.5) * (" + size + " + 1.0)");
    } else if (has(VariantKey.SMOOTH_LINES)) {
      cover(
          "0.5 * "
              + printer.block.state(StateVariable.LINE_WIDTH)
              + " - distance(gl_FragCoord.xy, "
              + RasterInterface.LINE_CENTER
              + ")");
    }
  }

  /** Fades alpha over the pixel that straddles an edge, given how far inside it the fragment is. */
  private void cover(String depthInside) {
    text.after("float coverage = min(" + depthInside + " + 0.5, 1.0);");
    text.after("if (coverage <= 0.0) discard;");
    Set<String> faded = new HashSet<>();
    for (Color color : colors) {
      if (color.scalar == Scalar.FLOAT && faded.add(color.variable)) {
        text.after(color.variable + ".a *= coverage;");
      }
    }
  }

  private void testAlpha() {
    int function = VariantKey.alphaFunctionOf(key);
    if (function == NEVER) {
      text.after("discard;");
      return;
    }
    for (Color color : colors) {
      if (color.location == 0 && color.index == 0 && color.scalar == Scalar.FLOAT) {
        String reference = printer.block.state(StateVariable.ALPHA_REFERENCE);
        text.after(
            "if (!("
                + color.variable
                + ".a "
                + ALPHA_OPERATORS.get(function - 1)
                + " "
                + reference
                + ")) discard;");
      }
    }
  }

  private void writeDepthAndMask() {
    Varying depth = printer.code.usedOutput("gl_FragDepth");
    if (depth != null) {
      StageLayout.Depth promise = printer.code.layout().depth;
      if (promise != null) {
        text.declare("layout(" + SystemValues.keyword(promise) + ") out float gl_FragDepth");
      }
      text.before(printer.nameOf(depth) + " = gl_FragCoord.z;");
      text.after("gl_FragDepth = clamp(" + printer.nameOf(depth) + ", 0.0, 1.0);");
    }
    Varying stencil = printer.code.usedOutput("gl_FragStencilRefARB");
    if (stencil != null) {
      text.requireExtension("GL_ARB_shader_stencil_export");
      text.after("gl_FragStencilRefARB = " + printer.nameOf(stencil) + ";");
    }
    Varying mask = printer.code.usedOutput("gl_SampleMask");
    if (mask != null && !has(VariantKey.SINGLE_SAMPLED)) {
      text.before(printer.nameOf(mask) + "[0] = -1;");
      text.after("gl_SampleMask[0] = " + printer.nameOf(mask) + "[0];");
    }
  }
}
