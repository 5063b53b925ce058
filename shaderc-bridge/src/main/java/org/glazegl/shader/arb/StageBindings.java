package org.glazegl.shader.arb;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;

/** Parses the names of a program's attributes and results. */
final class StageBindings {
  private final Cursor in;
  private final Limits limits;
  private final ShaderWriter out;
  private final Options options;
  private final Set<String> attributes = new HashSet<>();

  /** Generic attributes that are bound, and those that a bound conventional attribute may alias. */
  private final BitSet generic = new BitSet();

  private final BitSet conventional = new BitSet();

  StageBindings(Cursor in, Limits limits, ShaderWriter out, Options options) {
    this.in = in;
    this.limits = limits;
    this.out = out;
    this.options = options;
  }

  int attributeCount() {
    return attributes.size();
  }

  String attributeKeyword() {
    return in.isVertex() ? "vertex" : "fragment";
  }

  /** An attribute, as an expression of type vec4. */
  String attribute() throws AssemblyException {
    int start = in.offset();
    in.expect(attributeKeyword());
    String glsl = in.isVertex() ? vertexAttribute() : fragmentAttribute();
    if (generic.intersects(conventional)) {
      throw in.errorAt(
          start, "a conventional attribute and the generic one that may alias it are both bound");
    }
    attributes.add(glsl);
    return glsl;
  }

  private String vertexAttribute() throws AssemblyException {
    return switch (in.field("position", "normal", "color", "fogcoord", "texcoord", "attrib")) {
      case "position" -> aliasing(0, "gl_Vertex");
      case "normal" -> aliasing(2, "vec4(gl_Normal, 1.0)");
      case "color" -> isSecondary() ? aliasing(4, "gl_SecondaryColor") : aliasing(3, "gl_Color");
      case "fogcoord" -> aliasing(5, "vec4(gl_FogCoord, 0.0, 0.0, 1.0)");
      case "texcoord" -> {
        int set = coordinateSet();
        yield aliasing(8 + set, "gl_MultiTexCoord" + set);
      }
      default -> {
        int index = in.index(limits.get(Limit.MAX_VERTEX_ATTRIBS));
        generic.set(index);
        if (index == 0) {
          yield "gl_Vertex";
        }
        out.declare("layout(location = " + index + ") in vec4 attribute" + index + ";");
        yield "attribute" + index;
      }
    };
  }

  private String aliasing(int genericIndex, String glsl) {
    conventional.set(genericIndex);
    return glsl;
  }

  private String fragmentAttribute() throws AssemblyException {
    return switch (in.field("color", "texcoord", "fogcoord", "position")) {
      case "color" -> isSecondary() ? "gl_SecondaryColor" : "gl_Color";
      case "texcoord" -> "gl_TexCoord[" + coordinateSet() + "]";
      case "fogcoord" -> "vec4(gl_FogFragCoord, 0.0, 0.0, 1.0)";
      default -> "gl_FragCoord";
    };
  }

  private boolean isSecondary() {
    return in.acceptField("primary", "secondary").equals("secondary");
  }

  private int coordinateSet() throws AssemblyException {
    return in.optionalIndex(limits.get(Limit.MAX_TEXTURE_COORDS));
  }

  /** A result, as the built-in output that it ends up in. */
  String result() throws AssemblyException {
    in.expect("result");
    if (!in.isVertex()) {
      if (in.field("color", "depth").equals("depth")) {
        return "gl_FragDepth";
      }
      return options.drawBuffers
          ? "gl_FragData[" + in.optionalIndex(limits.get(Limit.MAX_DRAW_BUFFERS)) + "]"
          : "gl_FragColor";
    }
    return switch (in.field("position", "color", "fogcoord", "pointsize", "texcoord")) {
      case "position" -> "gl_Position";
      case "color" ->
          (in.acceptField("front", "back").equals("back") ? "gl_Back" : "gl_Front")
              + (isSecondary() ? "SecondaryColor" : "Color");
      case "fogcoord" -> "gl_FogFragCoord";
      case "pointsize" -> "gl_PointSize";
      default -> "gl_TexCoord[" + coordinateSet() + "]";
    };
  }
}
