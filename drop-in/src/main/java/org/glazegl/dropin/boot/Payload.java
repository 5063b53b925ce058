package org.glazegl.dropin.boot;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The jars nested in {@code glaze.jar}, and its native libraries for this platform. */
final class Payload implements Closeable {
  /** The subfolder that native libraries are unpacked to. */
  static final String NATIVES = "natives";

  private static final String JARS_PREFIX = "META-INF/glaze/lib/";
  private static final String NATIVES_PREFIX = "META-INF/glaze/natives/";
  private static final long FNV_PRIME = 0x100000001b3L;

  private final ZipFile zip;

  /** By path within the unpacked folder. */
  private final Map<String, ZipEntry> entries = new TreeMap<>();

  Payload(Path jar) throws IOException {
    zip = new ZipFile(jar.toFile());
    String natives = NATIVES_PREFIX + platform() + "/";
    boolean hasNatives = false;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName();
      String fileName = name.substring(name.lastIndexOf('/') + 1);
      if (entry.isDirectory()) {
        continue;
      }
      if (name.startsWith(JARS_PREFIX)) {
        entries.put(fileName, entry);
      } else if (name.startsWith(natives)) {
        entries.put(NATIVES + "/" + fileName, entry);
        hasNatives = true;
      }
    }
    if (!hasNatives) {
      zip.close();
      throw new IOException(jar + " has no native libraries for " + platform());
    }
  }

  /** The name of this operating system and processor in the jar, such as {@code linux-x64}. */
  static String platform() {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    if (os.startsWith("windows")) {
      os = "windows";
    } else if (os.startsWith("mac")) {
      os = "macos";
    }
    String arch = System.getProperty("os.arch");
    return switch (arch) {
      case "amd64", "x86_64" -> os + "-x64";
      case "aarch64" -> os + "-arm64";
      default -> os + "-" + arch;
    };
  }

  /** A name that differs between builds, made of the checksums that the jar already holds. */
  String contentId() {
    long hash = 0;
    for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
      hash = (hash ^ entry.getKey().hashCode()) * FNV_PRIME;
      hash = (hash ^ entry.getValue().getCrc()) * FNV_PRIME;
      hash = (hash ^ entry.getValue().getSize()) * FNV_PRIME;
    }
    return Long.toHexString(hash);
  }

  /** The class path. It comes from the jar, so that stray files in the folder are never loaded. */
  List<Path> jarsIn(Path folder) {
    List<Path> jars = new ArrayList<>();
    for (String name : entries.keySet()) {
      if (name.endsWith(".jar")) {
        jars.add(folder.resolve(name));
      }
    }
    return jars;
  }

  /**
   * Writes each file that is missing from the folder or differs from the jar's. Every file appears
   * atomically, so any number of processes may do this at once.
   *
   * @return whether anything was written
   */
  boolean unpackInto(Path folder) throws IOException {
    Files.createDirectories(folder.resolve(NATIVES));
    byte[] buffer = new byte[1 << 16];
    boolean wrote = false;
    for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      if (!isIntact(file, entry.getValue(), buffer)) {
        write(entry.getValue(), file, buffer);
        wrote = true;
      }
    }
    return wrote;
  }

  private void write(ZipEntry entry, Path file, byte[] buffer) throws IOException {
    Path part = file.resolveSibling(RuntimeFolder.uniqueName());
    try (InputStream in = zip.getInputStream(entry)) {
      Files.copy(in, part);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(part);
      // Windows refuses to replace a file that a faster process has written and loaded.
      if (!isIntact(file, entry, buffer)) {
        throw e;
      }
    }
  }

  private static boolean isIntact(Path file, ZipEntry entry, byte[] buffer) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        || Files.size(file) != entry.getSize()) {
      return false;
    }
    CRC32 crc = new CRC32();
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        crc.update(buffer, 0, count);
      }
    }
    return crc.getValue() == entry.getCrc();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
