package org.glazegl.vk.command;

import org.glazegl.vk.lifetime.Timeline;

/**
 * A point in a stream, after everything recorded before it. Any thread may poll it or wait for it.
 */
public final class Fence {
  final Timeline timeline;
  final long batch;

  Fence(Timeline timeline, long batch) {
    this.timeline = timeline;
    this.batch = batch;
  }

  /** Whether the stream has submitted the work, without which the fence is never reached. */
  public boolean isSubmitted() {
    return batch <= timeline.submitted();
  }

  public boolean isReached() {
    return timeline.isComplete(batch);
  }

  /**
   * Waits until the fence is reached, or the device is lost.
   *
   * @param timeoutNanos unsigned; -1 waits for ever
   * @return false when the time ran out
   */
  public boolean await(long timeoutNanos) {
    return timeline.await(batch, timeoutNanos);
  }
}
