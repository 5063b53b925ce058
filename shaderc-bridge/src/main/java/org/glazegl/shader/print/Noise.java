package org.glazegl.shader.print;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.tree.Numeric;

/** GLSL's noise functions, which Vulkan's dialect lacks, as gradient noise on a 4D lattice. */
final class Noise {
  private static final String BODY =
      """
        vec4 cell = floor(p);
        float sum = 0.0;
        for (int i = 0; i < 16; i++) {
          vec4 corner = cell + vec4(ivec4(i, i >> 1, i >> 2, i >> 3) & 1);
          uvec4 h = uvec4(ivec4(corner)) * uvec4(0x8DA6B343u, 0xD8163841u, 0xCB1AB31Fu, 0x9E3779B1u);
          uint bits = (h.x ^ h.y ^ h.z ^ h.w) + seed * 0x85EBCA6Bu;
          bits = (bits ^ (bits >> 15)) * 0x2C1B3C6Du;
          bits = (bits ^ (bits >> 12)) * 0x297A2D39u;
          vec4 d = p - corner;
          vec4 w = 1.0 - smoothstep(0.0, 1.0, abs(d));
          sum += dot(unpackSnorm4x8(bits ^ (bits >> 15)), d) * w.x * w.y * w.z * w.w;
        }
        return clamp(1.5 * sum, -1.0, 1.0);
      """;

  private Noise() {}

  /** The name of a function that maps an argument of one type to noise of another. */
  static String function(ShaderText text, Numeric argument, Numeric result) {
    String lattice = text.helper("float", "gradient_noise", "vec4 p, uint seed", BODY);
    // Gradient noise is zero on the lattice, so the unused axes sit between its planes.
    String point = "vec4(x" + ", 0.37".repeat(4 - argument.rows()) + ")";
    List<String> components = new ArrayList<>();
    for (int i = 0; i < result.rows(); i++) {
      components.add(lattice + "(" + point + ", " + i + "u)");
    }
    return text.helper(
        result.toString(),
        "lowered_noise",
        argument + " x",
        "  return " + result + "(" + String.join(", ", components) + ");\n");
  }
}
