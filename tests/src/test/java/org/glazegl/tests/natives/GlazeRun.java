package org.glazegl.tests.natives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.glazegl.tests.harness.Complaints;
import org.junit.jupiter.api.DynamicTest;

/** A finished run of a command: its exit status, and what it wrote. */
record GlazeRun(int status, String out, String err) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String GLAZE = ROOT.resolve("bin/glaze").toString();

  /** Runs a program on Glaze. */
  static GlazeRun of(String... program) {
    return with(Map.of(), "", program);
  }

  static GlazeRun with(Map<String, String> environment, String input, String... program) {
    List<String> command = new ArrayList<>(List.of(GLAZE, "run"));
    command.addAll(List.of(program));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    return finish(builder, input);
  }

  /** Runs any command. */
  static GlazeRun command(String... command) {
    return finish(new ProcessBuilder(command), "");
  }

  static GlazeRun finish(ProcessBuilder builder, String input) {
    try {
      Path folder = Files.createTempDirectory(Path.of("target"), "run");
      Path out = folder.resolve("out");
      Path err = folder.resolve("err");
      Path in = Files.writeString(folder.resolve("in"), input);
      builder.environment().remove("JAVA_TOOL_OPTIONS");
      Process process =
          builder
              .redirectInput(in.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      boolean ended = process.waitFor(3, TimeUnit.MINUTES);
      process.destroyForcibly();
      assertTrue(ended, builder.command() + " did not end");
      return new GlazeRun(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Compiles {@code src/test/c/NAME.c}, and returns the program. */
  static String compile(String name) {
    String program = Path.of("target", "c-" + name).toAbsolutePath().toString();
    GlazeRun gcc =
        command(
            "gcc",
            "-Wall",
            "-Werror",
            "src/test/c/" + name + ".c",
            "-o",
            program,
            "-lGL",
            "-lEGL",
            "-lX11",
            "-pthread");
    assertEquals(0, gcc.status, gcc.err);
    return program;
  }

  /** One test for each line that the program printed, which all have to be claims that hold. */
  Stream<DynamicTest> claims(int expectedStatus) {
    assertEquals("", err, "standard error");
    assertEquals(expectedStatus, status, out);
    assertFalse(out.isEmpty());
    return out.lines()
        .map(line -> dynamicTest(line, () -> assertTrue(line.endsWith(": true"), line)));
  }

  void assertPrints(String text) {
    assertTrue(out.contains(text), () -> "no \"" + text + "\" in:\n" + out + err);
    assertEquals("", Complaints.in(out + err));
  }
}
