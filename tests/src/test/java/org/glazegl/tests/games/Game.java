package org.glazegl.tests.games;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A program of {@code src/test/games}, compiled against the libraries that it runs with. */
record Game(String mainClass, String classes, String libraries) {
  static final Path LIBRARY_SETS = Path.of("target", "games").toAbsolutePath();

  private static final Path SOURCES = Path.of("src", "test", "games");

  static Game compile(String mainClass, String... librarySets) throws IOException {
    return compile(mainClass, List.of(), librarySets);
  }

  static Game compile(String mainClass, List<String> otherJars, String... librarySets)
      throws IOException {
    List<String> jars = new ArrayList<>(otherJars);
    for (String set : librarySets) {
      try (Stream<Path> files = Files.list(LIBRARY_SETS.resolve(set))) {
        files.map(Path::toString).sorted().forEach(jars::add);
      }
    }
    Path classes =
        Path.of("target", "game-classes", mainClass + "-" + String.join("-", librarySets));
    Game game =
        new Game(
            mainClass,
            Files.createDirectories(classes).toString(),
            String.join(File.pathSeparator, jars));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-d",
                game.classes,
                "-cp",
                game.libraries,
                "-sourcepath",
                SOURCES.toString(),
                SOURCES.resolve(mainClass + ".java").toString(),
                SOURCES.resolve("Launcher.java").toString());
    assertEquals(0, status, messages.toString(Charset.defaultCharset()));
    return game;
  }

  /** The JVM arguments that start it from the class path. */
  List<String> onClassPath() {
    return List.of("-cp", classPath(), mainClass);
  }

  /** The JVM arguments that start it with its libraries as named modules. */
  List<String> onModulePath() {
    return List.of(
        "--module-path", libraries, "--add-modules", "ALL-MODULE-PATH", "-cp", classes, mainClass);
  }

  /** The JVM arguments that start it in a loader that cannot see the system class path. */
  List<String> inOwnLoader() {
    return List.of("-cp", classes, "Launcher", classPath(), mainClass);
  }

  private String classPath() {
    return classes + File.pathSeparator + libraries;
  }
}
