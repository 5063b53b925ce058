package org.glazegl.frontend.draw.fixed;

import static org.glazegl.frontend.draw.fixed.ShaderText.fill;
import static org.lwjgl.opengl.GL11.GL_EXP;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_NONE;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.shader.Stage;
import org.glazegl.shader.variant.TextureShape;

/**
 * Writes the fragment stage for a key: texturing, colour sum and fog. It works back from the last
 * unit, so that a result, a texture or a varying that nothing reads is never mentioned.
 */
final class FragmentGenerator {
  private final FragmentKey key;
  private final ShaderText text = new ShaderText();
  private int inputs;

  FragmentGenerator(FragmentKey key) {
    this.key = key;
  }

  GeneratedShader generate() {
    text.line("vec4 color = @;", before(Capacity.FIXED_TEXTURE_UNITS));
    if (key.has(FragmentKey.COLOR_SUM)) {
      inputs |= Varyings.SECONDARY_COLOR;
      text.line(
          "color.rgb = @;",
          clamped(
              fill(
                  "color.rgb + @",
                  clamped("gl_SecondaryColor.rgb", key.has(FragmentKey.CLAMP_INPUTS))),
              key.has(FragmentKey.CLAMP)));
    }
    if (key.fogMode() != GL_NONE) {
      fog();
    }
    text.line("gl_FragColor = color;");
    return new GeneratedShader(key.packed, Stage.FRAGMENT, text.finish(), inputs);
  }

  private void fog() {
    boolean absolute = key.has(FragmentKey.FOG_ABSOLUTE);
    inputs |= Varyings.FOG | (absolute ? Varyings.SIGNED_FOG : 0);
    text.line("float depth = @;", absolute ? "abs(gl_FogFragCoord)" : "gl_FogFragCoord");
    String factor =
        switch (key.fogMode()) {
          case GL_LINEAR -> "(gl_Fog.end - depth) * gl_Fog.scale";
          case GL_EXP -> "exp(-gl_Fog.density * depth)";
          default -> "exp(-(gl_Fog.density * depth) * (gl_Fog.density * depth))";
        };
    text.line("color.rgb = mix(gl_Fog.color.rgb, color.rgb, @);", clamped(factor, true));
  }

  /** The variable with the colour that enters a unit. */
  private String before(int unit) {
    for (int previous = unit - 1; previous >= 0; previous--) {
      if (key.combines(previous)) {
        return result(previous);
      }
    }
    return primary();
  }

  private String primary() {
    inputs |= Varyings.COLOR;
    return text.local("vec4", "primary", clamped("gl_Color", key.has(FragmentKey.CLAMP_INPUTS)));
  }

  private String result(int unit) {
    String name = fill("result@", unit);
    if (text.isNew(name)) {
      String color = combine(unit, key.color(unit), ".rgb");
      if (Combiner.operation(key.color(unit)) == Combiner.Operation.DOT3_RGBA) {
        text.line("vec4 @ = vec4(@);", name, color);
      } else {
        text.line("vec4 @ = vec4(vec3(@), @);", name, color, combine(unit, key.alpha(unit), ".a"));
      }
    }
    return name;
  }

  private String combine(int unit, int combiner, String channels) {
    Combiner.Operation operation = Combiner.operation(combiner);
    String[] arguments = new String[operation.arguments];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = argument(unit, Combiner.argument(combiner, i), channels);
    }
    StringBuilder value = new StringBuilder();
    if (operation.formula.isEmpty()) {
      value.append(fill("4.0 * dot(@ - 0.5, @ - 0.5)", arguments[0], arguments[1]));
    }
    for (char symbol : operation.formula.toCharArray()) {
      value.append(
          symbol >= 'a' && symbol <= 'd' ? arguments[symbol - 'a'] : String.valueOf(symbol));
    }
    int scale = Combiner.scale(combiner);
    String scaled = scale == 1 ? value.toString() : fill("(@) * @.0", value, scale);
    return clamped(scaled, key.has(FragmentKey.CLAMP) && (operation.overflows || scale > 1));
  }

  private String argument(int unit, int argument, String channels) {
    String source =
        switch (argument & Combiner.SOURCE) {
          case Combiner.PREVIOUS -> before(unit);
          case Combiner.PRIMARY -> primary();
          case Combiner.CONSTANT -> fill("gl_TextureEnvColor[@]", unit);
          case Combiner.ZERO -> "vec4(0.0)";
          default -> texel(argument & Combiner.SOURCE);
        };
    String value = source.concat((argument & Combiner.ALPHA) != 0 ? ".aaa" : channels);
    return (argument & Combiner.COMPLEMENT) != 0 ? fill("(1.0 - @)", value) : value;
  }

  private String texel(int unit) {
    String name = fill("texel@", unit);
    if (!text.isNew(name)) {
      return name;
    }
    inputs |= 1 << unit;
    BaseFormat shadow = key.shadowFormat(unit);
    String dimensions =
        switch (key.shape(unit)) {
          case TEXTURE_1D -> "1D";
          case TEXTURE_3D -> "3D";
          case CUBE_MAP -> "Cube";
          case RECTANGLE -> "2DRect";
          default -> "2D";
        };
    text.global(
        "layout(binding = @) uniform sampler@@ unit@;",
        unit,
        dimensions,
        shadow != null ? "Shadow" : "",
        unit);
    String lookup =
        key.shape(unit) == TextureShape.CUBE_MAP
            ? fill("texture(unit@, gl_TexCoord[@]@)", unit, unit, shadow != null ? "" : ".xyz")
            : fill("textureProj(unit@, gl_TexCoord[@])", unit, unit);
    // GL says to clamp float and signed texels here; no driver does, and programs count on that.
    text.line("vec4 @ = @;", name, shadow != null ? fill(spread(shadow), lookup) : lookup);
    return name;
  }

  /** How a comparison's result becomes a colour. */
  private static String spread(BaseFormat format) {
    return switch (format) {
      case LUMINANCE -> "vec4(vec3(@), 1.0)";
      case INTENSITY -> "vec4(@)";
      case ALPHA -> "vec4(0.0, 0.0, 0.0, @)";
      default -> "vec4(@, 0.0, 0.0, 1.0)";
    };
  }

  private static String clamped(String value, boolean clamp) {
    return clamp ? fill("clamp(@, 0.0, 1.0)", value) : value;
  }
}
