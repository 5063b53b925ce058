package org.glazegl.tests.natives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code bin/glaze} itself: finding its home, usage, and what it says when something is missing.
 */
class CommandLineTest {
  @Test
  void worksThroughALinkFromAnotherDirectory(@TempDir Path folder) throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), Path.of(GlazeRun.GLAZE));
    GlazeRun run =
        GlazeRun.finish(new ProcessBuilder("./link", "--version").directory(folder.toFile()), "");
    assertTrue(run.out().matches("Glaze \\d+\\.\\d+\\.\\S+\n"), run.out() + run.err());
  }

  @Test
  void runWithoutAProgramIsAUsageError() {
    GlazeRun run = GlazeRun.command(GlazeRun.GLAZE, "run");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("Usage: glaze run"), run.err());
  }

  @Test
  void aMissingProgramIsNamedAndGetsTheShellsStatus() {
    GlazeRun run = GlazeRun.of("no-such-program");
    assertEquals(127, run.status());
    assertTrue(run.err().contains("no-such-program"), run.err());
  }

  @Test
  void aWrongJavaHomeIsNamedBeforeTheProgramStarts() {
    GlazeRun run =
        GlazeRun.command("env", "JAVA_HOME=/nonexistent", GlazeRun.GLAZE, "run", "echo", "started");
    assertEquals(
        new GlazeRun(1, "", "glaze: JAVA_HOME is /nonexistent, which has no bin/java\n"), run);
  }

  @Test
  void aReportThatCannotBeWrittenIsRefusedBeforeTheProgramStarts() {
    GlazeRun run = GlazeRun.of("--report", "/nonexistent/report.html", "echo", "started");
    assertEquals(
        new GlazeRun(1, "", "glaze: cannot write the report to '/nonexistent/report.html'\n"), run);
  }

  @Test
  void doctorNamesWhatHoldsADeviceBack() {
    GlazeRun run =
        GlazeRun.command("env", "GLAZE_DISABLE=tessellationShader", GlazeRun.GLAZE, "doctor");
    assertEquals(0, run.status(), run.err());
    run.assertPrints("OpenGL 3.3");
    run.assertPrints("tessellationShader");
  }

  @Test
  void doctorFailsWithoutADevice() {
    GlazeRun run =
        GlazeRun.command(
            "env",
            "VK_ICD_FILENAMES=/nonexistent",
            "VK_DRIVER_FILES=/nonexistent",
            GlazeRun.GLAZE,
            "doctor");
    assertEquals(1, run.status(), run.err());
    run.assertPrints("Nothing can run.");
  }
}
