package org.glazegl.tests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/** Follows the file that {@code vk_layer_settings.txt} makes the validation layer write to. */
final class ValidationLog {
  private static final Path FILE = Path.of("target", "validation.log");
  private static final int SHOWN_BYTES = 3000;
  private static final long CLOCK_SLACK_MILLIS = 2000;
  private static final long JVM_START = ManagementFactory.getRuntimeMXBean().getStartTime();

  private static int bytesTaken;

  private ValidationLog() {}

  /** The start of what was logged since the last call. Fails if the layer is not running. */
  static synchronized String takeMessages() {
    try {
      assertTrue(
          Files.exists(FILE)
              && Files.getLastModifiedTime(FILE).toMillis() > JVM_START - CLOCK_SLACK_MILLIS,
          "The Vulkan validation layer is not running; bin/test installs it");
      byte[] log = Files.readAllBytes(FILE);
      int start = Math.min(bytesTaken, log.length);
      bytesTaken = log.length;
      return new String(log, start, Math.min(log.length - start, SHOWN_BYTES), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
