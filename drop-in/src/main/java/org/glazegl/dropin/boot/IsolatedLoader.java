package org.glazegl.dropin.boot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * Loads Glaze and its libraries apart from the game, which may pin other versions of any of them.
 * Only the JDK is shared. System properties are shared too, so the ones that configure our LWJGL
 * and SLF4J are renamed: what a launcher sets for the game's copies must not reach ours.
 */
final class IsolatedLoader extends URLClassLoader {
  /** As long as the prefix that it replaces, so that the constant pool keeps its layout. */
  private static final String LWJGL_PREFIX = "glaze.lib.";

  static {
    registerAsParallelCapable();
  }

  private IsolatedLoader(URL[] classPath) {
    super("glaze", classPath, ClassLoader.getPlatformClassLoader());
  }

  static ClassLoader over(List<Path> jars, Path natives) throws IOException {
    URL[] classPath = new URL[jars.size()];
    for (int i = 0; i < classPath.length; i++) {
      classPath[i] = jars.get(i).toUri().toURL();
    }
    System.setProperty(LWJGL_PREFIX + "librarypath", natives.toString());
    System.setProperty(LWJGL_PREFIX + "system.allocator", "system");
    // Unpacking has checked the libraries already, and hashing them again takes a fifth of a
    // second.
    System.setProperty(LWJGL_PREFIX + "util.NoHashChecks", "true");
    return new IsolatedLoader(classPath);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.") || name.startsWith("org.w3c.") || name.startsWith("org.xml.")) {
      return super.loadClass(name, resolve);
    }
    // Not even the boot class path is asked: some launchers put their LWJGL or ASM there.
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    return switch (name) {
      case "org.lwjgl.system.Configuration" -> defineRenaming(name, "org.lwjgl.", LWJGL_PREFIX);
      case "org.slf4j.LoggerFactory" -> defineRenaming(name, "slf4j.provider", "glaze.provider");
      default -> super.findClass(name);
    };
  }

  private Class<?> defineRenaming(String name, String from, String to)
      throws ClassNotFoundException {
    URL resource = findResource(name.replace('.', '/') + ".class");
    if (resource == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = resource.openStream()) {
      // Class names are spelt with slashes in a class file, so only string constants match.
      byte[] code =
          new String(in.readAllBytes(), ISO_8859_1).replace(from, to).getBytes(ISO_8859_1);
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
