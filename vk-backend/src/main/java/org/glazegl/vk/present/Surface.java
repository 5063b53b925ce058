package org.glazegl.vk.present;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.KHRSurface.VK_COLOR_SPACE_SRGB_NONLINEAR_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_FIFO_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_FIFO_RELAXED_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_IMMEDIATE_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_MAILBOX_KHR;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import java.nio.IntBuffer;
import org.glazegl.vk.call.InstanceCalls;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.type.Format;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkSurfaceCapabilitiesKHR;

/** A window's Vulkan surface, and the choices that a swapchain makes from what it supports. */
final class Surface {
  private static final int MAX_ENTRIES = 256;
  private static final Format[] PREFERRED_FORMATS = {
    Format.B8G8R8A8_UNORM,
    Format.R8G8B8A8_UNORM,
    Format.B8G8R8A8_SRGB,
    Format.R8G8B8A8_SRGB,
    Format.A2R10G10B10_UNORM_PACK32,
    Format.A2B10G10R10_UNORM_PACK32,
    Format.R5G6B5_UNORM_PACK16
  };

  final long handle;

  /** The queue family that presents to it, preferably the one that draws; -1 when none can. */
  final int family;

  /** Null when it has no format that takes plain colours. */
  final @Nullable Format format;

  private final InstanceCalls calls;
  private final long physicalDevice;

  Surface(Gpu gpu, long handle) {
    this.handle = handle;
    calls = gpu.instance.calls;
    physicalDevice = gpu.physicalDevice();
    int found = presents(gpu.queue.family) ? gpu.queue.family : -1;
    for (int i = 0; i < Integer.SIZE && found < 0; i++) {
      found = gpu.queue.hasFamily(i) && presents(i) ? i : -1;
    }
    family = found;
    format = found < 0 ? null : chooseFormat();
  }

  private boolean presents(int candidate) {
    try (MemoryStack stack = stackPush()) {
      IntBuffer supported = stack.callocInt(1);
      return calls.getSurfaceSupport(physicalDevice, candidate, handle, memAddress(supported))
              == VK_SUCCESS
          && supported.get(0) != 0;
    }
  }

  private @Nullable Format chooseFormat() {
    try (MemoryStack stack = stackPush()) {
      IntBuffer count = stack.ints(MAX_ENTRIES);
      // Each VkSurfaceFormatKHR is a format and a colour space.
      IntBuffer pairs = stack.callocInt(2 * MAX_ENTRIES);
      if (calls.getSurfaceFormats(physicalDevice, handle, memAddress(count), memAddress(pairs))
          < 0) {
        return null;
      }
      for (Format candidate : PREFERRED_FORMATS) {
        for (int i = 0; i < count.get(0); i++) {
          if (pairs.get(2 * i) == candidate.code()
              && pairs.get(2 * i + 1) == VK_COLOR_SPACE_SRGB_NONLINEAR_KHR) {
            return candidate;
          }
        }
      }
      return null;
    }
  }

  /** The present mode nearest to a swap interval. */
  int presentMode(int interval) {
    if (interval == 0 && supports(VK_PRESENT_MODE_IMMEDIATE_KHR)) {
      return VK_PRESENT_MODE_IMMEDIATE_KHR;
    } else if (interval == 0 && supports(VK_PRESENT_MODE_MAILBOX_KHR)) {
      return VK_PRESENT_MODE_MAILBOX_KHR;
    }
    return interval < 0 && supports(VK_PRESENT_MODE_FIFO_RELAXED_KHR)
        ? VK_PRESENT_MODE_FIFO_RELAXED_KHR
        : VK_PRESENT_MODE_FIFO_KHR;
  }

  private boolean supports(int mode) {
    try (MemoryStack stack = stackPush()) {
      IntBuffer count = stack.ints(MAX_ENTRIES);
      IntBuffer modes = stack.callocInt(MAX_ENTRIES);
      boolean listed =
          calls.getSurfacePresentModes(physicalDevice, handle, memAddress(count), memAddress(modes))
              >= 0;
      for (int i = 0; listed && i < count.get(0); i++) {
        if (modes.get(i) == mode) {
          return true;
        }
      }
      return false;
    }
  }

  /** Reads what the surface allows right now, and returns the {@code VkResult}. */
  int query(VkSurfaceCapabilitiesKHR capabilities) {
    return calls.getSurfaceCapabilities(physicalDevice, handle, capabilities.address());
  }

  void destroy() {
    calls.destroySurface(handle);
  }
}
