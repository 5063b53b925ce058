package org.glazegl.samples.bench;

import static org.glazegl.samples.bench.scene.Workload.HEIGHT;
import static org.glazegl.samples.bench.scene.Workload.WIDTH;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.opengl.GL11.*;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.glazegl.samples.bench.scene.Catalogue;
import org.glazegl.samples.bench.scene.Workload;
import org.glazegl.samples.kit.Picture;
import org.glazegl.samples.kit.Window;

/**
 * Measures one scene on whichever GL this JVM has. Arguments: the scene, seconds of warm-up,
 * seconds to time, and the path that the results get {@code .txt} and {@code .png} added to.
 */
public final class SceneRun {
  private static final double NANOS_PER_MILLI = 1e6;
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final int LEAST_FRAMES = 3;
  private static final int MOST_FRAMES = 100_000;
  private static final int PICTURE_FRAME = Catalogue.STUTTER_FRAMES;

  private final Window window;
  private final Workload workload;
  private final long[] frameNanos = new long[MOST_FRAMES];
  private int nextFrame;

  private SceneRun(Window window, Workload workload) {
    this.window = window;
    this.workload = workload;
  }

  public static void main(String[] arguments) throws IOException {
    Catalogue scene = Catalogue.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    long warmUp = (long) (Double.parseDouble(arguments[1]) * NANOS_PER_SECOND);
    long duration = (long) (Double.parseDouble(arguments[2]) * NANOS_PER_SECOND);
    try (Window window = new Window(scene.toString(), WIDTH, HEIGHT, 0, true)) {
      glfwSwapInterval(0);
      SceneRun run = new SceneRun(window, scene.create());
      run.drawFrames(0, 1);
      long firstFrameAt = System.currentTimeMillis();
      Measurement measurement;
      if (scene == Catalogue.STUTTER) {
        measurement = run.measure(Long.MAX_VALUE, Catalogue.STUTTER_FRAMES - 1, firstFrameAt);
      } else {
        run.drawFrames(warmUp, MOST_FRAMES);
        measurement = run.measure(duration, MOST_FRAMES, firstFrameAt);
      }
      run.draw(PICTURE_FRAME);
      Picture.capture(WIDTH, HEIGHT).save(Path.of(arguments[3] + ".png"));
      int error = glGetError();
      if (error != GL_NO_ERROR) {
        throw new IllegalStateException("GL error 0x" + Integer.toHexString(error));
      }
      measurement.write(Path.of(arguments[3] + ".txt"));
    }
  }

  private Measurement measure(long nanos, int mostFrames, long firstFrameAt) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // Reading the other threads' counters allocates, so this thread's is read inside that.
    long bytes = -allocatedByOtherThreads(threads);
    long cpu = -threads.getCurrentThreadCpuTime();
    bytes -= threads.getCurrentThreadAllocatedBytes();
    long elapsed = -System.nanoTime();
    int frames = drawFrames(nanos, mostFrames);
    elapsed += System.nanoTime();
    bytes += threads.getCurrentThreadAllocatedBytes();
    cpu += threads.getCurrentThreadCpuTime();
    bytes += allocatedByOtherThreads(threads);

    Arrays.sort(frameNanos, 0, frames);
    return new Measurement(
        String.valueOf(glGetString(GL_RENDERER)),
        elapsed / NANOS_PER_MILLI / frames,
        frameNanos[(int) Math.ceil(0.99 * frames) - 1] / NANOS_PER_MILLI,
        frameNanos[frames - 1] / NANOS_PER_MILLI,
        cpu / NANOS_PER_MILLI / frames,
        (double) Math.max(0, bytes) / frames,
        (double) (firstFrameAt - ManagementFactory.getRuntimeMXBean().getStartTime()),
        residentMegabytes());
  }

  /** Draws until the time is up, waits for the last frame, and returns how many there were. */
  private int drawFrames(long nanos, int mostFrames) {
    long start = System.nanoTime();
    long previous = start;
    int count = 0;
    while (count < mostFrames && (count < LEAST_FRAMES || previous - start < nanos)) {
      draw(nextFrame++);
      window.endFrame();
      long now = System.nanoTime();
      frameNanos[count++] = now - previous;
      previous = now;
    }
    glFinish();
    return count;
  }

  private void draw(int frame) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    workload.draw(frame);
  }

  private static long allocatedByOtherThreads(ThreadMXBean threads) {
    long own = Thread.currentThread().getId();
    long[] others = Arrays.stream(threads.getAllThreadIds()).filter(id -> id != own).toArray();
    return Arrays.stream(threads.getThreadAllocatedBytes(others)).filter(bytes -> bytes > 0).sum();
  }

  private static double residentMegabytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (Files.exists(status)) {
      for (String line : Files.readAllLines(status)) {
        if (line.startsWith("VmRSS:")) {
          return Double.parseDouble(line.replaceAll("\\D", "")) / 1024;
        }
      }
    }
    return Double.NaN;
  }
}
