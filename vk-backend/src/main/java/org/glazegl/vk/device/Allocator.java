package org.glazegl.vk.device;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.nmemAlignedAllocChecked;
import static org.lwjgl.system.MemoryUtil.nmemAlignedFree;
import static org.lwjgl.util.vma.Vma.VMA_ALLOCATION_CREATE_MAPPED_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
import static org.lwjgl.vulkan.VK10.VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.glazegl.vk.call.Lookup;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.vma.Vma;
import org.lwjgl.util.vma.VmaAllocationCreateInfo;
import org.lwjgl.util.vma.VmaAllocationInfo;
import org.lwjgl.util.vma.VmaAllocatorCreateInfo;
import org.lwjgl.util.vma.VmaVulkanFunctions;
import org.lwjgl.vulkan.VkBufferCreateInfo;

/** Device memory, through VMA. Safe to use from any thread. */
public final class Allocator {
  private static final int MAP_ALIGNMENT = 64;

  /** The functions that VMA calls, in the order of its structure. */
  private static final String[] FUNCTIONS = {
    "vkGetInstanceProcAddr",
    "vkGetDeviceProcAddr",
    "vkGetPhysicalDeviceProperties",
    "vkGetPhysicalDeviceMemoryProperties",
    "vkAllocateMemory",
    "vkFreeMemory",
    "vkMapMemory",
    "vkUnmapMemory",
    "vkFlushMappedMemoryRanges",
    "vkInvalidateMappedMemoryRanges",
    "vkBindBufferMemory",
    "vkBindImageMemory",
    "vkGetBufferMemoryRequirements",
    "vkGetImageMemoryRequirements",
    "vkCreateBuffer",
    "vkDestroyBuffer",
    "vkCreateImage",
    "vkDestroyImage",
    "vkCmdCopyBuffer",
    "vkGetBufferMemoryRequirements2",
    "vkGetImageMemoryRequirements2",
    "vkBindBufferMemory2",
    "vkBindImageMemory2",
    "vkGetPhysicalDeviceMemoryProperties2",
    "vkGetDeviceBufferMemoryRequirements",
    "vkGetDeviceImageMemoryRequirements",
    "vkGetMemoryWin32HandleKHR",
    "vkGetPhysicalDeviceProperties2"
  };

  /**
   * A buffer or image and the memory bound to it.
   *
   * @param address where the host sees it, or 0
   * @param mirrored the real mapping, when {@code address} is a copy that poses as a host cache; or
   *     0
   */
  public record Allocation(
      long object, long memory, long bytes, long address, boolean coherent, long mirrored) {}

  private final long handle;
  private final Faults faults;
  private final boolean posesAsDiscrete;
  private final AtomicLong bytesInUse = new AtomicLong();

  Allocator(Instance instance, Capabilities capabilities, Lookup device, Faults faults) {
    this.faults = faults;
    posesAsDiscrete = capabilities.posesAsDiscrete;
    try (MemoryStack stack = stackPush()) {
      PointerBuffer functions = stack.callocPointer(VmaVulkanFunctions.SIZEOF / Long.BYTES);
      for (int i = 0; i < FUNCTIONS.length; i++) {
        boolean ofInstance = i < 2 || FUNCTIONS[i].contains("PhysicalDevice");
        functions.put(i, (ofInstance ? instance.lookup : device).find(FUNCTIONS[i]));
      }
      long info =
          VmaAllocatorCreateInfo.calloc(stack).vulkanApiVersion(Instance.API_VERSION).address();
      memPutAddress(info + VmaAllocatorCreateInfo.INSTANCE, instance.handle);
      memPutAddress(info + VmaAllocatorCreateInfo.PHYSICALDEVICE, capabilities.physicalDevice);
      memPutAddress(info + VmaAllocatorCreateInfo.DEVICE, device.handle());
      memPutAddress(info + VmaAllocatorCreateInfo.PVULKANFUNCTIONS, functions.address());
      PointerBuffer allocator = stack.callocPointer(1);
      Gpu.check(Vma.nvmaCreateAllocator(info, allocator.address()), "the memory allocator");
      handle = allocator.get(0);
    }
  }

  /**
   * Creates a buffer or an image in memory that has the required properties, mapped if they include
   * host visibility.
   *
   * @param createInfo a {@code VkBufferCreateInfo} or a {@code VkImageCreateInfo}
   * @return null when no such memory has room
   */
  public @Nullable Allocation allocate(long createInfo, int required, int preferred) {
    if (faults.refusesAllocation((required & VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT) != 0)) {
      return null;
    }
    try (MemoryStack stack = stackPush()) {
      boolean isBuffer = memGetInt(createInfo) == VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO;
      int mapping =
          (required & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT) != 0
              ? VMA_ALLOCATION_CREATE_MAPPED_BIT
              : 0;
      long request =
          VmaAllocationCreateInfo.calloc(stack)
              .flags(mapping | (isBuffer ? Vma.VMA_ALLOCATION_CREATE_CAN_ALIAS_BIT : 0))
              .requiredFlags(required)
              .preferredFlags(preferred)
              .address();
      LongBuffer object = stack.callocLong(1);
      PointerBuffer memory = stack.callocPointer(1);
      VmaAllocationInfo info = VmaAllocationInfo.calloc(stack);
      int result =
          isBuffer
              ? Vma.nvmaCreateBuffer(
                  handle, createInfo, request, memAddress(object), memory.address(), info.address())
              : Vma.nvmaCreateImage(
                  handle,
                  createInfo,
                  request,
                  memAddress(object),
                  memory.address(),
                  info.address());
      if (result != VK_SUCCESS) {
        return null;
      }
      IntBuffer flags = stack.callocInt(1);
      Vma.vmaGetMemoryTypeProperties(handle, info.memoryType(), flags);
      bytesInUse.addAndGet(info.size());
      boolean coherent = (flags.get(0) & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) != 0;
      if (posesAsDiscrete
          && coherent
          && mapping != 0
          && (required & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) == 0) {
        // Bytes then cross only in a flush or an invalidation, so a missing one shows.
        long mirror =
            nmemAlignedAllocChecked(
                MAP_ALIGNMENT, (info.size() + MAP_ALIGNMENT - 1) & -MAP_ALIGNMENT);
        return new Allocation(
            object.get(0), memory.get(0), info.size(), mirror, false, info.pMappedData());
      }
      return new Allocation(
          object.get(0), memory.get(0), info.size(), info.pMappedData(), coherent, NULL);
    }
  }

  /** A second buffer over the memory of one, which can only be read as texels. */
  public long createTexelAlias(Allocation buffer, long size) {
    try (MemoryStack stack = stackPush()) {
      VkBufferCreateInfo info =
          VkBufferCreateInfo.calloc(stack)
              .sType$Default()
              .size(size)
              .usage(VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT);
      LongBuffer alias = stack.callocLong(1);
      Gpu.check(Vma.vmaCreateAliasingBuffer(handle, buffer.memory(), info, alias), "a buffer");
      return alias.get(0);
    }
  }

  public void destroyAlias(long alias) {
    Vma.vmaDestroyBuffer(handle, alias, 0);
  }

  public void destroyBuffer(Allocation buffer) {
    Vma.vmaDestroyBuffer(handle, buffer.object(), buffer.memory());
    bytesInUse.addAndGet(-buffer.bytes());
    if (buffer.mirrored() != NULL) {
      nmemAlignedFree(buffer.address());
    }
  }

  public void destroyImage(Allocation image) {
    Vma.vmaDestroyImage(handle, image.object(), image.memory());
    bytesInUse.addAndGet(-image.bytes());
  }

  /** Makes the host's writes to memory that is not coherent visible to the device. */
  public void flush(Allocation allocation, long offset, long size) {
    if (allocation.mirrored() != NULL) {
      memCopy(allocation.address() + offset, allocation.mirrored() + offset, size);
    }
    Vma.vmaFlushAllocation(handle, allocation.memory(), offset, size);
  }

  /** Makes the device's writes to memory that is not coherent visible to the host. */
  public void invalidate(Allocation allocation, long offset, long size) {
    Vma.vmaInvalidateAllocation(handle, allocation.memory(), offset, size);
    if (allocation.mirrored() != NULL) {
      memCopy(allocation.mirrored() + offset, allocation.address() + offset, size);
    }
  }

  public long bytesInUse() {
    return bytesInUse.get();
  }

  void close() {
    Vma.vmaDestroyAllocator(handle);
  }
}
