package org.glazegl.shader.translate;

import java.util.Locale;
import java.util.Objects;
import org.glazegl.shader.Stage;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.print.ShaderText;
import org.glazegl.shader.print.StagePrinter;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.variant.StateVariable;
import org.glazegl.shader.variant.VariantKey;
import org.jspecify.annotations.Nullable;

/** Declares a stage's layout, and binds the built-in variables that Vulkan itself provides. */
final class SystemValues {
  private static final String DRAW_PARAMETERS = "GL_ARB_shader_draw_parameters";

  private SystemValues() {}

  static void declare(StagePrinter printer, long key) {
    declareLayout(printer.stage(), printer.code.layout(), printer.text);
    for (Varying input : printer.code.inputs()) {
      if (input.isBuiltIn() && printer.code.usage().uses(input.variable())) {
        String value = valueOf(input.name(), printer, key);
        if (value != null) {
          printer.text.names.bind(input.variable(), value);
        }
      }
    }
    for (Varying output : printer.code.outputs()) {
      if (output.name().startsWith("gl_TessLevel")) {
        printer.text.names.bind(output.variable(), output.name());
      }
    }
  }

  private static @Nullable String valueOf(String name, StagePrinter printer, long key) {
    boolean singleSampled = (key & VariantKey.SINGLE_SAMPLED) != 0;
    return switch (name) {
      case "gl_VertexID" -> "gl_VertexIndex";
      case "gl_InstanceID" ->
          (key & VariantKey.LONE_INSTANCE) != 0
              ? printer.block.state(StateVariable.INSTANCE_ID)
              : drawParameter(printer, "(gl_InstanceIndex - gl_BaseInstanceARB)");
      case "gl_BaseInstanceARB" -> drawParameter(printer, name);
      case "gl_BaseVertexARB" ->
          drawParameter(
              printer, (key & VariantKey.INDEXED_DRAW) != 0 ? name : "(gl_BaseVertexARB * 0)");
      case "gl_DrawIDARB" ->
          drawParameter(
              printer, "(gl_DrawIDARB + " + printer.block.state(StateVariable.DRAW_ID) + ")");
      case "gl_FragCoord" -> fragmentCoordinate(printer);
      // Row 0 is the bottom row, so Vulkan's point coordinate has GL's lower-left origin.
      case "gl_PointCoord" -> pointCoordinate(key);
      // Vulkan goes on multisampling a target when GL_MULTISAMPLE is off.
      case "gl_SampleMaskIn" ->
          singleSampled ? "int[1](int(gl_SampleMaskIn[0] != 0))" : "int[1](gl_SampleMaskIn[0])";
      case "gl_SampleID" -> singleSampled ? "0" : name;
      case "gl_SamplePosition" -> singleSampled ? "vec2(0.5)" : name;
      case "gl_PrimitiveID",
          "gl_PrimitiveIDIn",
          "gl_InvocationID",
          "gl_PatchVerticesIn",
          "gl_TessCoord",
          "gl_TessLevelOuter",
          "gl_TessLevelInner",
          "gl_FrontFacing",
          "gl_NumWorkGroups",
          "gl_WorkGroupID",
          "gl_LocalInvocationID",
          "gl_GlobalInvocationID",
          "gl_LocalInvocationIndex" ->
          name;
      default -> null;
    };
  }

  static String pointCoordinate(long key) {
    return (key & VariantKey.POINT_ORIGIN_LOWER_LEFT) != 0
        ? "gl_PointCoord"
        : "vec2(gl_PointCoord.x, 1.0 - gl_PointCoord.y)";
  }

  private static String drawParameter(StagePrinter printer, String value) {
    printer.text.requireExtension(DRAW_PARAMETERS);
    return value;
  }

  private static String fragmentCoordinate(StagePrinter printer) {
    StageLayout layout = printer.code.layout();
    String value = "gl_FragCoord";
    if (layout.originUpperLeft) {
      value =
          "vec4(gl_FragCoord.x, "
              + printer.block.state(StateVariable.FRAMEBUFFER_HEIGHT)
              + " - gl_FragCoord.y, gl_FragCoord.zw)";
    }
    return layout.pixelCenterInteger ? "(" + value + " - vec4(0.5, 0.5, 0.0, 0.0))" : value;
  }

  private static void declareLayout(Stage stage, StageLayout layout, ShaderText text) {
    switch (stage) {
      case TESS_CONTROL -> text.declare("layout(vertices = " + layout.patchVertices + ") out");
      case TESS_EVALUATION ->
          text.declare(
              "layout("
                  + keyword(layout.inputPrimitive)
                  + (layout.spacing == null ? "" : ", " + keyword(layout.spacing))
                  + (layout.winding == null ? "" : ", " + keyword(layout.winding))
                  + (layout.pointMode ? ", point_mode" : "")
                  + ") in");
      case FRAGMENT -> {
        if (layout.earlyFragmentTests) {
          text.declare("layout(early_fragment_tests) in");
        }
      }
      case COMPUTE -> {
        int[] size = Objects.requireNonNull(layout.localSize);
        text.declare(
            "layout(local_size_x = "
                + size[0]
                + ", local_size_y = "
                + size[1]
                + ", local_size_z = "
                + size[2]
                + ") in");
      }
      // A geometry stage's layout has to wait for its outputs.
      case VERTEX, GEOMETRY -> {}
    }
  }

  static String keyword(@Nullable Enum<?> constant) {
    return Objects.requireNonNull(constant).name().toLowerCase(Locale.ROOT);
  }
}
