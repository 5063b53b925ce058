package org.glazegl.vk.device;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.vulkan.VK10.VK_ERROR_DEVICE_LOST;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import org.glazegl.vk.call.DeviceCalls;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.slf4j.LoggerFactory;

/**
 * The one queue that every stream submits to, and whether the device still runs. Its monitor is the
 * external synchronization that Vulkan asks for, for the queues that only present as well.
 */
public final class WorkQueue {
  /** The family of the queue that draws. */
  public final int family;

  private final DeviceCalls calls;
  private final Faults faults;

  private final long[] queues = new long[Integer.SIZE];
  private volatile boolean lost;
  private volatile boolean stopped;
  private volatile boolean shutDown;

  WorkQueue(DeviceCalls calls, Capabilities capabilities, Faults faults) {
    this.calls = calls;
    this.faults = faults;
    family = capabilities.queueFamilies.graphics;
    try (MemoryStack stack = stackPush()) {
      PointerBuffer queue = stack.callocPointer(1);
      for (int i = 0; i < queues.length; i++) {
        if ((capabilities.queueFamilies.opened >>> i & 1) != 0) {
          calls.getDeviceQueue(i, 0, queue.address());
          queues[i] = queue.get(0);
        }
      }
    }
  }

  /** Whether a queue is open in the family. */
  public boolean hasFamily(int index) {
    return queues[index] != NULL;
  }

  /** Submits one {@code VkSubmitInfo2}. */
  public synchronized void submit(long submitInfo) {
    if (stopped) {
      return;
    }
    int injected = faults.takeSubmitResult();
    int result =
        injected != 0
            ? injected
            : calls.queueSubmit2(queues[family], 1, submitInfo, VK_NULL_HANDLE);
    // Work that was dropped cannot be recorded again, so any failure here is as good as a loss.
    if (result < 0) {
      lose(result);
    }
  }

  /**
   * Presents one {@code VkPresentInfoKHR} from a family's queue, and returns the {@code VkResult}.
   */
  public synchronized int present(int presentingFamily, long presentInfo) {
    if (stopped) {
      return VK_ERROR_DEVICE_LOST;
    }
    int result = calls.queuePresent(queues[presentingFamily], presentInfo);
    int injected = faults.takePresentResult();
    return observe(injected != 0 ? injected : result);
  }

  /** Waits for everything that was submitted or presented. */
  public synchronized void waitIdle() {
    for (long queue : queues) {
      if (queue != NULL && !shutDown) {
        observe(calls.queueWaitIdle(queue));
      }
    }
  }

  /** Notes a lost device, and passes the {@code VkResult} on. */
  public int observe(int result) {
    if (result == VK_ERROR_DEVICE_LOST) {
      lose(result);
    }
    return result;
  }

  /** Gives the device up, after a failure that dropped work. */
  public synchronized void lose(int result) {
    if (!stopped) {
      // After a failure other than a loss, earlier work is still running on what will now be freed.
      calls.queueWaitIdle(queues[family]);
      lost = true;
      stopped = true;
      LoggerFactory.getLogger(WorkQueue.class)
          .error(
              "The Vulkan device was lost (VkResult {}): the GPU hung, was reset or ran out of memory. Nothing more will be drawn until the program is restarted.",
              result);
    }
  }

  /** Finishes the work that was submitted and refuses any more. */
  public synchronized void stop() {
    waitIdle();
    stopped = true;
    shutDown = true;
  }

  public boolean isLost() {
    return lost;
  }

  /**
   * Whether the process is exiting. A program's exit handlers may still flush and destroy its
   * contexts, after the driver's own handlers have run, so those calls must no longer reach it.
   */
  public boolean isShutDown() {
    return shutDown;
  }

  /** Whether the device was lost or shut down; all work then counts as complete. */
  public boolean isStopped() {
    return stopped;
  }
}
