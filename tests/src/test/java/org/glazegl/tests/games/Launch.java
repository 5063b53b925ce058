package org.glazegl.tests.games;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.glazegl.tests.harness.Complaints;

/** One run of a game. Its output and its picture stay in {@code target/game-runs}. */
final class Launch {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path GLAZE_JAR = ROOT.resolve("drop-in/target/glaze.jar");
  private static final long TIME_LIMIT_MINUTES = 3;

  private final ProcessBuilder builder = new ProcessBuilder().redirectErrorStream(true);
  private final List<String> wrapper = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private final String renderer;
  private final Path log;
  private final Path snapshot;
  private Path javaHome = Path.of(System.getProperty("java.home"));

  /** How a run ended, and all that it printed. */
  record Outcome(int status, String output) {}

  private Launch(String name, String renderer) throws IOException {
    this.renderer = renderer;
    Path folder = Files.createDirectories(Path.of("target", "game-runs"));
    log = folder.resolve(name + "-" + renderer + ".log");
    snapshot = folder.resolve(name + "-" + renderer + ".ppm");
    Files.deleteIfExists(snapshot);
    options.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dsnapshot=" + snapshot));
  }

  static Launch plain(String name) throws IOException {
    return new Launch(name, "Glaze");
  }

  static Launch underAgent(String name) throws IOException {
    return plain(name).option("-javaagent:" + GLAZE_JAR);
  }

  static Launch underGlazeRun(String name) throws IOException {
    Launch launch = plain(name);
    launch.wrapper.addAll(List.of(ROOT.resolve("bin/glaze").toString(), "run"));
    return launch;
  }

  static Launch onLlvmpipe(String name) throws IOException {
    Launch launch = new Launch(name, "llvmpipe");
    launch.builder.environment().remove("LIBGL_DRIVERS_PATH");
    return launch.variable("LIBGL_ALWAYS_SOFTWARE", "1").variable("GALLIUM_DRIVER", "llvmpipe");
  }

  Launch option(String option) {
    options.add(option);
    return this;
  }

  Launch variable(String name, String value) {
    builder.environment().put(name, value);
    return this;
  }

  Launch javaHome(Path home) {
    javaHome = home;
    return this;
  }

  Outcome run(List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(javaHome.resolve("bin/java").toString());
    command.addAll(options);
    command.addAll(arguments);
    Process process = builder.command(command).redirectOutput(log.toFile()).start();
    boolean ended = process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES);
    process.destroyForcibly();
    String output = Files.readString(log);
    assertTrue(ended, "The game did not end:\n" + output);
    return new Outcome(process.exitValue(), output);
  }

  /** Runs a game that has to end well, on the intended driver, and returns its last frame. */
  Frame play(List<String> arguments) throws IOException, InterruptedException {
    Outcome outcome = run(arguments);
    assertEquals(0, outcome.status(), outcome.output());
    assertTrue(outcome.output().contains("renderer: " + renderer), outcome.output());
    assertEquals("", Complaints.in(outcome.output()));
    return Frame.read(snapshot);
  }
}
