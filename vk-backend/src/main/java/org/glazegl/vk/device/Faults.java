package org.glazegl.vk.device;

import static org.lwjgl.vulkan.VK10.VK_ERROR_DEVICE_LOST;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/**
 * Failures to inject where the backend meets Vulkan, so that tests can reach its recovery paths.
 */
public final class Faults {
  private volatile boolean deviceMemoryFull;
  private final AtomicInteger allocationsLeft = new AtomicInteger(-1);
  private final AtomicInteger nextSubmit = new AtomicInteger();
  private final AtomicInteger nextAcquire = new AtomicInteger();
  private final AtomicInteger nextPresent = new AtomicInteger();

  /** Whether the creation of an object that is not memory is to fail. */
  final BooleanSupplier objectRefusal =
      new BooleanSupplier() {
        @Override
        public boolean getAsBoolean() {
          return refusesAllocation(false);
        }
      };

  Faults() {}

  /** While set, only system memory has room. */
  public void fillDeviceMemory(boolean full) {
    deviceMemoryFull = full;
  }

  /**
   * Lets this many more allocations, of memory or any object, succeed and fails the rest; -1 lifts
   * the limit.
   */
  public void limitAllocations(int count) {
    allocationsLeft.set(count);
  }

  /** Makes the next submission report that the device is lost. */
  public void loseDevice() {
    nextSubmit.set(VK_ERROR_DEVICE_LOST);
  }

  /** Makes the next acquisition of a swapchain image fail with this {@code VkResult}. */
  public void failAcquire(int result) {
    nextAcquire.set(result);
  }

  /** Makes the next presentation report this {@code VkResult}. */
  public void failPresent(int result) {
    nextPresent.set(result);
  }

  /** The result to report instead of acquiring, or 0. */
  public int takeAcquireResult() {
    return nextAcquire.getAndSet(0);
  }

  int takePresentResult() {
    return nextPresent.getAndSet(0);
  }

  int takeSubmitResult() {
    return nextSubmit.getAndSet(0);
  }

  boolean refusesAllocation(boolean inDeviceMemory) {
    if (inDeviceMemory && deviceMemoryFull) {
      return true;
    }
    int left = allocationsLeft.get();
    if (left > 0) {
      allocationsLeft.compareAndSet(left, left - 1);
    }
    return left == 0;
  }
}
