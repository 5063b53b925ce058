package org.glazegl.dropin.boot;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Finds a folder that no other user can have prepared or can change, and unpacks the payload there,
 * in one subfolder for each build. A process holds a shared lock on the build that it runs, which
 * keeps it from being pruned.
 */
final class RuntimeFolder {
  /** People switch between a few games, each of which may ship its own build. */
  static final int KEPT_BUILDS = 4;

  private static final String LOCK = "in-use";
  private static final int GROUP_OR_OTHER_WRITE = 0b010_010;
  private static final int STICKY = 0b1_000_000_000;
  private static final int ROOT_UID = 0;
  private static final boolean UNIX =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix");

  /** Kept reachable: collecting a channel would release its lock. */
  private static final List<FileChannel> heldLocks = new CopyOnWriteArrayList<>();

  private RuntimeFolder() {}

  /** The user's cache folder, then folders under the temporary one for users without a home. */
  static List<Path> usualRoots() {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    String user = Integer.toHexString(System.getProperty("user.name", "").hashCode());
    return List.of(
        userCache().resolve("glaze").resolve("runtime"),
        temporary.resolve("glaze-" + user),
        temporary.resolve(uniqueName()));
  }

  private static Path userCache() {
    String platform = Payload.platform();
    String given =
        System.getenv(platform.startsWith("windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (given != null && Path.of(given).isAbsolute()) {
      return Path.of(given);
    }
    return Path.of(System.getProperty("user.home"))
        .resolve(platform.startsWith("macos") ? "Library/Caches" : ".cache");
  }

  /** Unpacks under the first root that is private and writable, and returns the build's folder. */
  static Path prepare(Payload payload, List<Path> roots) throws IOException {
    StringBuilder refusals = new StringBuilder();
    for (Path root : roots) {
      try {
        return prepareUnder(root, payload);
      } catch (IOException e) {
        refusals.append("\n  ").append(root).append(": ").append(e);
      }
    }
    throw new IOException("there is no private folder to unpack its libraries into." + refusals);
  }

  private static Path prepareUnder(Path root, Payload payload) throws IOException {
    if (!root.isAbsolute()) {
      throw new IOException("not an absolute path");
    }
    createPrivate(root);
    Path realRoot = root.toRealPath();
    requirePrivate(realRoot);
    Path folder = realRoot.resolve(payload.contentId());
    createPrivate(folder);
    if (Files.isSymbolicLink(folder)) {
      throw new IOException(folder + " is a symbolic link");
    }
    requirePrivate(folder);
    markInUse(folder);
    if (payload.unpackInto(folder)) {
      prune(realRoot, folder);
    }
    return folder;
  }

  static String uniqueName() {
    return "glaze-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  private static void createPrivate(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    if (UNIX) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectories(folder);
    }
  }

  /** Whoever can write to an ancestor can swap the folder for another, so those count too. */
  private static void requirePrivate(Path folder) throws IOException {
    if (!UNIX) {
      // Windows gives the folders of a user's profile, temporary one included, to that user alone.
      return;
    }
    // The JDK has no portable getuid, and user.name may be unset or overridden.
    Path probe = Files.createFile(folder.resolve(uniqueName()));
    int user = attribute(probe, "unix:uid");
    Files.delete(probe);
    for (Path path = folder; path != null; path = path.getParent()) {
      int owner = attribute(path, "unix:uid");
      int mode = attribute(path, "unix:mode");
      boolean ancestor = !path.equals(folder);
      if (owner != user && !(ancestor && owner == ROOT_UID)) {
        throw new IOException(path + " belongs to another user");
      }
      if ((mode & GROUP_OR_OTHER_WRITE) != 0 && !(ancestor && (mode & STICKY) != 0)) {
        throw new IOException("other users can write to " + path);
      }
    }
  }

  private static int attribute(Path path, String name) throws IOException {
    return (Integer) Files.getAttribute(path, name, NOFOLLOW_LINKS);
  }

  private static void markInUse(Path folder) throws IOException {
    Files.setLastModifiedTime(folder, FileTime.fromMillis(System.currentTimeMillis()));
    FileChannel channel = FileChannel.open(folder.resolve(LOCK), CREATE, READ, WRITE);
    heldLocks.add(channel);
    try {
      channel.lock(0, 1, true);
    } catch (OverlappingFileLockException | IOException e) {
      // This process holds the lock already, or the file system has none and so never prunes.
    }
  }

  private static void prune(Path root, Path current) {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(root)) {
      List<Build> others = new ArrayList<>();
      for (Path child : children) {
        if (!child.equals(current) && Files.exists(child.resolve(LOCK))) {
          others.add(new Build(child, Files.getLastModifiedTime(child)));
        }
      }
      others.sort(Comparator.comparing(Build::lastUse).reversed());
      for (int i = KEPT_BUILDS - 1; i < others.size(); i++) {
        deleteIfUnused(others.get(i).folder());
      }
    } catch (IOException e) {
      // Another process is pruning too; what is left goes when the next build is unpacked.
    }
  }

  private static void deleteIfUnused(Path folder) throws IOException {
    try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), WRITE)) {
      if (channel.tryLock(0, 1, false) != null) {
        deleteTree(folder);
      }
    } catch (OverlappingFileLockException e) {
      // In use by this process.
    }
  }

  private static void deleteTree(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
        for (Path child : children) {
          deleteTree(child);
        }
      }
    }
    Files.delete(path);
  }

  private record Build(Path folder, FileTime lastUse) {}
}
