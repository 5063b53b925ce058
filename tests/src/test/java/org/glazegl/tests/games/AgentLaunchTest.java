package org.glazegl.tests.games;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A plain LWJGL program runs under the agent, however it is started. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64", disabledReason = "The games' natives")
class AgentLaunchTest {
  private static final int NO_WINDOW_STATUS = 3;

  enum Loading {
    CLASS_PATH,
    MODULE_PATH,
    OWN_LOADER;

    List<String> arguments(Game game) {
      return switch (this) {
        case CLASS_PATH -> game.onClassPath();
        case MODULE_PATH -> game.onModulePath();
        case OWN_LOADER -> game.inOwnLoader();
      };
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lwjgl-3.2, CLASS_PATH",
    "lwjgl-3.3, CLASS_PATH",
    "lwjgl-3.4, CLASS_PATH",
    "lwjgl-3.3, MODULE_PATH",
    "lwjgl-3.4, OWN_LOADER"
  })
  void drawsOnThisJdk(String lwjgl, Loading loading) throws Exception {
    Launch launch = Launch.underAgent(lwjgl + "-" + loading);
    assertThirds(launch.play(loading.arguments(Game.compile("PlainGame", lwjgl))));
  }

  @ParameterizedTest
  @CsvSource({"lwjgl-3.2, OWN_LOADER", "lwjgl-3.3, CLASS_PATH", "lwjgl-3.4, MODULE_PATH"})
  void drawsOnJdk25(String lwjgl, Loading loading) throws Exception {
    Launch launch = Launch.underAgent(lwjgl + "-jdk25").javaHome(jdk25());
    assertThirds(launch.play(loading.arguments(Game.compile("PlainGame", lwjgl))));
  }

  @Test
  void aLaunchersSettingsForItsOwnLibrariesDoNotReachGlaze(@TempDir Path natives) throws Exception {
    Launch launch =
        Launch.underAgent("launcher-settings")
            .option("-Dorg.lwjgl.librarypath=" + natives)
            .option("-Dorg.lwjgl.system.SharedLibraryExtractPath=" + natives)
            .option("-Dorg.lwjgl.vulkan.libname=missing")
            .option("-Dorg.lwjgl.opengl.libname=missing")
            .option("-Dorg.lwjgl.shaderc.libname=missing")
            .option("-Dorg.lwjgl.system.stackSize=16")
            .option("-Dslf4j.provider=missing.Provider");
    assertThirds(launch.play(Game.compile("PlainGame", "lwjgl-3.2").onClassPath()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"VK_ICD_FILENAMES", "GLAZE_DEVICE"})
  void withoutADeviceThereIsOneMessageAndNoWindow(String variable) throws Exception {
    Launch.Outcome outcome =
        Launch.underAgent("no-device")
            .variable(variable, "/nonexistent")
            .run(Game.compile("PlainGame", "lwjgl-3.4").onClassPath());
    String output = outcome.output();
    assertEquals(NO_WINDOW_STATUS, outcome.status(), output);
    assertEquals(
        1, output.lines().filter(line -> line.startsWith("Glaze error: ")).count(), output);
    assertTrue(output.contains("GLFW error 10006: "), output);
    assertTrue(output.contains("Vulkan"), output);
    assertFalse(output.contains("Exception"), output);
  }

  private static void assertThirds(Frame frame) {
    int[] colours = {0xFF0000, 0x00FF00, 0x0000FF};
    for (int third = 0; third < colours.length; third++) {
      assertEquals(
          colours[third], frame.pixel((2 * third + 1) * frame.width() / 6, frame.height() / 2));
    }
  }

  /** A JDK 25 that is installed beside the one that runs the tests. */
  private static Path jdk25() throws IOException {
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home : homes.sorted().toList()) {
        Path release = home.resolve("release");
        if (Files.isRegularFile(release)
            && Files.readString(release).contains("JAVA_VERSION=\"25")) {
          return home;
        }
      }
    }
    return abort("No JDK 25 is installed beside this one");
  }
}
