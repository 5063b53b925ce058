package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK13.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;
import static org.lwjgl.vulkan.VK13.VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO;

import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBufferSubmitInfo;
import org.lwjgl.vulkan.VkSemaphoreSubmitInfo;
import org.lwjgl.vulkan.VkSubmitInfo2;

/** A reusable {@code VkSubmitInfo2} that signals a timeline. */
final class SubmitInfo {
  private final MemoryStack arena = MemoryStack.create(512);
  private final long info;
  private final VkSemaphoreSubmitInfo wait;
  private final VkSemaphoreSubmitInfo progress;
  private final VkSemaphoreSubmitInfo signal;
  private final long commandBuffers;

  SubmitInfo(long timelineSemaphore) {
    VkSemaphoreSubmitInfo.Buffer semaphores = VkSemaphoreSubmitInfo.calloc(3, arena);
    for (int i = 0; i < semaphores.limit(); i++) {
      semaphores.get(i).sType$Default().stageMask(VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT);
    }
    wait = semaphores.get(0);
    progress = semaphores.get(1).semaphore(timelineSemaphore);
    signal = semaphores.get(2);
    commandBuffers = arena.ncalloc(Long.BYTES, Batch.LANES, VkCommandBufferSubmitInfo.SIZEOF);
    info = VkSubmitInfo2.calloc(arena).sType$Default().address();
    memPutAddress(info + VkSubmitInfo2.PWAITSEMAPHOREINFOS, wait.address());
    memPutAddress(info + VkSubmitInfo2.PSIGNALSEMAPHOREINFOS, progress.address());
    memPutAddress(info + VkSubmitInfo2.PCOMMANDBUFFERINFOS, commandBuffers);
  }

  void reset(long serial, long waitSemaphore, long signalSemaphore) {
    progress.value(serial);
    wait.semaphore(waitSemaphore);
    signal.semaphore(signalSemaphore);
    VkSubmitInfo2.nwaitSemaphoreInfoCount(info, waitSemaphore != VK_NULL_HANDLE ? 1 : 0);
    VkSubmitInfo2.nsignalSemaphoreInfoCount(info, signalSemaphore != VK_NULL_HANDLE ? 2 : 1);
    VkSubmitInfo2.ncommandBufferInfoCount(info, 0);
  }

  void add(long commandBuffer) {
    int count = VkSubmitInfo2.ncommandBufferInfoCount(info);
    long entry = commandBuffers + (long) count * VkCommandBufferSubmitInfo.SIZEOF;
    VkCommandBufferSubmitInfo.nsType(entry, VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO);
    memPutAddress(entry + VkCommandBufferSubmitInfo.COMMANDBUFFER, commandBuffer);
    VkSubmitInfo2.ncommandBufferInfoCount(info, count + 1);
  }

  long address() {
    return info;
  }
}
