package org.glazegl.tests.games;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.glazegl.tests.harness.Complaints;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive works on its own, unpacked outside the checkout under a path with spaces. */
class ReleaseArchiveTest {
  @TempDir static Path folder;
  private static Path home;
  private static Map<Path, FileTime> unpacked;

  @BeforeAll
  static void unpack() throws Exception {
    home = Files.createDirectory(folder.resolve("my games"));
    try (DirectoryStream<Path> archives =
        Files.newDirectoryStream(Path.of("../drop-in/target"), "glaze-*.tar.gz")) {
      String archive = archives.iterator().next().toAbsolutePath().toString();
      run("tar", "-xzf", archive, "--strip-components=1", "-C", home.toString());
    }
    unpacked = contents();
  }

  /** Permissions do not stop root, so this is how to know that a read-only folder would do. */
  @AfterAll
  static void nothingWasWrittenThere() throws IOException {
    assertEquals(unpacked, contents());
  }

  private static Map<Path, FileTime> contents() throws IOException {
    Map<Path, FileTime> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(home)) {
      for (Path path : paths.toList()) {
        contents.put(path, Files.getLastModifiedTime(path));
      }
    }
    return contents;
  }

  @Test
  void doctorPasses() throws Exception {
    assertTrue(run(home + "/bin/glaze", "doctor").contains("glaze run: ready"));
  }

  @Test
  void theReportOnGlxgearsNamesImmediateModeAndDisplayLists() throws Exception {
    Path report = folder.resolve("gears.html");
    Process gears = start(home + "/bin/glaze", "run", "--report", "gears.html", "glxgears");
    String page = "";
    for (int tries = 0; tries < 600 && gears.isAlive() && !page.contains("glCallList"); tries++) {
      Thread.sleep(100);
      page = Files.exists(report) ? Files.readString(report) : "";
    }
    gears.destroy();
    gears.waitFor();
    assertTrue(page.contains("glBegin") && page.contains("Display lists"), page + output());
  }

  @Test
  void aGameRunsUnderTheJarAndIsReportedAsTheOldGlThatItUses() throws Exception {
    Game game = Game.compile("PlainGame", "lwjgl-3.4");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-javaagent:" + home.resolve("glaze.jar"));
    command.add("-Dsnapshot=frame.ppm");
    command.add("-Dglaze.report=game.json");
    command.addAll(
        List.of(
            "-cp",
            Path.of(game.classes()).toAbsolutePath() + ":" + game.libraries(),
            game.mainClass()));
    String output = run(command.toArray(String[]::new));
    assertTrue(output.contains("renderer: Glaze"), output);
    String report = Files.readString(folder.resolve("game.json"));
    assertTrue(report.contains("\"version\": 11,"), report);
  }

  @Test
  void theViewerRendersAModelWithNoDisplay() throws Exception {
    Files.writeString(folder.resolve("red.mtl"), "newmtl red\nKd 1 0 0\n");
    Files.writeString(
        folder.resolve("my model.obj"),
        "mtllib red.mtl\nusemtl red\nv -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3\n");
    String output =
        run(
            "env",
            "-u",
            "DISPLAY",
            home + "/bin/glaze",
            "view",
            "my model.obj",
            "--screenshot",
            "view.png");
    assertEquals("", Complaints.in(output));
    BufferedImage picture = ImageIO.read(folder.resolve("view.png").toFile());
    Color centre = new Color(picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 2));
    assertTrue(centre.getRed() > 2 * (centre.getGreen() + centre.getBlue()), centre.toString());
  }

  @Test
  void noticesAndCompletionAreIncluded() throws IOException {
    assertTrue(Files.readString(home.resolve("THIRD-PARTY.txt")).contains("LWJGL"));
    assertTrue(Files.readString(home.resolve("bin/glaze-completion.bash")).contains("--report"));
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Process process = start(command);
    boolean ended = process.waitFor(3, TimeUnit.MINUTES);
    process.destroyForcibly();
    assertTrue(ended, output());
    assertEquals(0, process.exitValue(), output());
    return output();
  }

  private static Process start(String... command) throws IOException {
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("output").toFile())
        .start();
  }

  private static String output() throws IOException {
    return Files.readString(folder.resolve("output"));
  }
}
