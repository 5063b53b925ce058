package org.glazegl.samples.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What one scene cost on one driver. Times are in milliseconds; the first four numbers are means
 * over the timed frames or points of their distribution.
 *
 * @param threadCpu CPU time a frame on the thread that calls GL
 * @param allocatedBytes Java heap allocated a frame, on all threads
 * @param firstFrame from the start of the JVM to the first finished frame
 */
record Measurement(
    String renderer,
    double frame,
    double slowFrame,
    double worstFrame,
    double threadCpu,
    double allocatedBytes,
    double firstFrame,
    double residentMegabytes) {

  void write(Path file) throws IOException {
    List<Object> fields =
        List.of(
            renderer,
            frame,
            slowFrame,
            worstFrame,
            threadCpu,
            allocatedBytes,
            firstFrame,
            residentMegabytes);
    Files.write(file, fields.stream().map(String::valueOf).toList());
  }

  static Measurement read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    double[] values = lines.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    return new Measurement(
        lines.get(0), values[0], values[1], values[2], values[3], values[4], values[5], values[6]);
  }
}
