package org.glazegl.shader.arb;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;

/** Parses what a program parameter can be bound to: constants, program parameters and GL state. */
final class ParameterBindings {
  private final Cursor in;
  private final Limits limits;
  private final ShaderWriter out;

  ParameterBindings(Cursor in, Limits limits, ShaderWriter out) {
    this.in = in;
    this.limits = limits;
    this.out = out;
  }

  boolean atBinding() {
    return in.atNumber() || List.of("state", "program", "{").contains(in.peek());
  }

  /** One binding, which may stand for {@code several} vectors inside an array's list. */
  List<Parameter> parse(boolean several) throws AssemblyException {
    if (in.accept("program")) {
      return programParameters(several);
    }
    if (!in.accept("state")) {
      return List.of(constant());
    }
    return in.acceptField("matrix").isEmpty() ? List.of(Parameter.state(state())) : matrix(several);
  }

  private Parameter constant() throws AssemblyException {
    if (!in.accept("{")) {
      float value = in.signedNumber();
      return Parameter.constant(value, value, value, value);
    }
    float[] values = {0, 0, 0, 1};
    int count = 0;
    do {
      values[count++] = in.signedNumber();
    } while (count < values.length && in.accept(","));
    in.expect("}");
    return Parameter.constant(values[0], values[1], values[2], values[3]);
  }

  private List<Parameter> programParameters(boolean several) throws AssemblyException {
    boolean env = in.field("env", "local").equals("env");
    String table =
        (in.isVertex() ? "gl_GlazeVertex" : "gl_GlazeFragment") + (env ? "Env" : "Local");
    int[] range =
        range(env ? AssemblyResource.ENV_PARAMETERS : AssemblyResource.LOCAL_PARAMETERS, several);
    out.useUniformArray("vec4", table, range[1] + 1);
    List<Parameter> parameters = new ArrayList<>();
    for (int i = range[0]; i <= range[1]; i++) {
      parameters.add(Parameter.element(table, i));
    }
    return parameters;
  }

  /** {@code [a]} or {@code [a..b]}, as its first and last index. */
  private int[] range(int bound, boolean several) throws AssemblyException {
    in.expect("[");
    int first = in.integer(0, bound);
    int last = several && in.accept("..") ? in.integer(first, bound) : first;
    in.expect("]");
    return new int[] {first, last};
  }

  private List<Parameter> matrix(boolean several) throws AssemblyException {
    String which = in.field("modelview", "projection", "mvp", "texture", "program");
    int index =
        switch (which) {
          case "modelview" -> in.optionalIndex(1);
          case "texture" -> in.optionalIndex(limits.get(Limit.MAX_TEXTURE_COORDS));
          case "program" -> in.index(AssemblyResource.PROGRAM_MATRICES);
          default -> 0;
        };
    // Programs ask for rows, and GLSL indexes columns: those of the transpose.
    String form =
        switch (in.acceptField("inverse", "transpose", "invtrans")) {
          case "inverse" -> "InverseTranspose";
          case "transpose" -> "";
          case "invtrans" -> "Inverse";
          default -> "Transpose";
        };
    String matrix =
        switch (which) {
          case "modelview" -> "gl_ModelViewMatrix" + form;
          case "projection" -> "gl_ProjectionMatrix" + form;
          case "mvp" -> "gl_ModelViewProjectionMatrix" + form;
          case "texture" -> "gl_TextureMatrix" + form + "[" + index + "]";
          default -> {
            out.useUniformArray("mat4", "gl_GlazeProgramMatrix" + form, index + 1);
            yield "gl_GlazeProgramMatrix" + form + "[" + index + "]";
          }
        };
    boolean whole = (several ? in.acceptField("row") : in.field("row")).isEmpty();
    int[] rows = whole ? new int[] {0, 3} : range(4, several);
    List<Parameter> parameters = new ArrayList<>();
    for (int row = rows[0]; row <= rows[1]; row++) {
      parameters.add(Parameter.state(matrix + "[" + row + "]"));
    }
    return parameters;
  }

  private String state() throws AssemblyException {
    String group =
        in.isVertex()
            ? in.field(
                "material",
                "light",
                "lightmodel",
                "lightprod",
                "fog",
                "texgen",
                "clip",
                "point",
                "matrix")
            : in.field(
                "material", "light", "lightmodel", "lightprod", "fog", "texenv", "depth", "matrix");
    return switch (group) {
      case "material" -> material();
      case "light" -> light();
      case "lightmodel" ->
          in.acceptField("ambient").isEmpty()
              ? only("scenecolor", face() + "LightModelProduct.sceneColor")
              : "gl_LightModel.ambient";
      case "lightprod" -> lightProduct();
      case "fog" ->
          in.field("color", "params").equals("color")
              ? "gl_Fog.color"
              : "vec4(gl_Fog.density, gl_Fog.start, gl_Fog.end, gl_Fog.scale)";
      case "texgen" -> texturePlane();
      case "clip" ->
          only("plane", "gl_ClipPlane[" + in.index(limits.get(Limit.MAX_CLIP_DISTANCES)) + "]");
      case "point" ->
          in.field("size", "attenuation").equals("size")
              ? "vec4(gl_Point.size, gl_Point.sizeMin, gl_Point.sizeMax, gl_Point.fadeThresholdSize)"
              : "vec4(gl_Point.distanceConstantAttenuation, gl_Point.distanceLinearAttenuation,"
                  + " gl_Point.distanceQuadraticAttenuation, 1.0)";
      case "texenv" ->
          only(
              "color",
              "gl_TextureEnvColor[" + in.optionalIndex(limits.get(Limit.MAX_TEXTURE_UNITS)) + "]");
      default ->
          only("range", "vec4(gl_DepthRange.near, gl_DepthRange.far, gl_DepthRange.diff, 1.0)");
    };
  }

  /** Takes the one field that a group of state has. */
  private String only(String field, String glsl) throws AssemblyException {
    in.field(field);
    return glsl;
  }

  private String face() {
    return in.acceptField("front", "back").equals("back") ? "gl_Back" : "gl_Front";
  }

  private String material() throws AssemblyException {
    String member =
        face() + "Material." + in.field("ambient", "diffuse", "specular", "emission", "shininess");
    return member.endsWith("shininess") ? "vec4(" + member + ", 0.0, 0.0, 1.0)" : member;
  }

  private String light() throws AssemblyException {
    String light = "gl_LightSource[" + in.index(limits.get(Limit.MAX_LIGHTS)) + "].";
    String property =
        in.field("ambient", "diffuse", "specular", "position", "attenuation", "spot", "half");
    String glsl =
        switch (property) {
          case "attenuation" ->
              "vec4(@constantAttenuation, @linearAttenuation, @quadraticAttenuation, @spotExponent)";
          case "spot" -> only("direction", "vec4(@spotDirection, @spotCosCutoff)");
          case "half" -> "@halfVector";
          default -> "@" + property;
        };
    return glsl.replace("@", light);
  }

  private String lightProduct() throws AssemblyException {
    int light = in.index(limits.get(Limit.MAX_LIGHTS));
    String face = face();
    String color = in.field("ambient", "diffuse", "specular");
    return "vec4("
        + face
        + "LightProduct["
        + light
        + "]."
        + color
        + ".rgb, "
        + face
        + "Material."
        + color
        + ".a)";
  }

  private String texturePlane() throws AssemblyException {
    int unit = in.optionalIndex(limits.get(Limit.MAX_TEXTURE_COORDS));
    String space = in.field("eye", "object").equals("eye") ? "gl_EyePlane" : "gl_ObjectPlane";
    return space + in.field("s", "t", "r", "q").toUpperCase(Locale.ROOT) + "[" + unit + "]";
  }
}
