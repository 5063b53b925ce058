package org.glazegl.tests.natives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report on a native program that a signal ends. */
class PortingReportTest {
  private static final int KILLED_BY_SIGTERM = 143;
  private static final String PROGRAM = GlazeRun.compile("old_program");

  @TempDir Path folder;

  @Test
  void jsonCountsTheProgramsOwnCallsAndExplainsItsErrors() throws IOException {
    String report = report(PROGRAM, "report.JSON").replaceAll("\\s*\n\\s*", " ");
    for (String expected :
        List.of(
            "\"frames\": 3,",
            "\"command\": \"glBegin\", \"count\": 1, \"origin\": \"GL 1.0\", \"removedFromCore\": true",
            "\"command\": \"glCallList\", \"count\": 3,",
            "\"feature\": \"Display lists\"",
            "\"name\": \"glGenFramebuffersEXT\"",
            "\"name\": \"GL_ARB_draw_buffers\"",
            "glDepthFunc: func 0xBE2 is not accepted.\", \"caller\": \"\", \"count\": 3",
            "\"infoLog\": \"0:1(")) {
      assertTrue(report.contains(expected), () -> expected + " is not in " + report);
    }
  }

  @Test
  void textFromTheProgramStaysTextInThePage() throws IOException {
    Path program = Files.copy(Path.of(PROGRAM), folder.resolve("<script>&"));
    String page = report(program.toString(), "report.html");
    assertTrue(page.contains("<h1>&lt;script&gt;&amp;</h1>"), page);
    assertFalse(page.contains("<script"), page);
  }

  private String report(String program, String name) throws IOException {
    Path file = folder.resolve(name);
    GlazeRun run = GlazeRun.of("--report", file.toString(), program);
    assertEquals(
        new GlazeRun(
            KILLED_BY_SIGTERM,
            "a callback runs during the wrong call, and may call GL: true\n",
            ""),
        run);
    return Files.readString(file);
  }
}
