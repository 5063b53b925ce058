package org.glazegl.vk.device;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_COMPUTE_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_GRAPHICS_BIT;

import java.nio.IntBuffer;
import org.glazegl.vk.call.InstanceCalls;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkQueueFamilyProperties;

/** The queue family that draws, and the others that may be needed to present. */
final class QueueFamilies {
  private static final int DRAWS = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT;

  /** The first family with graphics and compute, or -1. */
  final int graphics;

  final int timestampBits;

  /**
   * The families to open a queue in, as a mask. No window exists yet to tell which one presents.
   */
  final int opened;

  QueueFamilies(InstanceCalls calls, long physicalDevice) {
    int found = -1;
    int bits = 0;
    int mask = 0;
    try (MemoryStack stack = stackPush()) {
      IntBuffer count = stack.ints(Integer.SIZE);
      long families = stack.ncalloc(Integer.BYTES, Integer.SIZE, VkQueueFamilyProperties.SIZEOF);
      calls.getQueueFamilyProperties(physicalDevice, memAddress(count), families);
      for (int i = 0; i < count.get(0); i++) {
        long family = families + (long) i * VkQueueFamilyProperties.SIZEOF;
        int flags = VkQueueFamilyProperties.nqueueFlags(family);
        if (found < 0 && (flags & DRAWS) == DRAWS) {
          found = i;
          bits = VkQueueFamilyProperties.ntimestampValidBits(family);
        }
        if (flags == 0 || (flags & DRAWS) != 0) {
          mask |= 1 << i;
        }
      }
    }
    graphics = found;
    timestampBits = bits;
    opened = mask;
  }
}
