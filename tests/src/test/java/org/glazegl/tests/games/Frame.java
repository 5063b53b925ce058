package org.glazegl.tests.games;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A game's last frame, as RGB samples with the top row first. */
record Frame(int width, int height, byte[] samples) {
  /** Reads a PPM file whose header is one line. */
  static Frame read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String header = new String(bytes, ISO_8859_1).lines().findFirst().orElseThrow();
    String[] fields = header.split(" ", -1);
    return new Frame(
        Integer.parseInt(fields[1]),
        Integer.parseInt(fields[2]),
        Arrays.copyOfRange(bytes, header.length() + 1, bytes.length));
  }

  /** The colour as {@code 0xRRGGBB}. */
  int pixel(int x, int y) {
    int first = 3 * (y * width + x);
    return sample(first) << 16 | sample(first + 1) << 8 | sample(first + 2);
  }

  long distinctColours() {
    return IntStream.range(0, width * height)
        .map(i -> pixel(i % width, i / width))
        .distinct()
        .count();
  }

  /** The share of samples that are further than a tolerance from the other frame's. */
  double shareDiffering(Frame other, int tolerance) {
    long differing =
        IntStream.range(0, samples.length)
            .filter(i -> Math.abs(sample(i) - other.sample(i)) > tolerance)
            .count();
    return (double) differing / samples.length;
  }

  private int sample(int index) {
    return Byte.toUnsignedInt(samples[index]);
  }
}
