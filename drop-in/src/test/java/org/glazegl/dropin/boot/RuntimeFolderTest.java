package org.glazegl.dropin.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar's contents are unpacked once, somewhere private, and never trusted unchecked. */
class RuntimeFolderTest {
  @TempDir Path home;

  @Test
  void onlyThisPlatformsFilesAreUnpackedAndOnlyOnce() throws IOException {
    Path jar = jar("one");
    Path folder = prepare(jar, root());
    assertEquals("one", Files.readString(folder.resolve("module.jar")));
    assertEquals(List.of("ours.so"), namesIn(folder.resolve("natives")));

    FileTime longAgo = FileTime.fromMillis(1000);
    Files.setLastModifiedTime(folder.resolve("module.jar"), longAgo);
    assertEquals(folder, prepare(jar, root()));
    assertEquals(longAgo, Files.getLastModifiedTime(folder.resolve("module.jar")));
  }

  @Test
  void anotherBuildGetsAnotherFolder() throws IOException {
    assertNotEquals(prepare(jar("one"), root()), prepare(jar("two"), root()));
  }

  @Test
  void damagedFilesAreReplacedAndStrayOnesNotLoaded() throws IOException {
    Path jar = jar("one");
    Path folder = prepare(jar, root());
    Files.writeString(folder.resolve("module.jar"), "owe");
    Files.delete(folder.resolve("natives/ours.so"));
    Files.writeString(folder.resolve("stray.jar"), "");

    prepare(jar, root());
    assertEquals("one", Files.readString(folder.resolve("module.jar")));
    assertEquals("native", Files.readString(folder.resolve("natives/ours.so")));
    try (Payload payload = new Payload(jar)) {
      assertEquals(List.of(folder.resolve("module.jar")), payload.jarsIn(folder));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderThatOthersCanWriteOrReplaceIsPassedOver() throws IOException {
    Path open = Files.createDirectory(home.resolve("open"));
    Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxrwxrwx"));
    Path folder = prepare(jar("one"), open, open.resolve("inside"), root());
    assertEquals(root().toRealPath(), folder.getParent());
    assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)));
  }

  @Test
  void withNoUsableFolderTheMessageNamesThoseTried() throws IOException {
    Path file = Files.createFile(home.resolve("file"));
    Path jar = jar("one");
    IOException failure = assertThrows(IOException.class, () -> prepare(jar, file));
    assertTrue(failure.getMessage().contains(file.toString()), failure.getMessage());
  }

  @Test
  void unpackingAtOnceLeavesOneWholeCopy() throws Exception {
    String content = "many bytes ".repeat(100_000);
    Path jar = jar(content);
    Callable<Path> start = () -> prepare(jar, root());
    ExecutorService games = Executors.newCachedThreadPool();
    for (Future<Path> folder : games.invokeAll(Collections.nCopies(6, start))) {
      assertEquals(content, Files.readString(folder.get().resolve("module.jar")));
      assertEquals(List.of("in-use", "module.jar", "natives"), namesIn(folder.get()));
    }
    games.shutdown();
  }

  @Test
  void oldBuildsArePrunedUnlessTheyAreRunning() throws IOException {
    Path running = prepare(jar("running"), root());
    Files.setLastModifiedTime(running, FileTime.fromMillis(0));
    for (int age = 0; age <= RuntimeFolder.KEPT_BUILDS; age++) {
      Path old = Files.createDirectory(root().resolve("old" + age));
      Files.createFile(old.resolve("in-use"));
      Files.setLastModifiedTime(old, FileTime.fromMillis(100_000 - 1000L * age));
    }
    prepare(jar("new"), root());
    assertTrue(Files.exists(running.resolve("module.jar")));
    assertTrue(Files.exists(root().resolve("old0")));
    assertFalse(Files.exists(root().resolve("old" + RuntimeFolder.KEPT_BUILDS)));
  }

  private Path root() {
    return home.resolve("runtime");
  }

  private static Path prepare(Path jar, Path... roots) throws IOException {
    try (Payload payload = new Payload(jar)) {
      return RuntimeFolder.prepare(payload, List.of(roots));
    }
  }

  private Path jar(String moduleContent) throws IOException {
    Path jar = Files.createTempFile(home, "glaze", ".jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      add(out, "lib/module.jar", moduleContent);
      add(out, "natives/" + Payload.platform() + "/ours.so", "native");
      add(out, "natives/other-x64/theirs.so", "native");
    }
    return jar;
  }

  private static void add(ZipOutputStream out, String name, String content) throws IOException {
    out.putNextEntry(new ZipEntry("META-INF/glaze/" + name));
    out.write(content.getBytes(UTF_8));
  }

  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
