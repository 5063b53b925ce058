package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.VK10.VK_COMMAND_POOL_CREATE_TRANSIENT_BIT;

import java.nio.LongBuffer;
import org.glazegl.vk.device.Gpu;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;

/** The command buffers of one submission, in the order in which they run. */
final class Batch {
  /** Prepares and clears the resources that have never been used. */
  static final int PROLOGUE = 0;

  /** Transfers that conflict with nothing recorded before them, and so need not end a pass. */
  static final int AHEAD = 1;

  static final int MAIN = 2;
  static final int LANES = 3;

  final long[] commandBuffers = new long[LANES];
  final long pool;
  final SubmitInfo submitInfo;
  long serial;

  Batch(Gpu gpu, long timelineSemaphore) {
    submitInfo = new SubmitInfo(timelineSemaphore);
    try (MemoryStack stack = stackPush()) {
      VkCommandPoolCreateInfo poolInfo =
          VkCommandPoolCreateInfo.calloc(stack)
              .sType$Default()
              .flags(VK_COMMAND_POOL_CREATE_TRANSIENT_BIT)
              .queueFamilyIndex(gpu.queue.family);
      LongBuffer handles = stack.callocLong(LANES);
      Gpu.check(
          gpu.calls.createCommandPool(poolInfo.address(), memAddress(handles)), "a command pool");
      pool = handles.get(0);
      VkCommandBufferAllocateInfo info =
          VkCommandBufferAllocateInfo.calloc(stack)
              .sType$Default()
              .commandPool(pool)
              .commandBufferCount(LANES);
      int result = gpu.calls.allocateCommandBuffers(info.address(), memAddress(handles));
      if (result < 0) {
        gpu.calls.destroyCommandPool(pool);
      }
      Gpu.check(result, "command buffers");
      handles.get(commandBuffers);
    }
  }
}
