package org.glazegl.shader.link;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.Stage;
import org.glazegl.shader.glsl.GlslCompiler;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.tree.CompiledShader;

/** Compiles and links shaders that are given as text. */
public final class Sources {
  private final List<CompiledShader> shaders = new ArrayList<>();
  private final CompileOptions options;

  private Sources(boolean strict) {
    options = CompileOptions.defaults().withStrict(strict);
  }

  public static Sources strict() {
    return new Sources(true);
  }

  public static Sources lenient() {
    return new Sources(false);
  }

  /**
   * Adds a shader, which is GLSL 4.30 with the compatibility built-ins unless it says otherwise.
   */
  public Sources add(Stage stage, String text) {
    String source = text.startsWith("#version") ? text : "#version 430 compatibility\n" + text;
    CompiledShader shader = GlslCompiler.compile(stage, source, options);
    assertTrue(shader.succeeded(), shader.infoLog());
    shaders.add(shader);
    return this;
  }

  public Sources vertex(String text) {
    return add(Stage.VERTEX, text);
  }

  public Sources fragment(String text) {
    return add(Stage.FRAGMENT, text);
  }

  public LinkResult link(String... captured) {
    return Linker.link(
        shaders,
        new LinkOptions(options, Map.of(), Map.of(), Map.of(), List.of(captured), true, false));
  }

  public LinkedProgram program(String... captured) {
    LinkResult result = link(captured);
    assertNotNull(result.program(), result.infoLog());
    return result.program();
  }

  public void assertRefused(String cause, String... captured) {
    LinkResult result = link(captured);
    assertNull(result.program());
    assertTrue(result.infoLog().contains(cause), result.infoLog());
  }
}
