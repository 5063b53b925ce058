package org.glazegl.vk.command;

import static org.lwjgl.vulkan.VK10.VK_QUEUE_FAMILY_IGNORED;
import static org.lwjgl.vulkan.VK10.VK_REMAINING_ARRAY_LAYERS;
import static org.lwjgl.vulkan.VK10.VK_REMAINING_MIP_LEVELS;
import static org.lwjgl.vulkan.VK13.VK_ACCESS_2_MEMORY_READ_BIT;
import static org.lwjgl.vulkan.VK13.VK_ACCESS_2_MEMORY_WRITE_BIT;
import static org.lwjgl.vulkan.VK13.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;

import org.glazegl.vk.call.CommandCalls;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDependencyInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier2;
import org.lwjgl.vulkan.VkImageSubresourceRange;

/**
 * A reusable barrier that changes the layout of a whole image, and waits for all work before it.
 */
public final class ImageTransition {
  private final CommandCalls vk;
  private final VkImageMemoryBarrier2 barrier;
  private final VkImageSubresourceRange range;
  private final long dependency;

  public ImageTransition(CommandCalls vk, MemoryStack arena) {
    this.vk = vk;
    VkImageMemoryBarrier2.Buffer barriers = VkImageMemoryBarrier2.calloc(1, arena);
    barrier =
        barriers
            .get(0)
            .sType$Default()
            .srcStageMask(VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT)
            .srcAccessMask(VK_ACCESS_2_MEMORY_WRITE_BIT)
            .dstStageMask(VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT)
            .dstAccessMask(VK_ACCESS_2_MEMORY_READ_BIT | VK_ACCESS_2_MEMORY_WRITE_BIT)
            .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
            .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED);
    range = barrier.subresourceRange();
    dependency =
        VkDependencyInfo.calloc(arena).sType$Default().pImageMemoryBarriers(barriers).address();
  }

  public void record(long commands, long image, int aspects, int from, int to) {
    barrier.image(image).oldLayout(from).newLayout(to);
    range.set(aspects, 0, VK_REMAINING_MIP_LEVELS, 0, VK_REMAINING_ARRAY_LAYERS);
    vk.pipelineBarrier2(commands, dependency);
  }
}
