package org.glazegl.samples.bench;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** The GL drivers that are compared. All three end in Mesa's software rasteriser. */
enum Contender {
  GLAZE("Glaze", Map.of("GLAZE_DEVICE", "llvmpipe", "LIBGL_DRIVERS_PATH", "/nonexistent")),
  ZINK(
      "zink",
      Map.of(
          "LIBGL_ALWAYS_SOFTWARE",
          "1",
          "GALLIUM_DRIVER",
          "zink",
          "MESA_LOADER_DRIVER_OVERRIDE",
          "zink")),
  LLVMPIPE("llvmpipe", Map.of("LIBGL_ALWAYS_SOFTWARE", "1", "GALLIUM_DRIVER", "llvmpipe"));

  /**
   * Keeps glibc from returning the rasteriser's memory every frame. Glaze would ask for it anyway.
   */
  private static final Map<String, String> MALLOC =
      Map.of("MALLOC_TOP_PAD_", "67108864", "MALLOC_TRIM_THRESHOLD_", "1073741824");

  private final String rendererPrefix;
  private final Map<String, String> selection;

  Contender(String rendererPrefix, Map<String, String> selection) {
    this.rendererPrefix = rendererPrefix;
    this.selection = selection;
  }

  /** Makes an environment select this driver, with its shader caches in a folder. */
  void configure(Map<String, String> environment, Path cache) {
    environment.remove("LIBGL_DRIVERS_PATH");
    environment.putAll(selection);
    environment.putAll(MALLOC);

    environment.put("MESA_SHADER_CACHE_DIR", cache.toString());
    environment.put("GLAZE_CACHE_DIR", cache.toString());
  }

  /** Mesa falls back to another driver without a word, so each run's renderer is checked. */
  boolean isNamedBy(String renderer) {
    return renderer.startsWith(rendererPrefix);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
