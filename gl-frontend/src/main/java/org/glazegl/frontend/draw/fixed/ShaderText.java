package org.glazegl.frontend.draw.fixed;

import java.util.HashSet;
import java.util.Set;
import org.glazegl.shader.variant.StateVariable;

/** The declarations and the main function of a shader that is being generated. */
final class ShaderText {
  private final StringBuilder globals = new StringBuilder("#version 420 compatibility\n");
  private final StringBuilder body = new StringBuilder();
  private final Set<String> declared = new HashSet<>();

  /**
   * Whether this is the first time that the name is asked about, so that the caller must declare
   * it.
   */
  boolean isNew(String name) {
    return declared.add(name);
  }

  /** Adds a declaration, in which each {@code @} stands for the next argument. */
  void global(String template, Object... arguments) {
    globals.append(fill(template, arguments)).append('\n');
  }

  /** Adds a statement to main, in which each {@code @} stands for the next argument. */
  void line(String template, Object... arguments) {
    body.append("  ").append(fill(template, arguments)).append('\n');
  }

  /** Declares a local variable at its first use, and returns its name. */
  String local(String type, String name, String value) {
    if (isNew(name)) {
      line("@ @ = @;", type, name, value);
    }
    return name;
  }

  /** Declares one of Glaze's own state variables at its first use, and returns an element of it. */
  String state(StateVariable variable, int index) {
    boolean array = variable.length > 1;
    if (isNew(variable.glslName)) {
      global(
          "uniform @ @@;",
          variable.shape.glslType,
          variable.glslName,
          array ? fill("[@]", variable.length) : "");
    }
    return array ? fill("@[@]", variable.glslName, index) : variable.glslName;
  }

  static String fill(String template, Object... arguments) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object argument : arguments) {
      int at = template.indexOf('@', from);
      text.append(template, from, at).append(argument);
      from = at + 1;
    }
    return text.append(template, from, template.length()).toString();
  }

  String finish() {
    return fill("@void main() {\n@}\n", globals, body);
  }
}
