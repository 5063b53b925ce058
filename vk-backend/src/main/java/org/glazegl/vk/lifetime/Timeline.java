package org.glazegl.vk.lifetime;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;
import static org.lwjgl.vulkan.VK12.VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO;

import org.glazegl.vk.device.Gpu;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkSemaphoreWaitInfo;

/**
 * The progress of one stream's batches, which are numbered from 1. Any thread may poll or wait. A
 * timeline outlives its stream and passes to a later one, so its numbers never repeat.
 */
public final class Timeline {
  /** A wait is cut into slices so that it notices a device that another thread found lost. */
  private static final long WAIT_SLICE_NANOS = 200_000_000;

  public final long semaphore;
  final int slot;
  private final Gpu gpu;
  private volatile long submitted;
  private volatile long completed;
  private long lastStamp;

  Timeline(Gpu gpu, int slot) {
    this.gpu = gpu;
    this.slot = slot;
    semaphore = gpu.createSemaphore(true);
  }

  /** The number of the last batch that was submitted; the one being recorded is the next. */
  public long submitted() {
    return submitted;
  }

  /** Records that the owner has submitted one more batch. */
  public void advance() {
    submitted = submitted() + 1;
  }

  /** A positive number that the owner has not had before, to stamp a {@link Usage} with. */
  public long nextStamp() {
    return ++lastStamp;
  }

  /** Whether the batch has run. It asks the device only when that is not yet known. */
  public boolean isComplete(long batch) {
    if (batch <= completed) {
      return true;
    } else if (batch > submitted) {
      return false;
    }
    poll();
    return batch <= completed;
  }

  /** Whether the batch had run when the device was last asked. */
  boolean isKnownComplete(long batch) {
    return batch <= completed;
  }

  void poll() {
    long latest = submitted;
    if (latest <= completed) {
      return;
    } else if (gpu.queue.isStopped()) {
      reach(latest);
      return;
    }
    try (MemoryStack stack = stackPush()) {
      long value = stack.nmalloc(Long.BYTES, Long.BYTES);
      if (gpu.queue.observe(gpu.calls.getSemaphoreCounterValue(semaphore, value)) == VK_SUCCESS) {
        reach(memGetLong(value));
      }
    }
  }

  /**
   * Waits for a batch, which its owner may still have to submit.
   *
   * @param timeoutNanos unsigned; -1 waits for ever
   * @return false when the time ran out
   */
  public boolean await(long batch, long timeoutNanos) {
    long left = timeoutNanos < 0 ? Long.MAX_VALUE : timeoutNanos;
    while (batch > completed && !gpu.queue.isStopped()) {
      long slice = Math.min(left, WAIT_SLICE_NANOS);
      if (gpu.queue.observe(waitOnce(batch, slice)) == VK_SUCCESS) {
        reach(batch);
      } else if (left == slice) {
        return false;
      }
      left -= slice;
    }
    return true;
  }

  private int waitOnce(long batch, long nanos) {
    try (MemoryStack stack = stackPush()) {
      long operands = stack.nmalloc(Long.BYTES, 2 * Long.BYTES);
      memPutLong(operands, semaphore);
      memPutLong(operands + Long.BYTES, batch);
      long info = stack.ncalloc(Long.BYTES, 1, VkSemaphoreWaitInfo.SIZEOF);
      VkSemaphoreWaitInfo.nsType(info, VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO);
      VkSemaphoreWaitInfo.nsemaphoreCount(info, 1);
      memPutAddress(info + VkSemaphoreWaitInfo.PSEMAPHORES, operands);
      memPutAddress(info + VkSemaphoreWaitInfo.PVALUES, operands + Long.BYTES);
      return gpu.calls.waitSemaphores(info, nanos);
    }
  }

  private synchronized void reach(long batch) {
    completed = Math.max(completed, batch);
  }
}
