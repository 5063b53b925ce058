package org.glazegl.frontend.draw.blit;

import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.Numeric;
import org.glazegl.vk.type.ViewType;

/** What one internal fragment shader does, packed into an {@code int}, and its text. */
final class PaintKey {
  // Where texels come from.
  static final int NO_SOURCE = 0;
  static final int SOURCE_1D = 1;
  static final int SOURCE_2D = 2;
  static final int SOURCE_3D = 3;
  static final int FIRST_SAMPLE = 4;
  static final int SAME_SAMPLE = 5;
  static final int MEAN_OF_SAMPLES = 6;
  static final int SOURCE = 7;

  // The kind of number in the texels and the colours.
  static final int SIGNED = 1 << 3;
  static final int UNSIGNED = 1 << 4;

  // What a texel becomes, if not a colour.
  static final int TO_DEPTH = 1 << 5;
  static final int TO_STENCIL = 1 << 6;

  /** Only fragments whose texel has a given bit survive. */
  static final int TO_STENCIL_BIT = 1 << 7;

  static final int LINEAR = 1 << 8;

  /** The channels of each texel go to neighbouring pixels. */
  static final int SPREAD = 1 << 9;

  static final int CLAMP = 1 << 10;

  /** A triangle that covers the viewport, halfway in depth whichever range clip space has. */
  static final String VERTEX_SHADER =
      """
      #version 450
      void main() {
        gl_Position = vec4((gl_VertexIndex & 1) * 4 - 1, (gl_VertexIndex & 2) * 2 - 1, 0.5, 1);
      }
      """;

  // Offsets in the uniform block.
  static final int MAPPING = 0;
  static final int BOUNDS = 16;
  static final int COLOR = 32;
  static final int GAIN = 48;
  static final int ALPHA_REFERENCE = 52;
  static final int SLICE = 56;
  static final int COUNT = 60;
  static final int BLOCK_BYTES = 64;

  private static final int COLORS_SHIFT = 11;
  private static final int ALPHA_TEST_SHIFT = 15;
  private static final int ALWAYS = 7;
  private static final String[] ALPHA_TESTS = {
    "false", "a < b", "a == b", "a <= b", "a > b", "a != b", "a >= b"
  };

  private static final String BLOCK =
      """
      layout(set = 1, binding = 0, std140) uniform Paint {
        vec2 scale; vec2 start; vec2 origin; vec2 size; uvec4 bits; float gain; float reference; int slice; int count;
      };
      """;

  private PaintKey() {}

  /** The field for the number of attachments that get the colour. */
  static int colors(int count) {
    return count << COLORS_SHIFT;
  }

  static int alphaTest(Comparison comparison) {
    return (comparison.ordinal() ^ ALWAYS) << ALPHA_TEST_SHIFT;
  }

  static int numbers(Numeric numeric) {
    return numeric == Numeric.SINT ? SIGNED : numeric == Numeric.UINT ? UNSIGNED : 0;
  }

  static Numeric numeric(int key) {
    return (key & SIGNED) != 0
        ? Numeric.SINT
        : (key & UNSIGNED) != 0 ? Numeric.UINT : Numeric.SFLOAT;
  }

  static ViewType viewType(int key) {
    int source = key & SOURCE;
    return source == SOURCE_1D
        ? ViewType.TYPE_1D_ARRAY
        : source == SOURCE_3D ? ViewType.TYPE_3D : ViewType.TYPE_2D_ARRAY;
  }

  static String fragmentShader(int key) {
    String prefix = (key & SIGNED) != 0 ? "i" : (key & UNSIGNED) != 0 ? "u" : "";
    int source = key & SOURCE;
    int colors = key >> COLORS_SHIFT & 0xF;
    StringBuilder text = new StringBuilder("#version 450\n");
    if ((key & TO_STENCIL) != 0) {
      text.append("#extension GL_ARB_shader_stencil_export : require\n");
    }
    text.append("#define Texel ").append(prefix).append("vec4\n").append(BLOCK);
    if (source != NO_SOURCE) {
      String shape =
          source == SOURCE_1D
              ? "1DArray"
              : source == SOURCE_2D ? "2DArray" : source == SOURCE_3D ? "3D" : "2DMSArray";
      text.append("layout(set = 2, binding = 0) uniform ")
          .append(prefix)
          .append("sampler")
          .append(shape)
          .append(" image;\n");
    }
    for (int i = 0; i < colors; i++) {
      text.append("layout(location = ")
          .append(i)
          .append(") out Texel color")
          .append(i)
          .append(";\n");
    }
    text.append("void main() {\n  Texel color = ")
        .append(prefix.isEmpty() ? "uintBitsToFloat" : "Texel")
        .append("(bits);\n");
    if (source != NO_SOURCE) {
      appendFetch(text, key);
      appendUse(text, key);
    }
    if ((key & CLAMP) != 0) {
      text.append("  color = clamp(color, 0.0, 1.0);\n");
    }
    int alphaTest = (key >> ALPHA_TEST_SHIFT & 7) ^ ALWAYS;
    if (alphaTest != ALWAYS) {
      text.append("  float a = color.a, b = reference;\n  if (!(")
          .append(ALPHA_TESTS[alphaTest])
          .append(")) discard;\n");
    }
    for (int i = 0; i < colors; i++) {
      text.append("  color").append(i).append(" = color;\n");
    }
    return text.append("}\n").toString();
  }

  private static void appendFetch(StringBuilder text, int key) {
    int source = key & SOURCE;
    text.append("  ivec2 pixel = ivec2(gl_FragCoord.xy - origin);\n");
    if ((key & SPREAD) != 0) {
      text.append("  int channel = pixel.x % count;\n  pixel.x /= count;\n");
    }
    text.append("  vec2 at = (vec2(pixel) + 0.5) * scale + start;\n");
    if ((key & LINEAR) != 0) {
      text.append("  at = clamp(at, vec2(0.5), size - 0.5);\n  Texel texel = textureLod(image, ")
          .append(
              source == SOURCE_1D
                  ? "vec2(at.x / textureSize(image, 0).x, 0)"
                  : source == SOURCE_2D
                      ? "vec3(at / textureSize(image, 0).xy, 0)"
                      : "vec3(at, slice + 0.5) / textureSize(image, 0)")
          .append(", 0);\n");
      return;
    }
    // The nudge keeps a coordinate that lies on an edge from rounding down into the texel before.
    text.append(
            "  ivec3 place = ivec3(clamp(at + 1.0 / 512, vec2(0), size - 1), slice);\n  Texel texel = texelFetch(image, ")
        .append(source == SOURCE_1D ? "place.xz" : "place")
        .append(source == SAME_SAMPLE ? ", gl_SampleID);\n" : ", 0);\n");
    if (source == MEAN_OF_SAMPLES) {
      text.append(
          "  for (int i = 1; i < count; i++) texel += texelFetch(image, place, i);\n  texel /= count;\n");
    }
  }

  private static void appendUse(StringBuilder text, int key) {
    if ((key & TO_DEPTH) != 0) {
      text.append("  gl_FragDepth = clamp(texel.r, 0.0, 1.0);\n");
    } else if ((key & TO_STENCIL) != 0) {
      text.append("  gl_FragStencilRefARB = int(texel.r);\n");
    } else if ((key & TO_STENCIL_BIT) != 0) {
      text.append("  if ((texel.r & bits.x) == 0) discard;\n");
    } else {
      text.append("  color = ")
          .append((key & SPREAD) != 0 ? "Texel(texel[channel])" : "texel")
          .append((key & (SIGNED | UNSIGNED)) != 0 ? ";\n" : " * gain;\n");
    }
  }
}
