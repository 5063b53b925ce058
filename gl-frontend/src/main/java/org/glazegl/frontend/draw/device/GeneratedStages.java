package org.glazegl.frontend.draw.device;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.glazegl.shader.glsl.GlslCompiler;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.link.LinkOptions;
import org.glazegl.shader.link.LinkResult;
import org.glazegl.shader.link.Linker;
import org.glazegl.shader.tree.CompiledShader;

/** Compiles the GLSL that Glaze itself writes, once for all the contexts of a device. */
public final class GeneratedStages {
  private final CompileOptions options;
  private final Map<String, StageInstance> bySource = new HashMap<>();

  public GeneratedStages(CompileOptions options) {
    this.options = options;
  }

  /** The stage for a text. This takes a lock and hashes the text, so callers keep the result. */
  public synchronized StageInstance shared(Stage stage, String source) {
    StageInstance instance = bySource.get(source);
    if (instance == null) {
      instance = compile(stage, source);
      bySource.put(source, instance);
    }
    return instance;
  }

  /** A new stage, which the caller keeps and may retire. */
  public StageInstance compile(Stage stage, String source) {
    CompiledShader shader = GlslCompiler.compile(stage, source, options);
    LinkResult result =
        shader.succeeded()
            ? Linker.link(List.of(shader), LinkOptions.of(options))
            : new LinkResult(null, shader.infoLog(), false);
    if (result.program() == null) {
      throw new IllegalStateException(
          "a generated shader is not valid:\n" + result.infoLog() + source);
    }
    return Objects.requireNonNull(new Executable(result.program()).stage(stage));
  }
}
