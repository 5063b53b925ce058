package org.glazegl.frontend.draw.fixed;

import static org.glazegl.frontend.draw.fixed.ShaderText.fill;
import static org.lwjgl.opengl.GL11.GL_EYE_LINEAR;
import static org.lwjgl.opengl.GL11.GL_OBJECT_LINEAR;
import static org.lwjgl.opengl.GL11.GL_SPHERE_MAP;
import static org.lwjgl.opengl.GL13.GL_NORMAL_MAP;
import static org.lwjgl.opengl.GL13.GL_REFLECTION_MAP;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.shader.Stage;

/** Writes the vertex stage for a key. */
final class VertexGenerator {
  private final VertexKey key;
  private final ShaderText text = new ShaderText();
  private final EyeSpace eye;

  VertexGenerator(VertexKey key) {
    this.key = key;
    eye = new EyeSpace(key, text);
  }

  GeneratedShader generate() {
    text.line("gl_Position = ftransform();");
    if (key.has(VertexKey.CLIP_VERTEX)) {
      text.line("gl_ClipVertex = @;", eye.position());
    }
    if (key.has(VertexKey.POINT_ATTENUATION)) {
      pointSize();
    }
    if (key.has(VertexKey.LIGHTING)) {
      new LightingGenerator(key, text, eye).generate();
    } else {
      unlitColors();
    }
    if (key.wants(Varyings.FOG)) {
      text.line("gl_FogFragCoord = @;", fogCoordinate());
    }
    for (int unit = 0; unit < Capacity.FIXED_TEXTURE_UNITS; unit++) {
      if (key.wants(1 << unit)) {
        textureCoordinates(unit);
      }
    }
    return new GeneratedShader(key.packed, Stage.VERTEX, text.finish(), 0);
  }

  private void pointSize() {
    text.line("float away = length(@.xyz);", eye.position());
    text.line("float shrink = gl_Point.distanceConstantAttenuation");
    text.line(
        "    + (gl_Point.distanceLinearAttenuation + gl_Point.distanceQuadraticAttenuation * away) * away;");
    text.line(
        "gl_PointSize = clamp(gl_Point.size * inversesqrt(shrink), gl_Point.sizeMin, gl_Point.sizeMax);");
  }

  private void unlitColors() {
    if (key.wants(Varyings.COLOR)) {
      text.line("gl_FrontColor = gl_Color;");
    }
    if (key.wants(Varyings.SECONDARY_COLOR)) {
      text.line("gl_FrontSecondaryColor = gl_SecondaryColor;");
    }
  }

  private String fogCoordinate() {
    if (key.has(VertexKey.FOG_FROM_COORDINATE)) {
      return "gl_FogCoord";
    }
    // GL_EYE_PLANE is the signed z, which is negative in front of the eye.
    return fill(
        key.has(VertexKey.FOG_RADIAL)
            ? "length(@.xyz)"
            : key.has(VertexKey.FOG_ABSOLUTE) ? "abs(@.z)" : "@.z",
        eye.position());
  }

  private void textureCoordinates(int unit) {
    String value =
        fill(
            "vec4(@, @, @, @)",
            coordinate(unit, 0),
            coordinate(unit, 1),
            coordinate(unit, 2),
            coordinate(unit, 3));
    text.line(
        "gl_TexCoord[@] = @@;",
        unit,
        key.hasTextureMatrix(unit) ? fill("gl_TextureMatrix[@] * ", unit) : "",
        value);
  }

  private String coordinate(int unit, int coordinate) {
    char letter = "STRQ".charAt(coordinate);
    char component = "xyzw".charAt(coordinate);
    return switch (key.generationMode(unit, coordinate)) {
      case GL_OBJECT_LINEAR -> fill("dot(gl_ObjectPlane@[@], gl_Vertex)", letter, unit);
      case GL_EYE_LINEAR -> fill("dot(gl_EyePlane@[@], @)", letter, unit, eye.position());
      case GL_SPHERE_MAP -> fill("@.@", sphere(), component);
      case GL_REFLECTION_MAP -> fill("@.@", eye.reflection(), component);
      case GL_NORMAL_MAP -> fill("@.@", eye.normal(), component);
      default -> fill("gl_MultiTexCoord@.@", unit, component);
    };
  }

  private String sphere() {
    text.local("vec3", "lifted", fill("@ + vec3(0.0, 0.0, 1.0)", eye.reflection()));
    return text.local(
        "vec2", "sphere", "lifted.xy * (0.5 * inversesqrt(max(dot(lifted, lifted), 1e-36))) + 0.5");
  }
}
