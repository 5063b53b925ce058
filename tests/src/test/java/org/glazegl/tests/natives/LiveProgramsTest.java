package org.glazegl.tests.natives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real programs draw live. Each gets an X server whose screen is a file, and that is looked at. */
class LiveProgramsTest {
  private static final int SIDE = 300;
  private static final int KILLED_BY_SIGTERM = 143;

  @TempDir Path folder;

  @Test
  void glxgearsShowsARedAGreenAndABlueGear() throws Exception {
    // Its layout: red on the left, green on the right and blue above.
    watch(
        screen ->
            count(screen, 0, 150, 150, 300, 16) > 3000
                && count(screen, 150, 100, 300, 300, 8) > 2000
                && count(screen, 0, 0, 200, 100, 0) > 2000
                && count(screen, 0, 0, 150, 300, 8) == 0,
        "glxgears");
  }

  @Test
  void gltextShowsColouredTextOnBlack() throws Exception {
    watch(
        screen -> {
          int drawn = 0;
          for (int i = 0; i < SIDE * SIDE; i++) {
            drawn += (screen.get(i) & 0xFFFFFF) != 0 ? 1 : 0;
          }
          return drawn > 200 && drawn < SIDE * SIDE / 2;
        },
        "/usr/libexec/xscreensaver/gltext",
        "-window",
        "-geometry",
        "300x300+0+0",
        "-text",
        "Glaze",
        "-no-spin",
        "-no-wander");
  }

  /** Counts the pixels in which the channel at {@code shift} is far the strongest. */
  private static int count(IntBuffer screen, int left, int top, int right, int bottom, int shift) {
    int count = 0;
    for (int y = top; y < bottom; y++) {
      for (int x = left; x < right; x++) {
        int pixel = screen.get(y * SIDE + x);
        int channel = pixel >> shift & 0xFF;
        int all = (pixel >> 16 & 0xFF) + (pixel >> 8 & 0xFF) + (pixel & 0xFF);
        count += channel > 2 * (all - channel) ? 1 : 0;
      }
    }
    return count;
  }

  private void watch(Predicate<IntBuffer> looksRight, String... program) throws Exception {
    Process server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-screen",
                "0",
                SIDE + "x" + SIDE + "x24",
                "-fbdir",
                folder.toString(),
                "-nocursor",
                "-nolisten",
                "tcp")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Process process = null;
    try (BufferedReader number = server.inputReader()) {
      List<String> command = new ArrayList<>(List.of(GlazeRun.GLAZE, "run"));
      command.addAll(List.of(program));
      Path output = folder.resolve("output");
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
      builder.environment().put("DISPLAY", ":" + number.readLine());
      process = builder.start();
      boolean seen = false;
      for (int tries = 0; tries < 600 && !seen && process.isAlive(); tries++) {
        Thread.sleep(100);
        seen = looksRight.test(screen());
      }
      process.destroy();
      int status = process.waitFor();
      String printed = Files.readString(output);
      assertTrue(seen, "the picture never appeared\n" + printed);
      assertEquals(KILLED_BY_SIGTERM, status, printed);
      assertTrue(!printed.contains("Validation Error") && !printed.contains("Glaze"), printed);
    } finally {
      if (process != null) {
        process.destroyForcibly();
      }
      server.destroy();
      server.waitFor();
    }
  }

  /** The pixels are the end of the server's XWD file. */
  private IntBuffer screen() throws IOException {
    byte[] file = Files.readAllBytes(folder.resolve("Xvfb_screen0"));
    int bytes = SIDE * SIDE * Integer.BYTES;
    return ByteBuffer.wrap(file, file.length - bytes, bytes)
        .slice()
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer();
  }
}
