package org.glazegl.tests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.stream.Collectors;

/** Finds the validation layer's messages, and Glaze's own errors, in what a process prints. */
public final class Complaints {
  private static final int SHOWN_LINES = 3;
  private static final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  private static boolean listening;

  private Complaints() {}

  /** The first few complaints in some output, or the empty string. */
  public static String in(String output) {
    return output
        .lines()
        .filter(line -> line.contains("MessageID = ") || line.startsWith("Glaze error: "))
        .limit(SHOWN_LINES)
        .collect(Collectors.joining("\n"));
  }

  /** Starts to keep a copy of this JVM's standard error. */
  public static synchronized void listen() {
    if (listening) {
      return;
    }
    listening = true;
    PrintStream console = System.err;
    OutputStream both =
        new OutputStream() {
          @Override
          public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            console.write(bytes, offset, length);
            printed.write(bytes, offset, length);
          }
        };
    System.setErr(new PrintStream(both, true, UTF_8));
  }

  /** What this JVM has printed to standard error since the last call, or the last test. */
  public static String takeStandardError() {
    synchronized (printed) {
      String text = printed.toString(UTF_8);
      printed.reset();
      return text;
    }
  }
}
