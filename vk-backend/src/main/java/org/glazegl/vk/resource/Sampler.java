package org.glazegl.vk.resource;

/**
 * A sampler that callers may keep for ever. Devices allow only a few thousand, so the Vulkan object
 * behind it can be evicted, and is then made again when it is next drawn with.
 */
public final class Sampler {
  final SamplerDesc desc;
  private final Samplers cache;
  private volatile SamplerObject object;

  Sampler(Samplers cache, SamplerDesc desc, SamplerObject object) {
    this.cache = cache;
    this.desc = desc;
    this.object = object;
  }

  /** The Vulkan object, which may have been evicted. */
  public SamplerObject object() {
    return object;
  }

  /** Replaces an object that was found to be destroyed. */
  public SamplerObject revive() {
    SamplerObject revived = cache.get(desc).object;
    object = revived;
    return revived;
  }
}
