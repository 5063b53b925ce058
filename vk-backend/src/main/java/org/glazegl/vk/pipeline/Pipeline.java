package org.glazegl.vk.pipeline;

import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.lifetime.Resource;
import org.glazegl.vk.resource.Resources;

/**
 * A program compiled for one key. A quickly linked pipeline is later replaced by an optimised one.
 */
public final class Pipeline extends Resource {
  final PipelineKey key;

  /** Whether a background compilation is queued or running. */
  volatile boolean optimizing;

  private final Gpu gpu;
  private final long first;
  private volatile long optimized;

  Pipeline(Resources resources, PipelineKey key, long handle) {
    super(resources.lifetimes);
    gpu = resources.gpu;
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

  @Override
  protected boolean isIdle() {
    return super.isIdle() && !optimizing;
  }

  @Override
  protected void destroy() {
    gpu.calls.destroyPipeline(first);
    gpu.calls.destroyPipeline(optimized);
  }
}
