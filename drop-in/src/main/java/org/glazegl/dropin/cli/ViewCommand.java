package org.glazegl.dropin.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts the viewer, an ordinary LWJGL program, in a JVM of its own under the agent. */
@Command(name = "view", description = "Shows a model, or a gallery of OpenGL scenes.")
final class ViewCommand implements Callable<Integer> {
  private static final String VIEWER = "org.glazegl.samples.viewer.Viewer";

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "An OBJ, glTF, STL or PLY model.")
  @Nullable String model;

  @Option(names = "--scene", paramLabel = "NAME", description = "The gallery's scene to start at.")
  @Nullable String scene;

  @Option(
      names = "--screenshot",
      paramLabel = "FILE",
      description =
          "Writes a PNG picture of the model or scene, or else of all scenes, and exits. It needs no display.")
  @Nullable String screenshot;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
    Path viewer = jar.resolveSibling("viewer");
    if (!Files.isDirectory(viewer)) {
      System.err.println(
          "glaze: the viewer comes with the release archive, and is not at " + viewer);
      return 1;
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("--enable-native-access=ALL-UNNAMED");
    if (System.getProperty("os.name").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    command.addAll(List.of("-javaagent:" + jar, "-cp", viewer + File.separator + "*", VIEWER));
    if (scene != null) {
      command.add("--scene=" + scene);
    }
    if (screenshot != null) {
      command.add("--screenshot=" + screenshot);
    }
    if (model != null) {
      command.addAll(List.of("--", model));
    }
    Process process = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process.waitFor();
  }
}
