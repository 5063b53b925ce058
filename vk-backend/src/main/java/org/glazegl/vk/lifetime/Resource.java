package org.glazegl.vk.lifetime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An object that commands refer to, and that is destroyed only once the device is done with it. */
public abstract class Resource {
  private static final Usage[] UNUSED = {};

  protected final Lifetimes lifetimes;

  /** Indexed by the slot of a timeline; replaced, never changed. */
  private volatile @Nullable Usage[] usages = UNUSED;

  /**
   * Set by the collector before it destroys; a stream that sees it must leave the resource alone.
   */
  volatile boolean dead;

  /** Guarded by {@link Lifetimes}, as are the links of its list of live resources. */
  boolean released;

  @Nullable Resource previous;
  @Nullable Resource next;

  protected Resource(Lifetimes lifetimes) {
    this.lifetimes = lifetimes;
  }

  /**
   * Gives the resource up. Commands already recorded keep it until they have run. If some stream
   * still has it bound, later draws see it as they would an empty binding.
   */
  public final void release() {
    lifetimes.release(this);
  }

  /** Whether any recorded command that reads or writes it has yet to run. Never waits. */
  public final boolean isBusy() {
    for (Usage usage : usages) {
      if (usage != null && !usage.timeline.isComplete(usage.used)) {
        return true;
      }
    }
    return false;
  }

  /** Whether any recorded command that writes it has yet to run. Never waits. */
  public final boolean isBeingWritten() {
    for (Usage usage : usages) {
      if (usage != null && !usage.timeline.isComplete(usage.written)) {
        return true;
      }
    }
    return false;
  }

  /** A number that changes whenever a batch first writes it. */
  public final long writeStamp() {
    long stamp = 0;
    for (Usage usage : usages) {
      stamp += usage == null ? 0 : usage.written;
    }
    return stamp;
  }

  /** Waits for the submitted commands that write it or, unless {@code writesOnly}, use it. */
  public final void awaitSubmitted(boolean writesOnly) {
    for (Usage usage : usages) {
      if (usage != null) {
        usage.timeline.await(
            Math.min(writesOnly ? usage.written : usage.used, usage.timeline.submitted()), -1);
      }
    }
  }

  /** Changes whenever a transfer that writes it is recorded, or a pass that draws to it begins. */
  public final long revision() {
    long writes = 0;
    for (Usage usage : usages) {
      writes += usage == null ? 0 : usage.writes;
    }
    return writes;
  }

  /** The record of the stream that owns the timeline. */
  public final Usage usage(Timeline timeline) {
    @Nullable Usage[] known = usages;
    Usage usage = timeline.slot < known.length ? known[timeline.slot] : null;
    return usage != null ? usage : addUsage(timeline);
  }

  private synchronized Usage addUsage(Timeline timeline) {
    @Nullable Usage[] grown = Arrays.copyOf(usages, Math.max(usages.length, timeline.slot + 1));
    Usage usage = new Usage(timeline);
    grown[timeline.slot] = usage;
    usages = grown;
    return usage;
  }

  /**
   * Keeps the resource alive until the batch has run, unless it is already destroyed. The stream
   * writes its claim and then reads {@link #dead}, and the collector does the reverse, so one of
   * them always sees the other.
   */
  public final boolean claim(Usage usage, long batch) {
    long before = usage.used;
    usage.used = batch;
    if (dead) {
      usage.used = before;
      return false;
    }
    return true;
  }

  /**
   * Whether nothing needs the resource, going by what is already known of the device's progress.
   */
  protected boolean isIdle() {
    for (Usage usage : usages) {
      if (usage != null && !usage.timeline.isKnownComplete(usage.used)) {
        return false;
      }
    }
    return true;
  }

  /** The device memory that it holds, by which garbage is bounded. */
  public long bytes() {
    return 0;
  }

  /** Frees the Vulkan objects. Called with the monitor of {@link Lifetimes} held. */
  protected abstract void destroy();
}
