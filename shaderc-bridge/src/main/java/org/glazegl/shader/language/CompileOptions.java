package org.glazegl.shader.language;

import java.util.Set;

/**
 * What the context tells the compiler.
 *
 * @param strict refuse what the specification refuses, instead of warning
 * @param compatibility whether the context has the compatibility profile
 * @param maxVersion the highest desktop GLSL version of the context, such as 430
 * @param extensions the context's extension names, such as "GL_ARB_texture_rectangle"
 * @param internal for generated code: every version and extension is available without a directive,
 *     and the names of uniforms may start with {@code gl_}
 */
public record CompileOptions(
    boolean strict,
    boolean compatibility,
    int maxVersion,
    Set<String> extensions,
    Limits limits,
    boolean internal) {

  /** A lenient GL 4.3 compatibility context with every extension and the default limits. */
  public static CompileOptions defaults() {
    return new CompileOptions(false, true, 430, Extension.allNames(), Limits.defaults(), false);
  }

  public CompileOptions withStrict(boolean value) {
    return new CompileOptions(value, compatibility, maxVersion, extensions, limits, internal);
  }

  /** These options for text that Glaze generated. */
  public CompileOptions asInternal() {
    return new CompileOptions(false, true, 430, extensions, limits, true);
  }
}
