package org.glazegl.vk.present;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.KHRSurface.VK_COLOR_SPACE_SRGB_NONLINEAR_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR;
import static org.lwjgl.vulkan.VK10.VK_ERROR_OUT_OF_DEVICE_MEMORY;
import static org.lwjgl.vulkan.VK10.VK_ERROR_OUT_OF_HOST_MEMORY;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHARING_MODE_CONCURRENT;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.type.Format;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkSurfaceCapabilitiesKHR;
import org.lwjgl.vulkan.VkSwapchainCreateInfoKHR;

/**
 * One {@code VkSwapchainKHR}: images of one size, each with the semaphore that its presentation
 * waits for.
 */
final class SwapImages {
  final long handle;
  final Format format;
  final int width;
  final int height;
  final long[] images;
  final long[] drawn;

  private final Gpu gpu;

  private SwapImages(Gpu gpu, long handle, Format format, int width, int height) {
    this.gpu = gpu;
    this.handle = handle;
    this.format = format;
    this.width = width;
    this.height = height;
    try (MemoryStack stack = stackPush()) {
      IntBuffer count = stack.callocInt(1);
      Gpu.check(gpu.calls.getSwapchainImages(handle, memAddress(count), NULL), "swapchain images");
      LongBuffer handles = stack.callocLong(count.get(0));
      Gpu.check(
          gpu.calls.getSwapchainImages(handle, memAddress(count), memAddress(handles)),
          "swapchain images");
      images = new long[count.get(0)];
      handles.get(images);
    } catch (OutOfDeviceMemoryException e) {
      gpu.calls.destroySwapchain(handle);
      throw e;
    }
    drawn = new long[images.length];
  }

  /** Does whatever can fail, before an image is acquired and must be presented. */
  void createSemaphores() {
    for (int i = 0; i < drawn.length; i++) {
      if (drawn[i] == NULL) {
        drawn[i] = gpu.createSemaphore(false);
      }
    }
  }

  /**
   * Creates images as near to the size as the surface allows; null when that is nothing, or fails.
   */
  static @Nullable SwapImages create(
      Gpu gpu,
      Surface surface,
      Format format,
      VkSurfaceCapabilitiesKHR allowed,
      int wantedWidth,
      int wantedHeight,
      int interval) {
    boolean fixed = allowed.currentExtent().width() != -1;
    int width =
        fixed
            ? allowed.currentExtent().width()
            : Math.min(
                Math.max(wantedWidth, allowed.minImageExtent().width()),
                allowed.maxImageExtent().width());
    int height =
        fixed
            ? allowed.currentExtent().height()
            : Math.min(
                Math.max(wantedHeight, allowed.minImageExtent().height()),
                allowed.maxImageExtent().height());
    if (width == 0 || height == 0) {
      return null;
    }
    int count = Math.max(allowed.minImageCount(), 3);
    int identity = allowed.supportedTransforms() & VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR;
    try (MemoryStack stack = stackPush()) {
      VkSwapchainCreateInfoKHR info =
          VkSwapchainCreateInfoKHR.calloc(stack)
              .sType$Default()
              .surface(surface.handle)
              .minImageCount(
                  allowed.maxImageCount() == 0 ? count : Math.min(count, allowed.maxImageCount()))
              .imageFormat(format.code())
              .imageColorSpace(VK_COLOR_SPACE_SRGB_NONLINEAR_KHR)
              .imageArrayLayers(1)
              .imageUsage(VK_IMAGE_USAGE_TRANSFER_DST_BIT)
              .preTransform(identity != 0 ? identity : allowed.currentTransform())
              // Opaque is the lowest bit.
              .compositeAlpha(Integer.lowestOneBit(allowed.supportedCompositeAlpha()))
              .presentMode(surface.presentMode(interval))
              .clipped(true);
      info.imageExtent().set(width, height);
      if (surface.family != gpu.queue.family) {
        info.imageSharingMode(VK_SHARING_MODE_CONCURRENT)
            .queueFamilyIndexCount(2)
            .pQueueFamilyIndices(stack.ints(gpu.queue.family, surface.family));
      }
      LongBuffer handle = stack.callocLong(1);
      int result = gpu.queue.observe(gpu.calls.createSwapchain(info.address(), memAddress(handle)));
      if (result == VK_ERROR_OUT_OF_DEVICE_MEMORY || result == VK_ERROR_OUT_OF_HOST_MEMORY) {
        Gpu.check(result, "a swapchain");
      }
      return result == VK_SUCCESS
          ? new SwapImages(gpu, handle.get(0), format, width, height)
          : null;
    }
  }

  /** Destroys the swapchain, once the queues are idle. */
  void destroy() {
    gpu.calls.destroySwapchain(handle);
    for (long semaphore : drawn) {
      gpu.calls.destroySemaphore(semaphore);
    }
  }
}
