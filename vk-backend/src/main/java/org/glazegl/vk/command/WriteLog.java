package org.glazegl.vk.command;

import java.util.Arrays;
import org.glazegl.vk.lifetime.Usage;
import org.glazegl.vk.resource.Image;

/** Tells which parts of an image have been written since it was last asked. */
public final class WriteLog {
  private static final int LENGTH = 16;

  private long revision;
  private long ownWrites;

  /** Says where the latest write went, in place of anything said of it before. */
  static void note(Usage usage, long cells) {
    long[] recent = usage.recentCells;
    if (recent != null) {
      recent[(int) (usage.writes % LENGTH)] = cells;
    }
  }

  /** Starts on an image, as it is now. */
  public void start(Image image, CommandStream stream) {
    revision = image.revision();
    ownWrites = image.usage(stream.timeline()).writes;
  }

  /** The {@link Cells} written since; all of them after many writes, or any by another stream. */
  public long take(Image image, CommandStream stream) {
    long count = image.revision() - revision;
    if (count == 0) {
      return 0;
    }
    Usage usage = image.usage(stream.timeline());
    long[] recent = usage.recentCells;
    long cells = Cells.ALL;
    if (recent == null) {
      usage.recentCells = new long[LENGTH];
      Arrays.fill(usage.recentCells, Cells.ALL);
    } else if (count <= LENGTH && count == usage.writes - ownWrites) {
      cells = 0;
      for (long write = ownWrites + 1; write <= usage.writes; write++) {
        cells |= recent[(int) (write % LENGTH)];
      }
    }
    revision += count;
    ownWrites = usage.writes;
    return cells;
  }
}
