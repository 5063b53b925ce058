package org.glazegl.vk.device;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.vulkan.VK10.VK_ERROR_DEVICE_LOST;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import java.util.Arrays;
import org.glazegl.vk.call.DeviceCalls;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.slf4j.LoggerFactory;

/**
 * The one queue that every stream submits to, and whether the device still runs. Its monitor is the
 * external synchronization that Vulkan asks for, for the queues that only present as well.
 *
 * <p>A CPU device presents by waiting for the frame and then copying it to the window. That is left
 * to a thread of its own, so that the program can record the next frame meanwhile. The thread owns
 * the queue until it is done, and then makes the submissions that arrived in that time.
 */
public final class WorkQueue {
  /** The family of the queue that draws. */
  public final int family;

  private final DeviceCalls calls;
  private final Faults faults;
  private final boolean presentsInBackground;
  private final long[] queues = new long[Integer.SIZE];
  private volatile boolean lost;
  private volatile boolean stopped;
  private volatile boolean shutDown;

  private @Nullable Thread presenter;
  private volatile @Nullable Presentation presenting;
  private long[] deferred = new long[16];
  private int deferredCount;

  /** A request to present, which its owner reuses. */
  public static final class Presentation {
    public long presentInfo;
    public int family;

    /** The {@code VkResult}; read it after {@link #settle}. */
    public int result;
  }

  WorkQueue(DeviceCalls calls, Capabilities capabilities, Faults faults) {
    this.calls = calls;
    this.faults = faults;
    presentsInBackground = capabilities.runsOnCpu;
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

  /** Submits one {@code VkSubmitInfo2}, which must stay as it is until its work has run. */
  public synchronized void submit(long submitInfo) {
    if (stopped) {
      return;
    } else if (presenting != null) {
      if (deferredCount == deferred.length) {
        deferred = Arrays.copyOf(deferred, 2 * deferredCount);
      }
      deferred[deferredCount++] = submitInfo;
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
   * Presents, perhaps in the background. Neither the request nor its swapchain may be touched
   * before {@link #settle}.
   */
  public synchronized void present(Presentation request) {
    settle();
    if (stopped) {
      request.result = VK_ERROR_DEVICE_LOST;
    } else if (presentsInBackground) {
      if (presenter == null) {
        presenter = new Presenter();
        presenter.start();
      }
      presenting = request;
      notifyAll();
    } else {
      observe(run(request));
    }
  }

  private int run(Presentation request) {
    int result = calls.queuePresent(queues[request.family], request.presentInfo);
    int injected = faults.takePresentResult();
    request.result = injected != 0 ? injected : result;
    return request.result;
  }

  /** Waits until everything that was handed over has reached the driver. */
  public void settle() {
    if (presenting != null) {
      synchronized (this) {
        boolean interrupted = false;
        while (presenting != null) {
          interrupted |= waitForChange();
        }
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  /** Returns whether the thread was interrupted, which must not cut a GL call short. */
  @SuppressWarnings("WaitNotInLoop") // The callers loop.
  private synchronized boolean waitForChange() {
    try {
      wait();
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  private synchronized @Nullable Presentation nextPresentation() {
    while (presenting == null && !stopped) {
      waitForChange();
    }
    return presenting;
  }

  private synchronized void finishPresentation(int result) {
    presenting = null;
    observe(result);
    for (int i = 0; i < deferredCount; i++) {
      submit(deferred[i]);
    }
    deferredCount = 0;
    notifyAll();
  }

  private final class Presenter extends Thread {
    Presenter() {
      super("Glaze presenter");
      setDaemon(true);
    }

    @Override
    public void run() {
      for (Presentation request = nextPresentation();
          request != null;
          request = nextPresentation()) {
        finishPresentation(WorkQueue.this.run(request));
      }
    }
  }

  /** Waits for everything that was submitted or presented. */
  public synchronized void waitIdle() {
    settle();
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
    settle();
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
    notifyAll();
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
