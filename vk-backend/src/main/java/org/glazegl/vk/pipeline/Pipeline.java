package org.glazegl.vk.pipeline;

import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import org.glazegl.vk.device.Gpu;

/**
 * A program compiled for one key. A quickly linked pipeline is later replaced by an optimised one.
 */
public final class Pipeline {
  final PipelineKey key;
  private final long first;
  private volatile long optimized;

  Pipeline(PipelineKey key, long handle) {
    this.key = key;
    first = handle;
  }

  /** The best {@code VkPipeline} so far; 0 when the driver could not compile it. */
  public long handle() {
    long better = optimized;
    return better != VK_NULL_HANDLE ? better : first;
  }

  void setOptimized(long handle) {
    optimized = handle;
  }

  void destroy(Gpu gpu) {
    gpu.calls.destroyPipeline(first);
    gpu.calls.destroyPipeline(optimized);
  }
}
