package org.glazegl.frontend.draw.fixed;

import static org.glazegl.frontend.draw.fixed.ShaderText.fill;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.shader.variant.StateVariable;

/**
 * Writes the lighting equation. It sums the ambient, diffuse and specular light that reaches each
 * face, and multiplies by the material last, so a material costs the same wherever it comes from.
 */
final class LightingGenerator {
  private static final String[] FACES = {"Front", "Back"};
  private static final String[] PROPERTIES = {
    "ambient", "diffuse", "specular", "emission", "shininess"
  };

  /** A base for powers that keeps them defined, with GL's 0^0 = 1. */
  private static final String TINY = "1e-36";

  private final VertexKey key;
  private final ShaderText text;
  private final EyeSpace eye;
  private final int faces;

  LightingGenerator(VertexKey key, ShaderText text, EyeSpace eye) {
    this.key = key;
    this.text = text;
    this.eye = eye;
    faces = key.has(VertexKey.TWO_SIDED) ? 2 : 1;
  }

  void generate() {
    text.line("vec3 ambient = @;", text.state(StateVariable.EVEN_AMBIENT, 0));
    for (int face = 0; face < faces; face++) {
      text.line("vec3 diffuse@ = vec3(0.0), specular@ = vec3(0.0);", FACES[face], FACES[face]);
    }
    text.line("vec3 toLight;");
    text.line("float range, strength, along, facing, aligned;");
    for (int light = 0; light < Capacity.LIGHTS; light++) {
      if (key.light(light, VertexKey.ENABLED)) {
        direction(light);
        contribution(light, strength(light));
      }
    }
    for (int face = 0; face < faces; face++) {
      colors(face);
    }
  }

  private void direction(int light) {
    String place = text.state(StateVariable.LIGHT_PLACE, light);
    if (key.light(light, VertexKey.POSITIONAL)) {
      text.line("toLight = @ * @.w - eye.xyz;", place, eye.position());
      text.line("range = inversesqrt(max(dot(toLight, toLight), @));", TINY);
      text.line("toLight *= range;");
    } else {
      text.line("toLight = @;", place);
    }
  }

  /** Applies attenuation and the spotlight's cone, and returns the text that multiplies by them. */
  private String strength(int light) {
    if (!key.light(light, VertexKey.ATTENUATED | VertexKey.SPOT)) {
      return "";
    }
    String source = fill("gl_LightSource[@]", light);
    if (key.light(light, VertexKey.ATTENUATED)) {
      text.line("range = 1.0 / (range * eye.w);");
      text.line(
          "strength = 1.0 / (@.constantAttenuation + (@.linearAttenuation + @.quadraticAttenuation * range) * range);",
          source,
          source,
          source);
    } else {
      text.line("strength = 1.0;");
    }
    if (key.light(light, VertexKey.SPOT)) {
      text.line("along = -dot(toLight, @);", text.state(StateVariable.LIGHT_SPOT_AXIS, light));
      text.line(
          "strength *= along >= @.spotCosCutoff ? pow(max(along, @), @.spotExponent) : 0.0;",
          source,
          TINY,
          source);
    }
    text.line("ambient += strength * @.ambient.rgb;", source);
    return "strength * ";
  }

  private void contribution(int light, String strength) {
    boolean specular = key.light(light, VertexKey.SPECULAR);
    text.line("facing = dot(@, toLight);", eye.normal());
    if (specular) {
      text.line("aligned = dot(normal, @);", halfVector(light));
    }
    for (int face = 0; face < faces; face++) {
      String sign = face == 0 ? "" : "-";
      text.line(
          "diffuse@ += @max(@facing, 0.0) * gl_LightSource[@].diffuse.rgb;",
          FACES[face],
          strength,
          sign,
          light);
      if (specular) {
        text.line(
            "specular@ += (@facing > 0.0 ? @pow(max(@aligned, @), @) : 0.0) * gl_LightSource[@].specular.rgb;",
            FACES[face],
            sign,
            strength,
            sign,
            TINY,
            material(Slot.SHININESS + face),
            light);
      }
    }
  }

  private String halfVector(int light) {
    if (key.has(VertexKey.LOCAL_VIEWER)) {
      return fill("normalize(toLight - @)", eye.sight());
    }
    return key.light(light, VertexKey.POSITIONAL)
        ? "normalize(toLight + vec3(0.0, 0.0, 1.0))"
        : fill("gl_LightSource[@].halfVector.xyz", light);
  }

  private void colors(int face) {
    String name = FACES[face];
    String highlight =
        key.anyLight(VertexKey.SPECULAR)
            ? fill("specular@ * @.rgb", name, material(Slot.SPECULAR + face))
            : "";
    boolean separate = key.has(VertexKey.SEPARATE_SPECULAR);
    if (key.wants(Varyings.COLOR)) {
      String diffuse = material(Slot.DIFFUSE + face);
      text.line(
          "gl_@Color = vec4(@.rgb + ambient * @.rgb + diffuse@ * @.rgb@, @.a);",
          name,
          material(Slot.EMISSION + face),
          material(Slot.AMBIENT + face),
          name,
          diffuse,
          separate || highlight.isEmpty() ? "" : " + ".concat(highlight),
          diffuse);
    }
    if (key.wants(Varyings.SECONDARY_COLOR)) {
      text.line("gl_@SecondaryColor = vec4(@, 1.0);", name, separate ? highlight : "vec3(0.0)");
    }
  }

  private String material(int slot) {
    if (key.tracksColor(slot)) {
      return "gl_Color";
    }
    int index = slot - Slot.MATERIAL_0;
    if (!key.varies(slot)) {
      return fill("gl_@Material.@", FACES[index % 2], PROPERTIES[index / 2]);
    }
    String attribute = PROPERTIES[index / 2].concat(FACES[index % 2]).concat("Material");
    if (text.isNew(attribute)) {
      text.global(
          "layout(location = @) in @ @;",
          index,
          slot >= Slot.SHININESS ? "float" : "vec4",
          attribute);
    }
    return attribute;
  }
}
