package org.glazegl.vk.command;

import org.glazegl.vk.lifetime.Resource;
import org.glazegl.vk.lifetime.Timeline;
import org.glazegl.vk.lifetime.Usage;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.Storage;
import org.jspecify.annotations.Nullable;

/**
 * Decides every barrier of a stream from the accesses that commands declare. Barriers cut a command
 * buffer into epochs; two accesses conflict when they touch one resource in one epoch and either
 * writes. One barrier orders everything, so it settles all conflicts at once, and a resource needs
 * only the epochs of its last read and write.
 *
 * <p>A draw declares what changed; if that finds a conflict, the stream ends the pass, calls {@link
 * #barrier} and declares everything again. What still conflicts then is the draw's own feedback
 * loop, which is allowed for the rest of the pass.
 */
final class Tracker {
  private final Recorder recorder;
  private final Timeline timeline;
  private long epoch;
  private long aheadEpoch;
  private long pass;

  /** Whether a declared access needs a barrier first. */
  boolean conflict;

  /**
   * Whether the conflict is a shader's access to an attachment, whose pending clear must then run
   * first.
   */
  boolean feedbackLoop;

  /** Whether shaders may have written storage in this pass. */
  boolean storageWritten;

  /** Set while a draw declares its accesses for the second time. */
  boolean afterBarrier;

  Tracker(Recorder recorder) {
    this.recorder = recorder;
    timeline = recorder.timeline;
    startBatch();
    endPass();
  }

  void startBatch() {
    epoch = timeline.nextStamp();
    aheadEpoch = timeline.nextStamp();
  }

  void endPass() {
    pass = timeline.nextStamp();
    storageWritten = false;
  }

  /** Records a barrier in the main command buffer, outside any pass. */
  void barrier() {
    recorder.barrier(recorder.commands());
    epoch = timeline.nextStamp();
    conflict = false;
    feedbackLoop = false;
  }

  /** Keeps a resource alive until the batch has run; null when it is already destroyed. */
  @Nullable Usage claim(Resource resource) {
    Usage usage = resource.usage(timeline);
    return usage.isUsedIn(recorder.serial) ? usage : claimFirst(resource, usage);
  }

  private @Nullable Usage claimFirst(Resource resource, Usage usage) {
    boolean fresh = resource instanceof Storage storage && storage.isFresh();
    if (fresh) {
      recorder.prologue.reserve((Storage) resource);
    }
    if (!resource.claim(usage, recorder.serial)) {
      return null;
    }
    recorder.claimed = true;
    if (fresh) {
      recorder.prologue.add((Storage) resource);
      usage.coveredLevels = 0;
      usage.markWritten(recorder.serial);
    }
    return usage;
  }

  /**
   * Claims a resource for the main command buffer, which will wholly overwrite the levels first.
   */
  @Nullable Usage claimInOrder(Resource resource, int coveredLevels) {
    Usage usage = claim(resource);
    if (usage != null) {
      cover(usage, coveredLevels);
      usage.usedInOrder = recorder.serial;
      usage.observed = recorder.serial;
    }
    return usage;
  }

  private void cover(Usage usage, int levels) {
    if (usage.observed != recorder.serial) {
      usage.coveredLevels |= levels;
    }
  }

  /** Declares that a draw or dispatch reads a resource; false when it is destroyed. */
  boolean read(Resource resource) {
    Usage usage = resource.usage(timeline);
    if (usage.readEpoch == epoch && usage.writeEpoch != epoch) {
      return true;
    } else if (claimInOrder(resource, 0) == null) {
      return false;
    }
    if (usage.writeEpoch == epoch || usage.attachedPass == pass) {
      share(usage);
    }
    usage.readEpoch = epoch;
    return true;
  }

  /**
   * Declares that shaders write a resource; false when it is destroyed. Such writes by the draws of
   * one pass are ordered only by an explicit memory barrier.
   */
  boolean writeStorage(Resource resource) {
    Usage usage = claimInOrder(resource, 0);
    if (usage == null) {
      return false;
    }
    if (usage.readEpoch == epoch || usage.writeEpoch == epoch || usage.attachedPass == pass) {
      share(usage);
    }
    usage.sharedPass = pass;
    storageWritten = true;
    markWritten(usage, epoch, 0, Long.MAX_VALUE);
    return true;
  }

  private void share(Usage usage) {
    if (afterBarrier) {
      usage.sharedPass = pass;
    } else if (usage.sharedPass != pass) {
      conflict = true;
      feedbackLoop |= usage.attachedPass == pass;
    }
  }

  /** Declares an attachment of the pass that is about to begin; false when it is destroyed. */
  boolean attach(Image image) {
    Usage usage = claimInOrder(image, 0);
    if (usage == null) {
      return false;
    }
    // One image may be attached twice, with different levels or layers.
    boolean again = usage.attachedPass == pass;
    conflict |= !afterBarrier && !again && (usage.readEpoch == epoch || usage.writeEpoch == epoch);
    usage.attachedPass = pass;
    markWritten(usage, epoch, 0, Long.MAX_VALUE);
    return true;
  }

  /** Whether a transfer may run before everything in the main command buffer. */
  boolean canRunAhead(@Nullable Usage source, Usage destination) {
    return destination.usedInOrder != recorder.serial && (source == null || canReadAhead(source));
  }

  boolean canReadAhead(Usage source) {
    return source.usedInOrder != recorder.serial || !source.isWrittenIn(recorder.serial);
  }

  /**
   * Orders a transfer, and returns the command buffer to record it in. Unless it runs ahead, no
   * pass may be open. Ranges are in any unit that is consistent for their resource.
   */
  long transfer(
      boolean ahead,
      @Nullable Usage source,
      long sourceStart,
      long sourceEnd,
      Usage destination,
      long start,
      long end,
      int coveredLevels) {
    long current = ahead ? aheadEpoch : epoch;
    long commands = ahead ? recorder.aheadCommands() : recorder.commands();
    if (destination.readEpoch == current
        || wrote(destination, current, start, end)
        || (source != null && wrote(source, current, sourceStart, sourceEnd))) {
      recorder.barrier(commands);
      current = timeline.nextStamp();
      aheadEpoch = ahead ? current : aheadEpoch;
      epoch = ahead ? epoch : current;
    }
    long serial = recorder.serial;
    if (source != null) {
      source.observed = serial;
      source.usedInOrder = ahead ? source.usedInOrder : serial;
      // Once the main buffer uses a resource nothing writes it ahead, and its epoch there must be
      // kept.
      source.readEpoch = ahead && source.usedInOrder == serial ? source.readEpoch : current;
    }
    cover(destination, coveredLevels);
    destination.usedInOrder = ahead ? destination.usedInOrder : serial;
    markWritten(destination, current, start, end);
    recorder.batchCommands++;
    return commands;
  }

  private static boolean wrote(Usage usage, long current, long start, long end) {
    return usage.writeEpoch == current && start < usage.writeEnd && usage.writeStart < end;
  }

  private void markWritten(Usage usage, long current, long start, long end) {
    boolean more = usage.writeEpoch == current;
    usage.writeStart = more ? Math.min(usage.writeStart, start) : start;
    usage.writeEnd = more ? Math.max(usage.writeEnd, end) : end;
    usage.writeEpoch = current;
    usage.writes++;
    WriteLog.note(usage, Cells.ALL);
    usage.markWritten(recorder.serial);
  }
}
