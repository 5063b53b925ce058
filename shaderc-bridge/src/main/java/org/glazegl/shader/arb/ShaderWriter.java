package org.glazegl.shader.arb;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the GLSL of one program. */
final class ShaderWriter {
  private final Options options;
  private final Set<String> declarations = new LinkedHashSet<>();

  /** The type and name of each private uniform array, with the length that is needed so far. */
  private final Map<String, Integer> uniformArrays = new LinkedHashMap<>();

  /** For each built-in output that is written, the vec4 that stands for it until the end. */
  private final Map<String, String> results = new LinkedHashMap<>();

  private final Set<String> indexedArrays = new HashSet<>();
  private final StringBuilder functions = new StringBuilder();
  private final StringBuilder body = new StringBuilder();

  ShaderWriter(Options options) {
    this.options = options;
  }

  void declare(String declaration) {
    declarations.add(declaration);
  }

  void useUniformArray(String type, String name, int length) {
    String key = type + " " + name;
    uniformArrays.put(key, Math.max(length, uniformArrays.getOrDefault(key, 0)));
  }

  void statement(String statement) {
    body.append("  ").append(statement).append(";\n");
  }

  /** The variable to write in place of a built-in output. */
  String result(String builtIn) {
    String variable = results.get(builtIn);
    if (variable == null) {
      variable = "result" + results.size();
      results.put(builtIn, variable);
      statement("vec4 " + variable + " = vec4(0.0, 0.0, 0.0, 1.0)");
    }
    return variable;
  }

  /**
   * Defines the function that indexes a parameter array, and tells whether it is new. It has one
   * test for each run of constants or of consecutive env or local parameters, so the array is never
   * copied.
   */
  boolean defineIndexing(Register array) {
    if (!indexedArrays.add(array.glsl())) {
      return false;
    }
    List<Parameter> elements = array.elements();
    StringBuilder tests = new StringBuilder();
    int start = 0;
    for (int end = 1; end <= elements.size(); end++) {
      if (end == elements.size() || !elements.get(end - 1).continuesWith(elements.get(end))) {
        String value = indexRun(array.glsl() + "from" + start, elements.subList(start, end), start);
        tests.append("  if (i < ").append(end).append(") return ").append(value).append(";\n");
        start = end;
      }
    }
    functions
        .append("vec4 ")
        .append(array.glsl())
        .append("(int i) {\n  if (i < 0) return vec4(0.0);\n");
    functions.append(tests).append("  return vec4(0.0);\n}\n");
    return true;
  }

  private String indexRun(String name, List<Parameter> run, int start) {
    Parameter first = run.get(0);
    if (run.size() == 1) {
      return first.glsl();
    }
    if (!first.constant()) {
      return first.table() + "[i + " + (first.index() - start) + "]";
    }
    List<String> values = new ArrayList<>();
    for (Parameter parameter : run) {
      values.add(parameter.glsl());
    }
    declare("const vec4 " + name + "[] = vec4[](" + String.join(", ", values) + ");");
    return name + "[i - " + start + "]";
  }

  String finish() {
    if (options.positionInvariant) {
      statement("gl_Position = ftransform()");
    }
    for (Map.Entry<String, String> result : results.entrySet()) {
      store(result.getKey(), result.getValue());
    }
    StringBuilder text = new StringBuilder("#version 430 compatibility\n");
    if (options.originUpperLeft || options.pixelCenterInteger) {
      text.append(options.originUpperLeft ? "layout(origin_upper_left) " : "");
      text.append(options.pixelCenterInteger ? "layout(pixel_center_integer) " : "");
      text.append("in vec4 gl_FragCoord;\n");
    }
    for (Map.Entry<String, Integer> array : uniformArrays.entrySet()) {
      declare("uniform " + array.getKey() + "[" + array.getValue() + "];");
    }
    for (String declaration : declarations) {
      text.append(declaration).append('\n');
    }
    return text.append(Opcode.FUNCTIONS)
        .append(functions)
        .append("void main() {\n")
        .append(body)
        .append("}\n")
        .toString();
  }

  private void store(String builtIn, String variable) {
    if (!options.fog.isEmpty() && !builtIn.equals("gl_FragDepth")) {
      statement(
          variable
              + ".rgb = mix(gl_Fog.color.rgb, clamp("
              + variable
              + ".rgb, 0.0, 1.0), clamp("
              + fogFactor()
              + ", 0.0, 1.0))");
    }
    String components =
        switch (builtIn) {
          case "gl_FragDepth" -> ".z";
          case "gl_FogFragCoord", "gl_PointSize" -> ".x";
          default -> "";
        };
    statement(builtIn + " = " + variable + components);
  }

  private String fogFactor() {
    return switch (options.fog) {
      case "ARB_fog_exp" -> "exp(-gl_Fog.density * gl_FogFragCoord)";
      case "ARB_fog_exp2" ->
          "exp(-gl_Fog.density * gl_FogFragCoord * gl_Fog.density * gl_FogFragCoord)";
      default -> "(gl_Fog.end - gl_FogFragCoord) * gl_Fog.scale";
    };
  }
}
