package org.glazegl.samples.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.glazegl.samples.bench.scene.Catalogue;
import org.glazegl.samples.kit.Picture;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs each scene on each driver in turn, each time in a new JVM with empty shader caches. */
@Command(
    name = "bench",
    sortOptions = false,
    showDefaultValues = true,
    description = {
      "Compares Glaze with Mesa's Zink and llvmpipe on the same software rasteriser.",
      "Exits with 1 when a run fails or the pictures differ."
    })
public final class Bench implements Callable<Integer> {
  private static final long SLACK_SECONDS = 120;

  @Parameters(
      paramLabel = "SCENE",
      description = "Any of: ${COMPLETION-CANDIDATES}.",
      showDefaultValue = CommandLine.Help.Visibility.NEVER)
  List<Catalogue> scenes = List.of(Catalogue.values());

  @Option(
      names = "--drivers",
      split = ",",
      paramLabel = "DRIVER",
      description = "The drivers to run.")
  List<Contender> drivers = List.of(Contender.values());

  @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Time for the JIT compiler.")
  double warmUp = 5;

  @Option(names = "--seconds", paramLabel = "SECONDS", description = "Time to measure for.")
  double seconds = 2;

  @Option(
      names = "--load",
      paramLabel = "FACTOR",
      description = "Multiplies the work of chunks, uniforms and textures.")
  int load = 1;

  @Option(names = "--output", paramLabel = "FOLDER", description = "Where the pictures go.")
  Path output = Path.of("target", "bench");

  @Option(names = "--agent", paramLabel = "JAR", description = "The build of Glaze to measure.")
  Path agent = Path.of("drop-in", "target", "glaze.jar");

  @Option(
      names = "--jvm-option",
      paramLabel = "OPTION",
      description = "Passed to every run's JVM.",
      showDefaultValue = CommandLine.Help.Visibility.NEVER)
  List<String> jvmOptions = List.of();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  private boolean allRan = true;

  Bench() {}

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Files.createDirectories(output);
    Report report = new Report(System.out);
    for (Catalogue scene : scenes) {
      Path caches = Files.createTempDirectory("glaze-bench");
      try {
        if (scene == Catalogue.STUTTER) {
          report.add(runAll(scene + "-cold", scene, caches));
          report.add(runAll(scene + "-warm", scene, caches));
        } else {
          report.add(runAll(scene.toString(), scene, caches));
        }
      } finally {
        deleteTree(caches);
      }
    }
    report.summarise();
    System.out.println("The pictures are in " + output + ".");
    return allRan && report.picturesAgree() ? 0 : 1;
  }

  private Report.Row runAll(String label, Catalogue scene, Path caches)
      throws InterruptedException {
    Map<Contender, Report.Result> results = new EnumMap<>(Contender.class);
    for (Contender driver : drivers) {
      try {
        Path cache = Files.createDirectories(caches.resolve(driver.toString()));
        results.put(driver, run(scene, driver, cache, output.resolve(label + "-" + driver)));
      } catch (IOException e) {
        allRan = false;
        System.err.println(label + " failed on " + driver + ": " + e.getMessage());
      }
    }
    return new Report.Row(label, scene, results);
  }

  private Report.Result run(Catalogue scene, Contender driver, Path cache, Path stem)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("--enable-native-access=ALL-UNNAMED");
    command.add("-Dbench.load=" + load);
    command.addAll(jvmOptions);
    if (driver == Contender.GLAZE) {
      command.add("-javaagent:" + agent);
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), SceneRun.class.getName()));
    command.addAll(
        List.of(
            scene.toString(), String.valueOf(warmUp), String.valueOf(seconds), stem.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    driver.configure(builder.environment(), cache);
    Process process = builder.start();
    if (!process.waitFor((long) (warmUp + seconds) + SLACK_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      throw new IOException("it did not finish");
    }
    if (process.exitValue() != 0) {
      throw new IOException("exit status " + process.exitValue());
    }
    Measurement measurement = Measurement.read(Path.of(stem + ".txt"));
    if (!driver.isNamedBy(measurement.renderer())) {
      throw new IOException("the renderer was " + measurement.renderer());
    }
    return new Report.Result(measurement, Picture.load(Path.of(stem + ".png")));
  }

  private static void deleteTree(Path root) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
