import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** How a game hands its last frame and its renderer's name to the test that started it. */
final class Snapshot {
  static final int WIDTH = 320;
  static final int HEIGHT = 240;

  private Snapshot() {}

  static ByteBuffer newPixels() {
    return ByteBuffer.allocateDirect(4 * WIDTH * HEIGHT);
  }

  /** Writes RGBA rows, bottom first, as a PPM file. */
  static void save(ByteBuffer pixels, String renderer) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(("P6 " + WIDTH + " " + HEIGHT + " 255\n").getBytes(US_ASCII));
    for (int y = HEIGHT - 1; y >= 0; y--) {
      for (int i = 0; i < 4 * WIDTH; i++) {
        if (i % 4 != 3) {
          file.write(pixels.get(4 * WIDTH * y + i));
        }
      }
    }
    try {
      Files.write(Path.of(System.getProperty("snapshot")), file.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    System.out.println("renderer: " + renderer);
  }
}
