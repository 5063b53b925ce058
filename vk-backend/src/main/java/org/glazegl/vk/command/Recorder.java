package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;
import static org.lwjgl.vulkan.VK13.VK_ACCESS_2_HOST_READ_BIT;
import static org.lwjgl.vulkan.VK13.VK_ACCESS_2_MEMORY_READ_BIT;
import static org.lwjgl.vulkan.VK13.VK_ACCESS_2_MEMORY_WRITE_BIT;
import static org.lwjgl.vulkan.VK13.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;
import static org.lwjgl.vulkan.VK13.VK_PIPELINE_STAGE_2_HOST_BIT;

import java.util.ArrayDeque;
import org.glazegl.vk.call.CommandCalls;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.lifetime.Timeline;
import org.glazegl.vk.resource.Resources;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkDependencyInfo;
import org.lwjgl.vulkan.VkMemoryBarrier2;

/**
 * The batch that is being recorded, and those in flight. Every command buffer starts with a full
 * barrier, so hazards need tracking only within one, whichever streams submitted before it.
 *
 * <p>The last mergeable draw, or a run of sorted ones, is held back here, and anything else that is
 * recorded sends it first.
 */
final class Recorder {
  private static final int MAX_BATCHES_IN_FLIGHT = 16;
  private static final int ARENA_BYTES = 24 << 10;

  final Resources resources;
  final Gpu gpu;
  final CommandCalls vk;
  final Timeline timeline;
  final Counters counters = new Counters();

  /** Memory for the stream's reusable Vulkan structures; nothing is ever popped from it. */
  final MemoryStack arena = MemoryStack.create(ARENA_BYTES);

  final Prologue prologue;

  /** What the next draw is to have. */
  final DrawState state = new DrawState();

  int dirty = Dirty.ALL;

  /** The number of the batch being recorded. */
  long serial;

  /** Whether any resource now waits for this batch, which must then be submitted even if empty. */
  boolean claimed;

  /**
   * A measure of the batch, for submitting early: commands that do work, bytes streamed and
   * vertices drawn.
   */
  int batchCommands;

  long batchBytes;
  long batchVertices;

  /** The indices of the draw that is held back; {@code pendingEnd} is -1 when there is none. */
  int pendingStart;

  int pendingEnd = -1;
  int pendingVertexOffset;

  /** The sorted draws, while any are held back. */
  @Nullable SortedDraws sorted;

  private final ArrayDeque<Batch> inFlight = new ArrayDeque<>();
  private final long[] lanes = new long[Batch.LANES];
  private final long beginInfo;
  private final long fullBarrier;
  private final long hostBarrier;

  private final Batch first;
  private @Nullable Batch batch;
  private long main;

  Recorder(Resources resources) {
    this.resources = resources;
    gpu = resources.gpu;
    vk = gpu.commands;
    timeline = resources.lifetimes.openTimeline();
    try {
      first = new Batch(gpu, timeline.semaphore);
    } catch (OutOfDeviceMemoryException e) {
      resources.lifetimes.closeTimeline(timeline);
      throw e;
    }
    serial = timeline.submitted() + 1;
    beginInfo =
        VkCommandBufferBeginInfo.calloc(arena)
            .sType$Default()
            .flags(VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT)
            .address();
    fullBarrier =
        describeBarrier(
            VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT,
            VK_ACCESS_2_MEMORY_READ_BIT | VK_ACCESS_2_MEMORY_WRITE_BIT);
    hostBarrier = describeBarrier(VK_PIPELINE_STAGE_2_HOST_BIT, VK_ACCESS_2_HOST_READ_BIT);

    prologue = new Prologue(resources, timeline, arena);
  }

  private long describeBarrier(long laterStages, long laterAccess) {
    VkMemoryBarrier2.Buffer barrier =
        VkMemoryBarrier2.calloc(1, arena)
            .sType$Default()
            .srcStageMask(VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT)
            .srcAccessMask(VK_ACCESS_2_MEMORY_WRITE_BIT)
            .dstStageMask(laterStages)
            .dstAccessMask(laterAccess);
    return VkDependencyInfo.calloc(arena).sType$Default().pMemoryBarriers(barrier).address();
  }

  /** Zeroed memory that lasts as long as the stream. */
  long allocate(int bytes) {
    return arena.ncalloc(Long.BYTES, 1, bytes);
  }

  /** The main command buffer, ready for another command. */
  long commands() {
    if (pendingEnd >= 0) {
      vk.drawIndexed(main, pendingEnd - pendingStart, 1, pendingStart, pendingVertexOffset, 0);
      batchVertices += pendingEnd - pendingStart;
      pendingEnd = -1;
    } else if (sorted != null) {
      SortedDraws held = sorted;
      sorted = null;
      held.send();
    } else if (main == NULL) {
      main = lane(Batch.MAIN);
    }
    return main;
  }

  /** The command buffer that runs before the main one. */
  long aheadCommands() {
    return lane(Batch.AHEAD);
  }

  /** Makes everything before it in the queue finish, and visible to everything after. */
  void barrier(long commands) {
    vk.pipelineBarrier2(commands, fullBarrier);
    counters.barriers++;
  }

  private long lane(int lane) {
    if (lanes[lane] == NULL) {
      long commands = batch().commandBuffers[lane];
      Gpu.check(vk.beginCommandBuffer(commands, beginInfo), "a command buffer");
      vk.pipelineBarrier2(commands, fullBarrier);
      lanes[lane] = commands;
    }
    return lanes[lane];
  }

  private Batch batch() {
    if (batch == null) {
      batch = nextBatch();
    }
    return batch;
  }

  private Batch nextBatch() {
    Batch oldest = inFlight.peekFirst();
    if (oldest == null) {
      return first;
    } else if (!timeline.isComplete(oldest.serial) && inFlight.size() < MAX_BATCHES_IN_FLIGHT) {
      try {
        return new Batch(gpu, timeline.semaphore);
      } catch (OutOfDeviceMemoryException e) {
        // Submitting must not fail: wait for the oldest batch instead.
      }
    }
    await(oldest.serial);
    gpu.calls.resetCommandPool(oldest.pool, 0);
    return inFlight.removeFirst();
  }

  /** Waits for a batch that has been submitted. */
  void await(long submitted) {
    if (!timeline.isComplete(submitted)) {
      counters.waits++;
      timeline.await(submitted, -1);
    }
  }

  boolean hasWork() {
    return claimed || batch != null;
  }

  /** Submits the batch, outside any pass. The semaphores are binary ones, or 0. */
  void submit(long waitSemaphore, long signalSemaphore) {
    if (main != NULL) {
      commands();
    }
    Batch ending = batch();
    // Which stream prepares a shared resource is settled by the order of submission.
    synchronized (gpu.queue) {
      if (prologue.isNeeded()) {
        prologue.record(lane(Batch.PROLOGUE), serial);
      }
      ending.submitInfo.reset(serial, waitSemaphore, signalSemaphore);
      endLanes(ending.submitInfo);
      gpu.queue.submit(ending.submitInfo.address());
      timeline.advance();
    }
    prologue.releaseScratch();
    ending.serial = serial;
    inFlight.addLast(ending);
    batch = null;
    serial++;
    main = NULL;
    claimed = false;
    batchCommands = 0;
    batchBytes = 0;
    batchVertices = 0;
    dirty = Dirty.ALL;
    counters.submissions++;
    resources.lifetimes.collect();
  }

  private void endLanes(SubmitInfo submitInfo) {
    long last = NULL;
    for (long commands : lanes) {
      last = commands != NULL ? commands : last;
    }
    for (int lane = 0; lane < Batch.LANES; lane++) {
      long commands = lanes[lane];
      if (commands != NULL) {
        if (commands == last) {
          vk.pipelineBarrier2(commands, hostBarrier);
        }
        int result = vk.endCommandBuffer(commands);
        if (result < 0) {
          gpu.queue.lose(result);
        }
        submitInfo.add(commands);
        lanes[lane] = NULL;
      }
    }
  }

  /** Frees the command buffers, which must all have run. */
  void close() {
    if (inFlight.isEmpty()) {
      inFlight.add(first);
    }
    for (Batch finished : inFlight) {
      gpu.calls.destroyCommandPool(finished.pool);
    }
    inFlight.clear();
    resources.lifetimes.closeTimeline(timeline);
  }
}
