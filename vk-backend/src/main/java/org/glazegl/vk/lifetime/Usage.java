package org.glazegl.vk.lifetime;

import org.jspecify.annotations.Nullable;

/**
 * What one stream has done with one resource. Only that stream writes it, so streams that share a
 * resource never contend. The public fields belong to the stream's barrier tracker.
 */
public final class Usage {
  final Timeline timeline;

  /** The last batch that used the resource at all. */
  volatile long used;

  /** The last batch that wrote it. */
  volatile long written;

  /** How many writes have been recorded. */
  public long writes;

  /** Where the last few writes of an image went, by their number; null until someone asks. */
  public long @Nullable [] recentCells;

  /** The last batch that used it outside the commands that run ahead. */
  public long usedInOrder;

  /** The last batch in which anything may have seen its contents. */
  public long observed;

  /** For a new resource, the mipmap levels that are wholly written before they can be seen. */
  public int coveredLevels;

  /** The epochs, which barriers separate, of the last read and the last write. */
  public long readEpoch;

  public long writeEpoch;

  /** The bytes or layers written in {@link #writeEpoch}, as a half-open interval. */
  public long writeStart;

  public long writeEnd;

  /** The last pass that had it as an attachment. */
  public long attachedPass;

  /** The last pass within which it may be read and written with no barrier between. */
  public long sharedPass;

  Usage(Timeline timeline) {
    this.timeline = timeline;
  }

  public boolean isUsedIn(long batch) {
    return used == batch;
  }

  public boolean isWrittenIn(long batch) {
    return written == batch;
  }

  public void markWritten(long batch) {
    if (written != batch) {
      written = batch;
    }
  }
}
