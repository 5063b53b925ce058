package org.glazegl.frontend.draw.fixed;

/**
 * The eye-space values of a generated vertex stage. Each is computed where it is first asked for.
 */
final class EyeSpace {
  private final VertexKey key;
  private final ShaderText text;

  EyeSpace(VertexKey key, ShaderText text) {
    this.key = key;
    this.text = text;
  }

  String position() {
    return text.local("vec4", "eye", "gl_ModelViewMatrix * gl_Vertex");
  }

  /** The unit vector from the eye to the vertex. */
  String sight() {
    return text.local("vec3", "sight", ShaderText.fill("normalize(@.xyz)", position()));
  }

  String normal() {
    if (text.isNew("normal")) {
      text.line("vec3 normal = gl_NormalMatrix * gl_Normal;");
      if (key.has(VertexKey.NORMALIZE)) {
        // Models have null normals, which must not light as NaN.
        text.line("normal *= inversesqrt(max(dot(normal, normal), 1e-36));");
      } else if (key.has(VertexKey.RESCALE)) {
        text.line("normal *= gl_NormalScale;");
      }
    }
    return "normal";
  }

  String reflection() {
    return text.local("vec3", "reflection", ShaderText.fill("reflect(@, @)", sight(), normal()));
  }
}
