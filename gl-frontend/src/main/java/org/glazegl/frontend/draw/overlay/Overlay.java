package org.glazegl.frontend.draw.overlay;

import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Counters;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.jspecify.annotations.Nullable;

/** Shows one window's frame rate, its recent frame times, and what its last frames cost. */
public final class Overlay {
  private static final int MARGIN = 5;
  private static final int GRAPH_FRAMES = 120;
  private static final int GRAPH_HEIGHT = 24;
  private static final long GRAPH_NANOS = 50_000_000;
  private static final long SMOOTH_NANOS = 17_500_000;
  private static final long REFRESH_NANOS = 500_000_000;
  private static final int LINES = 8;

  /** The panel grows by its own size for each time that the window has this many rows. */
  private static final int ROWS_PER_ZOOM = 600;

  private static final int GRAPH_TOP = MARGIN + LINES * Panel.LINE_HEIGHT + 2;

  private static final int BACKGROUND = 0x14181F;
  private static final int GRAPH_BACKGROUND = 0x1F2630;
  private static final int RULE = 0x4A5568;
  private static final int LABEL = 0x9AA7B8;
  private static final int VALUE = 0xFFFFFF;
  private static final int FAST = 0x5FD38D;
  private static final int SLOW = 0xF2B84B;
  private static final int STALLED = 0xF2665E;

  private final Device device;
  private final Panel panel =
      new Panel(GRAPH_FRAMES + 2 * MARGIN, GRAPH_TOP + GRAPH_HEIGHT + MARGIN);
  private final long[] frameNanos = new long[GRAPH_FRAMES];
  private final StringBuilder number = new StringBuilder(32);
  private final Region from = new Region();
  private final Region to = new Region();
  private @Nullable Image composed;
  private int nextSample;
  private long lastFrameAt = System.nanoTime();

  // The totals when the figures were last written.
  private long refreshedAt = lastFrameAt;
  private int frames;
  private long requestedDraws;
  private long draws;
  private long passes;
  private long waits;

  public Overlay(Device device) {
    this.device = device;
  }

  /** Counts a frame, and returns a copy of it with the overlay in its top left corner. */
  public Image over(CommandStream stream, Image frame) {
    long now = System.nanoTime();
    frameNanos[nextSample] = now - lastFrameAt;
    nextSample = (nextSample + 1) % GRAPH_FRAMES;
    lastFrameAt = now;
    frames++;
    if (composed == null || now - refreshedAt >= REFRESH_NANOS) {
      writeFigures(stream.counters, now);
    }
    drawGraph();

    ImageDesc size = frame.desc;
    Image copy = imageLike(size);
    if (size.samples() > 1) {
      stream.transfers.resolve(from.setLevel(frame, 0), to.setLevel(copy, 0));
    } else {
      stream.transfers.copy(from.setLevel(frame, 0), to.setLevel(copy, 0));
    }
    int zoom = 1 + size.height() / ROWS_PER_ZOOM;
    int across = Math.min(zoom * panel.width, size.width());
    int down = Math.min(zoom * panel.height, size.height());
    long texels =
        stream.transfers.stage(
            to.set(copy, Aspect.COLOR, 0, 0, size.height() - down, 0, across, down, 1));
    panel.write(texels, across, down, zoom, size.format().linear() == Format.B8G8R8A8_UNORM);
    return copy;
  }

  private Image imageLike(ImageDesc size) {
    Image image = composed;
    if (image == null
        || image.desc.width() != size.width()
        || image.desc.height() != size.height()) {
      image = device.createImage(ImageDesc.plane(size.format(), size.width(), size.height(), 1));
      free();
      composed = image;
    }
    return image;
  }

  private void writeFigures(Counters counters, long now) {
    long elapsed = Math.max(now - refreshedAt, 1);
    panel.fill(0, 0, panel.width, panel.height, BACKGROUND);
    line(0, "FRAMES/S", frames * 10_000_000_000L / elapsed, true);
    line(1, "FRAME MS", elapsed / frames / 100_000, true);
    line(2, "GL DRAWS", (counters.requestedDraws - requestedDraws) / frames, false);
    line(3, "VULKAN DRAWS", (counters.draws - draws) / frames, false);
    line(4, "PASSES", (counters.passes - passes) * 10 / frames, true);
    line(5, "WAITS", (counters.waits - waits) * 10 / frames, true);
    line(6, "PIPELINES", device.pipelineCount(), false);
    line(7, "MEMORY MB", (device.memoryInUse() * 10) >> 20, true);
    refreshedAt = now;
    frames = 0;
    requestedDraws = counters.requestedDraws;
    draws = counters.draws;
    passes = counters.passes;
    waits = counters.waits;
  }

  private void line(int line, String label, long value, boolean inTenths) {
    long shown = Math.max(value, 0);
    number.setLength(0);
    number.append(inTenths ? shown / 10 : shown);
    if (inTenths) {
      number.append('.').append(shown % 10);
    }
    int top = MARGIN + line * Panel.LINE_HEIGHT;
    panel.text(MARGIN, top, label, LABEL);
    panel.text(
        Math.max(0, panel.width - MARGIN + 1 - number.length() * Panel.CHARACTER_WIDTH),
        top,
        number,
        VALUE);
  }

  private void drawGraph() {
    panel.fill(MARGIN, GRAPH_TOP, GRAPH_FRAMES, GRAPH_HEIGHT, GRAPH_BACKGROUND);
    panel.fill(MARGIN, GRAPH_TOP + GRAPH_HEIGHT - barHeight(SMOOTH_NANOS), GRAPH_FRAMES, 1, RULE);
    for (int i = 0; i < GRAPH_FRAMES; i++) {
      long nanos = frameNanos[(nextSample + i) % GRAPH_FRAMES];
      int bar = barHeight(nanos);
      panel.fill(
          MARGIN + i,
          GRAPH_TOP + GRAPH_HEIGHT - bar,
          1,
          bar,
          nanos <= SMOOTH_NANOS ? FAST : nanos < GRAPH_NANOS ? SLOW : STALLED);
    }
  }

  private static int barHeight(long nanos) {
    return (int) ((Math.min(nanos, GRAPH_NANOS) * GRAPH_HEIGHT + GRAPH_NANOS - 1) / GRAPH_NANOS);
  }

  public void free() {
    if (composed != null) {
      composed.release();
    }
  }
}
