package org.glazegl.dropin.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.glazegl.shader.Stage;
import org.glazegl.shader.arb.AssemblyException;
import org.glazegl.shader.arb.AssemblyProgram;
import org.glazegl.shader.cache.BlobCache;
import org.glazegl.shader.glsl.GlslCompiler;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.link.LinkOptions;
import org.glazegl.shader.link.LinkResult;
import org.glazegl.shader.link.LinkedProgram;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.link.Linker;
import org.glazegl.shader.spirv.SpirvCompiler;
import org.glazegl.shader.spirv.TranslationException;
import org.glazegl.shader.translate.Translator;
import org.glazegl.shader.tree.CompiledShader;
import org.glazegl.shader.variant.Translation;
import org.glazegl.shader.variant.VariantKey;
import org.jspecify.annotations.Nullable;

/** Takes shader files through compiling, linking and translating, and prints every message. */
final class ShaderBuild {
  private final CompileOptions options;
  private final PrintWriter messages;

  /** The program that each stage comes from; an assembly program is one of its own. */
  private final Map<Stage, LinkedProgram> programs = new EnumMap<>(Stage.class);

  private boolean failed;

  ShaderBuild(CompileOptions options, PrintWriter messages) {
    this.options = options;
    this.messages = messages;
  }

  /** The program that a translated stage came from; null for a stage that Vulkan made necessary. */
  @Nullable LinkedProgram programOf(Stage stage) {
    return programs.get(stage);
  }

  /** Returns null after an error. */
  @Nullable Translation translate(List<ShaderFile> files) {
    List<CompiledShader> shaders = new ArrayList<>();
    for (ShaderFile file : files) {
      if (file.isAssembly()) {
        assemble(file);
      } else {
        CompiledShader shader = GlslCompiler.compile(file.stage(), file.text(), options);
        messages.print(file.locate(shader.infoLog()));
        failed |= !shader.succeeded();
        shaders.add(shader);
      }
    }
    if (!failed && !shaders.isEmpty()) {
      link(shaders, options);
    }
    if (!failed) {
      completePipeline();
    }
    return failed ? null : translateStages();
  }

  private void assemble(ShaderFile file) {
    try {
      add(AssemblyProgram.parse(file.stage(), file.text(), options.limits()).link(options));
    } catch (AssemblyException e) {
      messages.print(file.locate(e.getMessage()));
      failed = true;
    }
  }

  private void link(List<CompiledShader> shaders, CompileOptions context) {
    LinkResult result = Linker.link(shaders, LinkOptions.of(context));
    messages.print(result.infoLog());
    if (result.program() == null) {
      failed = true;
    } else {
      add(result.program());
    }
  }

  private void add(LinkedProgram program) {
    for (LinkedStage stage : program.stages()) {
      if (programs.put(stage.stage(), program) != null) {
        fail(
            "an assembly program cannot share the "
                + stage.stage().description
                + " stage with another file");
      }
    }
  }

  private void completePipeline() {
    if (programs.containsKey(Stage.COMPUTE)) {
      if (programs.size() > 1) {
        fail("a compute shader cannot go with other stages");
      }
    } else if (programs.containsKey(Stage.TESS_CONTROL)
        && !programs.containsKey(Stage.TESS_EVALUATION)) {
      fail("a tessellation control shader needs a tessellation evaluation shader");
    } else if (!programs.containsKey(Stage.VERTEX)) {
      messages.println(
          "note: there is no vertex shader, so one that passes the built-in attributes on stands in");
      CompileOptions internal = options.asInternal();
      link(List.of(GlslCompiler.compile(Stage.VERTEX, standInVertexShader(), internal)), internal);
    } else if (!programs.containsKey(Stage.FRAGMENT)) {
      messages.println(
          "note: there is no fragment shader, so outputs that nothing reads are left out");
    }
  }

  private static String standInVertexShader() {
    StringBuilder text =
        new StringBuilder(
            """
            void main() {
              gl_Position = ftransform();
              gl_FrontColor = gl_Color;
              gl_FrontSecondaryColor = gl_SecondaryColor;
              gl_FogFragCoord = gl_FogCoord;
            """);
    for (int set = 0; set < 8; set++) {
      text.append("gl_TexCoord[")
          .append(set)
          .append("] = gl_MultiTexCoord")
          .append(set)
          .append(";\n");
    }
    return text.append('}').toString();
  }

  private @Nullable Translation translateStages() {
    List<LinkedStage> stages = new ArrayList<>();
    programs.forEach((stage, program) -> stages.add(Objects.requireNonNull(program.stage(stage))));
    try {
      // A plain Vulkan device clips depth to 0..w, where GL has -w..w.
      long key = VariantKey.REMAP_DEPTH;
      return new Translator(new SpirvCompiler(BlobCache.disabled())).translate(stages, key, 0, 0);
    } catch (TranslationException e) {
      fail(e.getMessage());
      return null;
    }
  }

  private void fail(@Nullable String message) {
    messages.println("error: " + message);
    failed = true;
  }
}
