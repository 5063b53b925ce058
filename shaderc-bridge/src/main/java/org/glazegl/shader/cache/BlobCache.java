package org.glazegl.shader.cache;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Byte arrays on disk, looked up by byte arrays. Safe for several threads and processes at once.
 *
 * <p>An entry is one file, named by a hash of its key and renamed into place when complete. It
 * holds the whole key and a checksum, so a collision or damage reads as a miss. Files are spread
 * over sixteen folders that each keep to their share of the size limit, which keeps eviction cheap.
 */
public class BlobCache {
  private static final int MAGIC = 0x476C5A31;
  private static final int HEADER_SIZE = 12;
  private static final int SHARDS = 16;
  private static final int DISK_BLOCK = 4096;
  private static final long TOUCH_INTERVAL_MILLIS = 3_600_000;

  private final @Nullable Path directory;
  private final long shardLimit;
  private final long[] shardSizes = new long[SHARDS];
  private boolean warned;

  /**
   * Opens a cache, and makes its folder if need be.
   *
   * @param directory null, or a folder that other users could write, keeps nothing
   * @param limit in bytes; an entry larger than a sixteenth of it is not kept
   */
  public BlobCache(@Nullable Path directory, long limit) {
    this.directory = directory == null ? null : PrivateFolder.open(directory);
    shardLimit = limit / SHARDS;
    Arrays.fill(shardSizes, -1);
  }

  /** A cache that keeps nothing. */
  public static BlobCache disabled() {
    return new BlobCache(null, 0);
  }

  /** The value stored under a key, or null when it is absent or damaged. */
  public byte @Nullable [] get(byte[] key) {
    if (directory == null) {
      return null;
    }
    File file = fileOf(directory, hash(key));
    long length = file.length();
    if (length < HEADER_SIZE + key.length || length > shardLimit) {
      return null;
    }
    byte[] entry;
    try (InputStream in = new FileInputStream(file)) {
      entry = in.readAllBytes();
    } catch (IOException evictedOrUnreadable) {
      return null;
    }
    if (!holds(entry, key)) {
      return null;
    }
    long now = System.currentTimeMillis();
    if (now - file.lastModified() > TOUCH_INTERVAL_MILLIS) {
      file.setLastModified(now);
    }
    return Arrays.copyOfRange(entry, HEADER_SIZE + key.length, entry.length);
  }

  /**
   * Stores a value, replacing the key's last one and evicting the least recently used if needed.
   */
  public synchronized void put(byte[] key, byte[] value) {
    long size = sizeOf(key, value);
    if (directory == null || !hasRoomFor(key, value)) {
      return;
    }
    long hash = hash(key);
    File file = fileOf(directory, hash);
    File partial = new File(file + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      PrivateFolder.create(directory.resolve(shardName(hash)));
      makeRoom(directory.resolve(shardName(hash)).toFile(), shardOf(hash), size);
      try (OutputStream out = openForWriting(partial)) {
        out.write(entry(key, value));
      }
      Files.move(partial.toPath(), file.toPath(), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      partial.delete();
      if (!warned) {
        warned = true;
        LoggerFactory.getLogger(BlobCache.class)
            .info("Cannot write to the cache in {}: {}", directory, e.toString());
      }
    }
  }

  /** Overridden to fail as a full or read-only disk does. */
  OutputStream openForWriting(File file) throws IOException {
    return new FileOutputStream(file);
  }

  /** Whether an entry is small enough to be kept. */
  public boolean hasRoomFor(byte[] key, byte[] value) {
    return sizeOf(key, value) <= shardLimit;
  }

  private static long sizeOf(byte[] key, byte[] value) {
    return onDisk((long) HEADER_SIZE + key.length + value.length);
  }

  private void makeRoom(File folder, int shard, long size) {
    if (shardSizes[shard] < 0 || shardSizes[shard] + size > shardLimit) {
      shardSizes[shard] = evict(folder, size);
    }
    shardSizes[shard] += size;
  }

  private record Stored(File file, long size, long used) {}

  /** Measures a folder, which other processes also write, and returns its size after eviction. */
  private long evict(File folder, long incoming) {
    File[] files = folder.listFiles();
    if (files == null) {
      return 0;
    }
    long total = 0;
    for (File file : files) {
      total += onDisk(file.length());
    }
    if (total + incoming <= shardLimit) {
      return total;
    }
    Stored[] stored = new Stored[files.length];
    for (int i = 0; i < files.length; i++) {
      stored[i] = new Stored(files[i], onDisk(files[i].length()), files[i].lastModified());
    }
    Arrays.sort(stored, Comparator.comparingLong(Stored::used));
    for (int i = 0; i < stored.length && total + incoming > shardLimit * 3 / 4; i++) {
      if (stored[i].file.delete()) {
        total -= stored[i].size;
      }
    }
    return total;
  }

  private static byte[] entry(byte[] key, byte[] value) {
    byte[] entry = new byte[HEADER_SIZE + key.length + value.length];
    ByteBuffer buffer = ByteBuffer.wrap(entry).putInt(MAGIC).putInt(key.length).putInt(0);
    buffer.put(key).put(value).putInt(8, checksum(entry));
    return entry;
  }

  private static boolean holds(byte[] entry, byte[] key) {
    ByteBuffer header = ByteBuffer.wrap(entry);
    return entry.length >= HEADER_SIZE + key.length
        && header.getInt(0) == MAGIC
        && header.getInt(4) == key.length
        && header.getInt(8) == checksum(entry)
        && Arrays.equals(entry, HEADER_SIZE, HEADER_SIZE + key.length, key, 0, key.length);
  }

  private static int checksum(byte[] entry) {
    CRC32 crc = new CRC32();
    crc.update(entry, HEADER_SIZE, entry.length - HEADER_SIZE);
    return (int) crc.getValue();
  }

  /**
   * Two unrelated 32-bit hashes. A cryptographic one would load a security provider at start-up.
   */
  private static long hash(byte[] key) {
    CRC32 crc = new CRC32();
    crc.update(key);
    return (crc.getValue() << 32) | Integer.toUnsignedLong(Arrays.hashCode(key));
  }

  private static long onDisk(long size) {
    return (size + DISK_BLOCK - 1) & -DISK_BLOCK;
  }

  private static int shardOf(long hash) {
    return (int) (hash >>> 60);
  }

  private static String shardName(long hash) {
    return Integer.toHexString(shardOf(hash));
  }

  private static File fileOf(Path directory, long hash) {
    return directory.resolve(shardName(hash)).resolve(Long.toHexString(hash)).toFile();
  }
}
