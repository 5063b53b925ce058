package org.glazegl.dropin.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.variant.TranslatedStage;
import org.glazegl.shader.variant.Translation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code glaze shader}: checks shader files, and hands out what Glaze would give to Vulkan. */
@Command(
    name = "shader",
    description =
        "Checks and links GLSL or ARB assembly as one program, and prints its Vulkan layout. Needs no GPU.",
    footer =
        "%nThe exit status is 1 when a shader has an error, and 2 when a file cannot be read or written.")
final class ShaderCommand implements Callable<Integer> {
  private static final int SHADER_ERROR = 1;
  private static final int FILE_ERROR = 2;

  @SuppressWarnings("NullAway.Init") // picocli injects it.
  @Spec
  CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A shader; .vert, .tesc, .tese, .geom, .frag or .comp tells its stage.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Write the Vulkan GLSL, the SPIR-V and the layout there.")
  @Nullable Path output;

  @Option(
      names = "--stage",
      paramLabel = "STAGE",
      description = "The stage of files whose names do not tell: ${COMPLETION-CANDIDATES}.")
  @Nullable Stage stage;

  @Option(
      names = "--strict",
      description = "Refuse what the specification refuses, instead of warning.")
  boolean strict;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    try {
      return run(out, err);
    } finally {
      err.flush();
      out.flush();
    }
  }

  private int run(PrintWriter out, PrintWriter err) {
    List<ShaderFile> files = new ArrayList<>();
    for (Path path : paths) {
      try {
        files.add(ShaderFile.read(path, stage));
      } catch (IOException e) {
        err.println(path + ": error: " + e.getMessage());
      }
    }
    if (files.size() < paths.size()) {
      return FILE_ERROR;
    }
    ShaderBuild build = new ShaderBuild(CompileOptions.defaults().withStrict(strict), err);
    Translation translation = build.translate(files);
    if (translation == null) {
      return SHADER_ERROR;
    }
    String layout = new LayoutReport(build).describe(translation);
    out.print(layout);
    try {
      if (output != null) {
        write(output, products(translation, layout), out);
      }
      return 0;
    } catch (IOException e) {
      err.println(output + ": error: cannot write there: " + e.getMessage());
      return FILE_ERROR;
    }
  }

  private static Map<String, byte[]> products(Translation translation, String layout) {
    Map<String, byte[]> products = new LinkedHashMap<>();
    for (TranslatedStage translated : translation.stages()) {
      String name = "vulkan." + ShaderFile.extension(translated.stage());
      products.put(name, translated.glsl().getBytes(StandardCharsets.UTF_8));
      products.put(name + ".spv", translated.spirv());
    }
    products.put("layout.txt", layout.getBytes(StandardCharsets.UTF_8));
    return products;
  }

  private void write(Path folder, Map<String, byte[]> products, PrintWriter out)
      throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IOException("it is not a folder");
    }
    for (String name : products.keySet()) {
      for (Path input : paths) {
        if (Files.exists(folder.resolve(name)) && Files.isSameFile(folder.resolve(name), input)) {
          throw new IOException("that would replace " + input);
        }
      }
    }
    Files.createDirectories(folder);
    for (Map.Entry<String, byte[]> product : products.entrySet()) {
      Files.write(folder.resolve(product.getKey()), product.getValue());
    }
    out.println("Wrote " + String.join(", ", products.keySet()) + " to " + folder);
  }
}
