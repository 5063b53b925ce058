package org.glazegl.frontend.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import org.glazegl.frontend.config.Settings;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.context.Gate;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The process's one report. It is rewritten a few times a second, because a native program that a
 * signal kills gives no notice, and its signals are not ours to take.
 */
public final class PortingReport {
  private static final long PERIOD_MILLIS = 250;
  private static final Usage USAGE = new Usage();

  private static @Nullable Thread writer;
  private static String written = "";
  private static boolean complained;

  private PortingReport() {}

  /** Adds a new context's use to the report. */
  public static synchronized void watch(Context gl) {
    ContextWatcher watcher = new ContextWatcher(gl, USAGE);
    gl.observer = watcher;
    gl.errors.addListener(watcher);
    gl.gate |= Gate.ALWAYS;
    USAGE.contextCreated(gl.profile.core(), gl.device.capabilities().name);
    if (writer == null) {
      writer = new Thread(PortingReport::keepWriting, "Glaze report");
      writer.setDaemon(true);
      writer.start();
    }
  }

  /** Notes that the program called a command by one of its other names. */
  public static void calledAs(String alias) {
    USAGE.calledAs(alias);
  }

  /** Brings the file up to date. It is replaced whole, so a reader never sees half a report. */
  public static synchronized void write() {
    Path file = Path.of(Settings.report()).toAbsolutePath();
    Findings findings = USAGE.findings();
    boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    String text = json ? JsonReport.render(findings) : HtmlReport.render(findings);
    if (text.equals(written)) {
      return;
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("it is not a regular file");
      }
      Path unfinished = Path.of(file + "." + ProcessHandle.current().pid() + ".part");
      Files.write(unfinished, text.getBytes(UTF_8));
      Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
      written = text;
    } catch (IOException e) {
      if (!complained) {
        complained = true;
        LoggerFactory.getLogger(PortingReport.class)
            .error("Cannot write the report {}: {}", file, e.toString());
      }
    }
  }

  private static void keepWriting() {
    try {
      while (true) {
        write();
        Thread.sleep(PERIOD_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
