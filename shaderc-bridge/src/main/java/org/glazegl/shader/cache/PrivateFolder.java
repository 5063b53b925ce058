package org.glazegl.shader.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Keeps the cache, whose contents reach the graphics driver, out of other users' hands. */
final class PrivateFolder {
  private static final int STICKY = 0b1_000_000_000;
  private static final int ROOT_UID = 0;

  private PrivateFolder() {}

  /**
   * Makes a folder if need be, and gives its real path; null if that fails, or another user could
   * change it. Whoever can write to an ancestor can swap the folder for another, so those count
   * too.
   */
  static @Nullable Path open(Path wanted) {
    try {
      create(wanted);
      Path folder = wanted.toRealPath();
      Path exposed = isPosix(folder) ? firstExposed(folder) : null;
      if (exposed == null) {
        return folder;
      }
      LoggerFactory.getLogger(PrivateFolder.class)
          .warn("Not using the cache in {}: another user can write to {}", wanted, exposed);
    } catch (IOException e) {
      LoggerFactory.getLogger(PrivateFolder.class)
          .info("Not using the cache in {}: {}", wanted, e.toString());
    }
    return null;
  }

  private static @Nullable Path firstExposed(Path folder) throws IOException {
    UserPrincipal user = Files.getOwner(folder);
    if (!isOurs(folder, user)) {
      return folder;
    }
    for (Path path = folder; path != null; path = path.getParent()) {
      PosixFileAttributes attributes = Files.readAttributes(path, PosixFileAttributes.class);
      // Many systems give each user a group of their own name, and let it write.
      boolean shared =
          attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE)
              || (attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
                  && !attributes.group().getName().equals(user.getName()));
      boolean trusted = attributes.owner().equals(user) || attribute(path, "unix:uid") == ROOT_UID;
      if (!trusted
          || (shared && (path.equals(folder) || (attribute(path, "unix:mode") & STICKY) == 0))) {
        return path;
      }
    }
    return null;
  }

  private static int attribute(Path path, String name) throws IOException {
    return (Integer) Files.getAttribute(path, name);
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

  private static boolean isOurs(Path folder, UserPrincipal owner) {
    String user = System.getProperty("user.name");
    // A user that the password file lacks, as in many containers, has no name to compare.
    return "?".equals(user) ? Files.isWritable(folder) : owner.getName().equals(user);
  }

  private static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
