package org.glazegl.shader.spirv;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.glazegl.shader.Stage;
import org.glazegl.shader.cache.BlobCache;
import org.jspecify.annotations.Nullable;
import org.lwjgl.Version;

/**
 * Vulkan GLSL to SPIR-V, remembered in memory and on disk by the text itself. shaderc is not loaded
 * until something is missing from both. Safe for several threads.
 */
public final class SpirvCompiler {
  private static final int REMEMBERED_MODULES = 256;

  /** LWJGL ships shaderc, so its version stands for shaderc's. */
  private static final String TOOLCHAIN =
      "vulkan1.3 "
          + Version.VERSION_MAJOR
          + "."
          + Version.VERSION_MINOR
          + "."
          + Version.VERSION_REVISION;

  private final BlobCache disk;
  private final Map<String, byte[]> recent = new LinkedHashMap<>(64, 0.75f, true);
  private @Nullable Thread warmUp;
  private volatile boolean shadercStarted;

  public SpirvCompiler(BlobCache disk) {
    this.disk = disk;
  }

  /**
   * Compiles one stage. The same text gives the same array while it is remembered: do not change
   * it.
   *
   * @throws TranslationException if shaderc refuses the text, which is a fault in Glaze
   */
  public byte[] compile(Stage stage, String glsl) {
    String name = TOOLCHAIN + " " + stage.name() + "\n" + glsl;
    byte[] spirv;
    synchronized (recent) {
      spirv = recent.get(name);
    }
    if (spirv != null) {
      return spirv;
    }
    byte[] key = name.getBytes(StandardCharsets.ISO_8859_1);
    spirv = disk.get(key);
    if (spirv == null) {
      shadercStarted = true;
      spirv = Shaderc.compile(stage, glsl);
      disk.put(key, spirv);
    }
    synchronized (recent) {
      recent.put(name, spirv);
      if (recent.size() > REMEMBERED_MODULES) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return spirv;
  }

  /**
   * Says that a program is about to be translated. If no earlier run has seen it, a cache miss is
   * likely, and shaderc's slow first compile starts now on another thread.
   *
   * @param fingerprint a hash of the program's sources
   */
  public synchronized void expect(long fingerprint) {
    byte[] key = (TOOLCHAIN + " seen " + fingerprint).getBytes(StandardCharsets.ISO_8859_1);
    if (disk.get(key) != null) {
      return;
    }
    if (!shadercStarted) {
      shadercStarted = true;
      warmUp = new WarmUp();
      warmUp.start();
    }
    disk.put(key, new byte[0]);
  }

  /** Waits for the warm-up. Call it before the process exits, which shaderc cannot survive busy. */
  public synchronized void awaitIdle() {
    if (warmUp != null) {
      try {
        warmUp.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static final class WarmUp extends Thread {
    WarmUp() {
      super("Glaze shaderc warm-up");
    }

    @Override
    public void run() {
      Shaderc.compile(Stage.VERTEX, "#version 450\nvoid main() {}\n");
    }
  }
}
