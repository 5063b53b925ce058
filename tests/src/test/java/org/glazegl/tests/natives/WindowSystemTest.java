package org.glazegl.tests.natives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** GLX and EGL, as programs of our own and the usual tools see them. */
class WindowSystemTest {
  private static final Map<String, String> NO_VULKAN =
      Map.of("VK_ICD_FILENAMES", "/nonexistent", "VK_DRIVER_FILES", "/nonexistent");

  @TestFactory
  Stream<DynamicTest> glx() {
    return GlazeRun.of(GlazeRun.compile("glx")).claims(0);
  }

  @Test
  void aDiscreteCardThatPresentsFromAnotherQueueShowsItsFrames() throws IOException {
    Path driver = Path.of("target", "present-queue.so").toAbsolutePath();
    GlazeRun gcc =
        GlazeRun.command(
            "gcc",
            "-Wall",
            "-Werror",
            "-shared",
            "-fPIC",
            "src/test/c/present_queue.c",
            "-o",
            driver.toString());
    assertEquals(0, gcc.status(), gcc.err());
    String manifest =
        Files.writeString(
                driver.resolveSibling("present-queue.json"),
                """
      {"file_format_version": "1.0.0", "ICD": {"library_path": "./present-queue.so", "api_version": "1.3.0"}}
      """)
            .toString();

    GlazeRun run =
        GlazeRun.with(
            Map.of(
                "VK_ICD_FILENAMES",
                manifest,
                "VK_DRIVER_FILES",
                manifest,
                "GLAZE_DISABLE",
                "unified-memory"),
            "",
            GlazeRun.compile("glx"));

    run.assertPrints("the second queue presents: true");
    assertFalse(run.out().contains(": false"), run.out());
    assertEquals(0, run.status(), run.err());
  }

  @TestFactory
  Stream<DynamicTest> surfacelessEgl() {
    return GlazeRun.with(Map.of("DISPLAY", ""), "", GlazeRun.compile("egl")).claims(0);
  }

  @Test
  void glxinfoNamesGlaze() {
    GlazeRun run = GlazeRun.of("glxinfo");
    run.assertPrints("client glx vendor string: Glaze");
    run.assertPrints("OpenGL renderer string: Glaze (");
    assertEquals("", run.err());
  }

  @Test
  void wflinfoNamesGlazeThroughEgl() {
    GlazeRun.of("wflinfo", "-p", "x11_egl", "-a", "gl").assertPrints("renderer string: Glaze (");
  }

  @Test
  void listingConfigsNeedsNoDevice() {
    GlazeRun run = GlazeRun.with(NO_VULKAN, "", "eglinfo");
    run.assertPrints("EGL vendor string: Glaze");
    run.assertPrints("win,pb,pix");
  }

  @Test
  void withoutADeviceTheProgramIsToldAndGetsNoOtherDriver() {
    GlazeRun run = GlazeRun.with(NO_VULKAN, "", "wflinfo", "-p", "glx", "-a", "gl");
    assertNotEquals(0, run.status());
    assertTrue(run.err().contains("Vulkan"), run.err());
    assertFalse(run.out().contains("renderer string"), run.out());
  }
}
