package org.glazegl.shader.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import org.slf4j.LoggerFactory;

/** Keeps the cache, whose contents reach the graphics driver, out of other users' hands. */
final class PrivateFolder {
  private PrivateFolder() {}

  /** Whether a folder is yet to be made, or is the user's own and closed to everyone else. */
  static boolean isUsable(Path folder) {
    if (!isPosix(folder) || !Files.exists(folder)) {
      return true;
    }
    try {
      PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
      if (!attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE)
          && !attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
          && isOurs(folder, attributes)) {
        return true;
      }
      LoggerFactory.getLogger(PrivateFolder.class)
          .warn("Not using the cache in {}: another user can write to it", folder);
      return false;
    } catch (IOException e) {
      return false;
    }
  }

  static void create(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    if (isPosix(folder)) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectories(folder);
    }
  }

  private static boolean isOurs(Path folder, PosixFileAttributes attributes) {
    String user = System.getProperty("user.name");
    // A user that the password file lacks, as in many containers, has no name to compare.
    return "?".equals(user) ? Files.isWritable(folder) : attributes.owner().getName().equals(user);
  }

  private static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
