package org.glazegl.shader.translate;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.merge.StageCode;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.print.DefaultBlock;
import org.glazegl.shader.print.StagePrinter;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.ReportedVertex;
import org.glazegl.shader.variant.StateVariable;
import org.glazegl.shader.variant.VariantKey;
import org.jspecify.annotations.Nullable;

/**
 * Connects the last stage before rasterisation to the fragment stage, and does what GL does between
 * them: colour clamping and selection, clipping, point size, point sprites and smoothing.
 */
final class RasterInterface {
  /** The fragment stage's names for the values that smoothing needs. */
  static final String POINT_SIZE = "point_size";

  static final String LINE_CENTER = "line_center";

  private final StagePrinter producer;
  private final StagePrinter fragment;
  private final long key;
  private final Connection connection;
  private final StringBuilder perVertexMembers = new StringBuilder("invariant vec4 gl_Position; ");
  private int builtInLocations = 1;
  private int builtInComponents = 4;

  /** By plane, for those that clip. */
  private final @Nullable String[] clipDistances =
      new String[Long.bitCount(VariantKey.CLIP_PLANES)];

  /** Fragment statements that need the inputs to have been copied. */
  private final List<String> afterInputs = new ArrayList<>();

  RasterInterface(StagePrinter producer, StagePrinter fragment, long key) {
    this.producer = producer;
    this.fragment = fragment;
    this.key = key;
    connection = new Connection(producer, fragment);
  }

  void connect() {
    if (has(VariantKey.CLAMP_VERTEX_COLOR)) {
      clampColors();
    }
    String clamping = producer.text.takeEpilogue();
    writePosition();
    writePointSize();
    writeClipDistances();
    writeCullDistances();
    writePrimitiveValues();
    if (has(VariantKey.HIDDEN_EDGES) && producer.stage() == Stage.VERTEX) {
      hideEdges();
    }
    if (has(VariantKey.PAGED_TEXTURE)) {
      connection.add(
          producer.block.state(StateVariable.TEXTURE_LAYER),
          generatedInput(fragment, DefaultBlock.TEXTURE_LAYER, Numeric.FLOAT),
          "flat ");
    }
    if (has(VariantKey.BATCHED_FRAGMENT_UNIFORMS)) {
      afterInputs.addAll(CarriedUniforms.connect(producer, fragment, connection));
    }
    producer.text.declare("out gl_PerVertex { " + perVertexMembers + "}");
    for (Varying input : fragment.code.inputs()) {
      if (fragment.code.usage().uses(input.variable())
          && !fragment.text.names.has(input.variable())) {
        feed(input);
      }
    }
    FeedbackOutputs feedback = new FeedbackOutputs(producer, has(VariantKey.TRANSFORM_FEEDBACK));
    if (has(VariantKey.REPORTED_VERTICES)) {
      report(feedback);
    }
    feedback.declare(connection.declare(builtInLocations + feedback.locationCount(), 0));
    for (String statement : afterInputs) {
      fragment.text.before(statement);
    }
    finishVertex(clamping, producer.text.takeEpilogue(), feedback);
  }

  private void report(FeedbackOutputs feedback) {
    feedback.report(ReportedVertex.POSITION, GeometryInterface.positionOf(producer), Numeric.VEC4);
    feedback.report(ReportedVertex.COLOR, written("gl_FrontColor"), Numeric.VEC4);
    feedback.report(ReportedVertex.BACK_COLOR, written("gl_BackColor"), Numeric.VEC4);
    feedback.report(
        ReportedVertex.SECONDARY_COLOR, written("gl_FrontSecondaryColor"), Numeric.VEC4);
    for (int plane = 0; plane < clipDistances.length; plane++) {
      feedback.report(ReportedVertex.CLIP_DISTANCES + plane, clipDistances[plane], Numeric.FLOAT);
    }
    feedback.report(ReportedVertex.FOG, written("gl_FogFragCoord"), Numeric.FLOAT);
    feedback.report(ReportedVertex.EDGE_FLAG, "1.0", Numeric.FLOAT);
    Varying coordinates = producer.code.usedOutput("gl_TexCoord");
    if (coordinates != null) {
      feedback.report(ReportedVertex.TEX_COORDS, producer.nameOf(coordinates), coordinates.type());
    }
  }

  private void reserveBuiltIn(int components) {
    builtInLocations += (components + 3) / 4;
    builtInComponents += components;
  }

  private boolean has(long flag) {
    return (key & flag) != 0;
  }

  private @Nullable String written(String name) {
    Varying output = producer.code.usedOutput(name);
    return output == null ? null : producer.nameOf(output);
  }

  private void clampColors() {
    for (String name : StageCode.COLOR_OUTPUTS) {
      String color = written(name);
      if (color != null) {
        producer.text.after(color + " = clamp(" + color + ", 0.0, 1.0);");
      }
    }
  }

  private void writePosition() {
    String position = GeometryInterface.positionOf(producer);
    producer.text.after("gl_Position = " + position + ";");
    if (has(VariantKey.REMAP_DEPTH)) {
      producer.text.after("gl_Position.z = 0.5 * (" + position + ".z + " + position + ".w);");
    }
    if (has(VariantKey.SMOOTH_LINES)) {
      // Interpolated along the line, the vertices' window position is the nearest point of its
      // axis.
      String viewport = producer.block.state(StateVariable.VIEWPORT);
      String window =
          "("
              + viewport
              + ".xy + "
              + viewport
              + ".zw * (0.5 * "
              + position
              + ".xy / "
              + position
              + ".w + 0.5))";
      connection.add(window, generatedInput(fragment, LINE_CENTER, Numeric.VEC2), "noperspective ");
    }
  }

  private void writePointSize() {
    if (!has(VariantKey.POINTS)) {
      return;
    }
    String own = has(VariantKey.PROGRAM_POINT_SIZE) ? written("gl_PointSize") : null;
    String range = producer.block.state(StateVariable.POINT_SIZE_RANGE);
    String size =
        "clamp("
            + (own != null ? own : producer.block.state(StateVariable.POINT_SIZE))
            + ", "
            + range
            + ".x, "
            + range
            + ".y)";
    perVertexMembers.append("float gl_PointSize; ");
    reserveBuiltIn(1);
    // A smooth point is drawn a pixel larger, to hold the fragments that it only partly covers.
    producer.text.after(
        "gl_PointSize = " + size + (has(VariantKey.SMOOTH_POINTS) ? " + 1.0;" : ";"));
    if (has(VariantKey.SMOOTH_POINTS)) {
      connection.add(size, generatedInput(fragment, POINT_SIZE, Numeric.FLOAT), "flat ");
    }
  }

  /** Vulkan clips by every distance that is declared, so only the enabled ones are. */
  private void writeClipDistances() {
    Varying distances = producer.code.usedOutput("gl_ClipDistance");
    String clipVertex = written("gl_ClipVertex");
    int version = producer.code.version().number();
    if (clipVertex == null && version >= 130 && version <= 150) {
      // These versions say what stands in. The others clip as fixed function would.
      clipVertex = GeometryInterface.positionOf(producer);
    }
    int count = 0;
    for (int plane = 0; plane < Long.bitCount(VariantKey.CLIP_PLANES); plane++) {
      if (!has(1L << plane) || (distances != null && plane >= distances.type().components())) {
        continue;
      }
      String distance;
      if (distances != null) {
        distance = producer.nameOf(distances) + "[" + plane + "]";
      } else if (clipVertex != null) {
        distance =
            "dot("
                + clipVertex
                + ", "
                + producer.block.state(StateVariable.CLIP_PLANE, plane)
                + ")";
      } else {
        distance =
            "dot("
                + GeometryInterface.positionOf(producer)
                + ", "
                + producer.block.state(StateVariable.CLIP_PLANE_IN_CLIP_SPACE, plane)
                + ")";
      }
      clipDistances[plane] = distance;
      producer.text.after("gl_ClipDistance[" + count++ + "] = " + distance + ";");
    }
    if (count > 0) {
      perVertexMembers.append("float gl_ClipDistance[").append(count).append("]; ");
      reserveBuiltIn(count);
    }
  }

  private void writeCullDistances() {
    Varying distances = producer.code.usedOutput("gl_CullDistance");
    int count = distances == null ? 0 : distances.type().components();
    for (int i = 0; distances != null && i < count; i++) {
      producer.text.after(
          "gl_CullDistance[" + i + "] = " + producer.nameOf(distances) + "[" + i + "];");
    }
    if (count > 0) {
      perVertexMembers.append("float gl_CullDistance[").append(count).append("]; ");
      reserveBuiltIn(count);
    }
  }

  private void writePrimitiveValues() {
    for (String name : List.of("gl_PrimitiveID", "gl_Layer", "gl_ViewportIndex")) {
      String value = name.equals("gl_Layer") && has(VariantKey.SINGLE_LAYER) ? null : written(name);
      if (value != null) {
        if (producer.stage() != Stage.GEOMETRY) {
          producer.text.requireExtension("GL_ARB_shader_viewport_layer_array");
        }
        producer.text.after(name + " = " + value + ";");
        builtInComponents++;
      } else if (name.equals("gl_PrimitiveID")
          && producer.stage() == Stage.GEOMETRY
          && fragment.code.usedInput(name) != null) {
        // Vulkan requires a geometry stage to write the number if the fragment stage reads it.
        producer.text.after("gl_PrimitiveID = gl_PrimitiveIDIn;");
        builtInComponents++;
      }
    }
  }

  private void hideEdges() {
    connection.add(
        VertexFetch.EDGE_FLAGS, generatedInput(fragment, "edge_flags", Numeric.VEC3), "");
    fragment.text.after("if (any(equal(edge_flags, vec3(0.0)))) discard;");
  }

  private void feed(Varying input) {
    switch (input.name()) {
      case "gl_Color" -> feedColor(input, "gl_FrontColor", "gl_BackColor");
      case "gl_SecondaryColor" ->
          feedColor(input, "gl_FrontSecondaryColor", "gl_BackSecondaryColor");
      case "gl_TexCoord" -> feedTextureCoordinates(input);
      default -> feedFromNamesake(input);
    }
  }

  private void feedFromNamesake(Varying input) {
    Varying output = GeometryInterface.sourceOf(input, producer, fragment);
    if (output != null && output.variable().layout.stream == 0) {
      connection.add(output, input, interpolationOf(input.variable(), false));
    }
  }

  private void feedColor(Varying input, String frontName, String backName) {
    String interpolation = interpolationOf(input.variable(), has(VariantKey.FLAT_SHADING));
    String front = written(frontName);
    String back = has(VariantKey.TWO_SIDED_COLOR) ? written(backName) : null;
    if (back != null) {
      String name = fragment.nameOf(input);
      String backInput = fragment.text.names.unique("back_color");
      connection.add(back, generatedInput(fragment, backInput, Numeric.VEC4), interpolation);
      afterInputs.add("if (!gl_FrontFacing) " + name + " = " + backInput + ";");
    }
    if (front != null) {
      connection.add(front, input, interpolation);
    }
  }

  private void feedTextureCoordinates(Varying input) {
    String name = fragment.nameOf(input);
    int replaced =
        has(VariantKey.POINTS)
            ? VariantKey.coordReplaceOf(key) & fragment.code.usage().elements(input.variable())
            : 0;
    for (int i = 0; i < ((ArrayType) input.type()).length(); i++) {
      // A set that nothing writes still has to survive a projective lookup.
      fragment.text.before(name + "[" + i + "].w = 1.0;");
      if ((replaced & (1 << i)) != 0) {
        afterInputs.add(
            name + "[" + i + "] = vec4(" + SystemValues.pointCoordinate(key) + ", 0.0, 1.0);");
      }
    }
    feedFromNamesake(input);
  }

  /** A private variable of the fragment stage that the user's code does not know. */
  static Varying generatedInput(StagePrinter fragment, String name, Numeric type) {
    Variable variable = new Variable(name, type, Storage.IN);
    fragment.text.names.bind(variable, name);
    fragment.text.declare(type + " " + name);
    return new Varying(variable, name, false, null);
  }

  private static String interpolationOf(Variable input, boolean flatByDefault) {
    Type type = input.type;
    boolean explicit = input.has(Qualifier.SMOOTH) || input.has(Qualifier.NOPERSPECTIVE);
    boolean flat =
        input.has(Qualifier.FLAT)
            || (flatByDefault && !explicit)
            || type.contains(Scalar.INT)
            || type.contains(Scalar.UINT)
            || type.contains(Scalar.DOUBLE);
    return (flat ? "flat " : input.has(Qualifier.NOPERSPECTIVE) ? "noperspective " : "")
        + (input.has(Qualifier.SAMPLE)
            ? "sample "
            : input.has(Qualifier.CENTROID) ? "centroid " : "");
  }

  /** A geometry stage writes its outputs at each emission, and the other stages at the end. */
  private void finishVertex(String clamping, String rasterized, FeedbackOutputs feedback) {
    if (producer.stage() != Stage.GEOMETRY) {
      producer.text.after((clamping + rasterized + feedback.statements(0)).strip());
      return;
    }
    int components = builtInComponents + feedback.componentCount();
    for (Type type : connection.locatedTypes()) {
      components += Types.wordCount(type);
    }
    String test = GeometryLayout.declare(producer, components);
    boolean streams = producer.code.usage().usesOtherStreams();
    int count = streams ? producer.linked.limits().get(Limit.MAX_VERTEX_STREAMS) : 1;
    for (int stream = 0; stream < count; stream++) {
      String emit =
          stream == 0 ? rasterized + "  EmitVertex();\n" : "  EmitStreamVertex(" + stream + ");\n";
      String body = clamping + feedback.statements(stream) + emit;
      producer.expressions.setEmitter(
          stream, test == null ? body : "  if (" + test + ") {\n" + body + "  }\n");
    }
  }
}
