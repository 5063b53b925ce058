package org.glazegl.shader.cache;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BlobCacheTest {
  private static final long LIMIT = 1 << 20;
  private static final byte[] KEY = {1, 2, 3};
  private static final byte[] VALUE = {9, 8, 7, 6};

  @TempDir Path folder;

  private List<Path> files() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void anotherRunFindsWhatWasStored() {
    new BlobCache(folder.resolve("new/cache"), LIMIT).put(KEY, VALUE);
    BlobCache later = new BlobCache(folder.resolve("new/cache"), LIMIT);
    assertArrayEquals(VALUE, later.get(KEY));
    assertNull(later.get(new byte[] {1, 2, 4}));
  }

  @Test
  void anyDamageIsAMissAndIsRepairedByTheNextStore() throws IOException {
    BlobCache cache = new BlobCache(folder, LIMIT);
    cache.put(KEY, VALUE);
    Path file = files().get(0);
    byte[] intact = Files.readAllBytes(file);
    for (int i = 0; i < intact.length; i++) {
      byte[] flipped = intact.clone();
      flipped[i] ^= 0x10;
      Files.write(file, flipped);
      assertNull(cache.get(KEY));
      Files.write(file, Arrays.copyOf(intact, i));
      assertNull(cache.get(KEY));
    }
    cache.put(KEY, VALUE);
    assertArrayEquals(VALUE, cache.get(KEY));
  }

  @Test
  void staysWithinItsLimitAndKeepsTheNewestEntry() throws IOException {
    BlobCache cache = new BlobCache(folder, LIMIT);
    for (int i = 0; i < 300; i++) {
      byte[] key = ("key " + i).getBytes(StandardCharsets.UTF_8);
      cache.put(key, new byte[12_000]);
      assertNotNull(cache.get(key));
    }
    assertTrue(files().stream().mapToLong(file -> file.toFile().length()).sum() <= LIMIT);
  }

  @Test
  void writersThatShareAFolderNeverShowHalfAnEntry() {
    IntStream.range(1, 5)
        .parallel()
        .forEach(
            writer -> {
              BlobCache cache = new BlobCache(folder, LIMIT);
              byte[] value = new byte[5_000];
              Arrays.fill(value, (byte) writer);
              for (int i = 0; i < 25; i++) {
                cache.put(KEY, value);
                byte[] read = cache.get(KEY);
                assertTrue(read == null || read[0] == read[value.length - 1]);
              }
            });
    assertNotNull(new BlobCache(folder, LIMIT).get(KEY));
  }

  @Test
  void aFolderThatCannotBeMadeOnlyLosesTheEntry() throws IOException {
    BlobCache cache =
        new BlobCache(Files.createFile(folder.resolve("file")).resolve("cache"), LIMIT);
    cache.put(KEY, VALUE);
    assertNull(cache.get(KEY));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aFolderThatOthersCanWriteIsNotTrusted() throws IOException {
    new BlobCache(folder, LIMIT).put(KEY, VALUE);
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertNull(new BlobCache(folder, LIMIT).get(KEY));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aFolderThatOthersCouldSwapIsNotTrusted() throws IOException {
    Path inner = folder.resolve("cache");
    new BlobCache(inner, LIMIT).put(KEY, VALUE);
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertNull(new BlobCache(inner, LIMIT).get(KEY));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullOrReadOnlyDiskKeepsWhatWasThereAndLeavesNothingBehind() throws IOException {
    new BlobCache(folder, LIMIT).put(KEY, VALUE);
    for (boolean full : new boolean[] {true, false}) {
      BlobCache cache =
          new BlobCache(folder, LIMIT) {
            @Override
            OutputStream openForWriting(File file) throws IOException {
              if (!full) {
                throw new AccessDeniedException(file.toString());
              }
              super.openForWriting(file).close();
              return new FileOutputStream("/dev/full");
            }
          };
      cache.put(KEY, new byte[] {1});
      assertArrayEquals(VALUE, cache.get(KEY));
      assertEquals(1, files().size());
    }
  }
}
