package org.glazegl.vk.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memFree;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import org.glazegl.vk.device.Gpu;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkPipelineCacheCreateInfo;

/** The driver's own cache of compiled pipelines, which can be saved between runs. */
public final class DriverCache {
  /** Drivers never evict, so after this many compilations in a run the cache is left as it is. */
  private static final int MAX_USES = 1 << 15;

  private final Gpu gpu;
  private int uses;
  private long handle;
  private byte[] saved = new byte[0];

  DriverCache(Gpu gpu) {
    this.gpu = gpu;
  }

  /**
   * Starts from the bytes that {@link #save} gave on a device with the same cache key. It has no
   * effect once a pipeline exists. Drivers trust the bytes, so the caller must have checked them
   * for damage.
   */
  public synchronized void load(byte[] data) {
    saved = data.clone();
  }

  /** The cache to give one compilation, or 0. */
  synchronized long handle() {
    if (uses == MAX_USES) {
      return VK_NULL_HANDLE;
    }
    uses++;
    if (handle == VK_NULL_HANDLE) {
      ByteBuffer data = memAlloc(saved.length + 1).put(saved).flip();
      try (MemoryStack stack = stackPush()) {
        VkPipelineCacheCreateInfo info =
            VkPipelineCacheCreateInfo.calloc(stack).sType$Default().pInitialData(data);
        LongBuffer cache = stack.callocLong(1);
        // Pipelines compile just as well with no cache.
        if (gpu.calls.createPipelineCache(info.address(), memAddress(cache)) == VK_SUCCESS) {
          handle = cache.get(0);
        }
      }
      memFree(data);
      saved = new byte[0];
    }
    return handle;
  }

  /** The contents; empty when no pipeline has been made. */
  public synchronized byte[] save() {
    try (MemoryStack stack = stackPush()) {
      PointerBuffer size = stack.callocPointer(1);
      if (handle == VK_NULL_HANDLE
          || gpu.calls.getPipelineCacheData(handle, size.address(), NULL) != VK_SUCCESS
          || size.get(0) >= Integer.MAX_VALUE) {
        return new byte[0];
      }
      ByteBuffer data = memAlloc((int) size.get(0) + 1);
      int result = gpu.calls.getPipelineCacheData(handle, size.address(), memAddress(data));
      byte[] bytes = new byte[result < 0 ? 0 : (int) size.get(0)];
      data.get(0, bytes);
      memFree(data);
      return bytes;
    }
  }

  synchronized void close() {
    gpu.calls.destroyPipelineCache(handle);
  }
}
