package org.glazegl.tests.games;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.tests.harness.Poses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Unmodified engines draw on Glaze what they draw on llvmpipe, and with valid Vulkan. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64", disabledReason = "The engines' natives")
class EngineTest {
  private static final int TOLERANCE = 12;
  private static final double ALLOWED_SHARE = 0.02;
  private static final int LEAST_COLOURS = 100;

  @Test
  void libGdxDrawsSpritesFontsAFramebufferAndALitModel() throws Exception {
    assertMatchesUnderAgent(Game.compile("GdxGame", "libgdx", "lwjgl-3.3"));
  }

  @Test
  void jMonkeyEngineDrawsLitMaterialsShadowsAndAFilter() throws Exception {
    Poses.assumeGl3();
    assertMatchesUnderAgent(Game.compile("MonkeyGame", "jmonkey", "lwjgl-3.3"));
  }

  @Test
  void nanoVgDrawsFromNativeCode() throws Exception {
    Poses.assumeGl3();
    assertMatchesUnderAgent(Game.compile("NanoVgGame", "nanovg", "lwjgl-3.4"));
  }

  @Test
  void dearImGuiDrawsWithAContextForEachViewport() throws Exception {
    Poses.assumeGl3();
    assertMatchesUnderAgent(Game.compile("ImGuiGame", "imgui", "lwjgl-3.3"));
  }

  @Test
  void slick2dDrawsOnLwjgl2ThroughGlx() throws Exception {
    Game game = Game.compile("SlickGame", "slick");
    List<String> arguments = new ArrayList<>(game.onClassPath());
    arguments.add(0, "-Dorg.lwjgl.librarypath=" + Game.LIBRARY_SETS.resolve("slick-natives"));
    assertMatches(game, arguments, Launch.underGlazeRun(game.mainClass()));
  }

  private static void assertMatchesUnderAgent(Game game) throws Exception {
    assertMatches(game, game.onClassPath(), Launch.underAgent(game.mainClass()));
  }

  private static void assertMatches(Game game, List<String> arguments, Launch onGlaze)
      throws Exception {
    Frame expected = Launch.onLlvmpipe(game.mainClass()).play(arguments);
    assertTrue(expected.distinctColours() > LEAST_COLOURS, "The scene is too plain to compare");
    double share = onGlaze.play(arguments).shareDiffering(expected, TOLERANCE);
    assertTrue(share <= ALLOWED_SHARE, 100 * share + "% of samples differ; see target/game-runs");
  }
}
