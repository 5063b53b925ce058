package org.glazegl.vk.resource;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.EXTCustomBorderColor.VK_BORDER_COLOR_FLOAT_CUSTOM_EXT;
import static org.lwjgl.vulkan.EXTCustomBorderColor.VK_BORDER_COLOR_INT_CUSTOM_EXT;
import static org.lwjgl.vulkan.EXTNonSeamlessCubeMap.VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT;
import static org.lwjgl.vulkan.VK10.VK_SAMPLER_MIPMAP_MODE_NEAREST;

import java.nio.LongBuffer;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.device.Limits;
import org.glazegl.vk.lifetime.Resource;
import org.glazegl.vk.type.AddressMode;
import org.glazegl.vk.type.MipmapMode;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkSamplerCreateInfo;
import org.lwjgl.vulkan.VkSamplerCustomBorderColorCreateInfoEXT;

/** One {@code VkSampler}. */
public final class SamplerObject extends Resource {
  /** Keeps level 0 selected while still telling magnification from minification. */
  private static final float BASE_LEVEL_MAX_LOD = 0.25f;

  public final long handle;

  /** Tells this sampler from every other, where Vulkan may reuse a handle. */
  public final long id;

  private final Gpu gpu;

  SamplerObject(Resources owner, SamplerDesc desc) {
    super(owner.lifetimes);
    gpu = owner.gpu;
    id = owner.nextId();
    Capabilities capabilities = gpu.capabilities;
    Limits limits = capabilities.limits;
    boolean mipmapped = desc.mipmapMode != MipmapMode.NONE;
    float minLod = mipmapped ? desc.minLod : clamp(desc.minLod, 0, BASE_LEVEL_MAX_LOD);
    float maxLod = mipmapped ? desc.maxLod : clamp(desc.maxLod, 0, BASE_LEVEL_MAX_LOD);
    minLod = clamp(minLod, -Float.MAX_VALUE, Float.MAX_VALUE);
    boolean seams = !desc.seamlessCube && capabilities.has(Feature.NON_SEAMLESS_CUBE_MAP);
    try (MemoryStack stack = stackPush()) {
      VkSamplerCreateInfo info =
          VkSamplerCreateInfo.calloc(stack)
              .sType$Default()
              .flags(seams ? VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT : 0)
              .magFilter(desc.magFilter.ordinal())
              .minFilter(desc.minFilter.ordinal())
              .mipmapMode(mipmapped ? desc.mipmapMode.ordinal() : VK_SAMPLER_MIPMAP_MODE_NEAREST)
              .addressModeU(addressMode(desc.addressU))
              .addressModeV(addressMode(desc.addressV))
              .addressModeW(addressMode(desc.addressW))
              .mipLodBias(clamp(desc.lodBias, -limits.maxSamplerLodBias, limits.maxSamplerLodBias))
              .anisotropyEnable(
                  desc.maxAnisotropy > 1 && capabilities.has(Feature.SAMPLER_ANISOTROPY))
              .maxAnisotropy(clamp(desc.maxAnisotropy, 1, limits.maxSamplerAnisotropy))
              .compareEnable(desc.comparison != null)
              .compareOp(desc.comparison != null ? desc.comparison.ordinal() : 0)
              .minLod(minLod)
              .maxLod(clamp(maxLod, minLod, Float.MAX_VALUE));
      if (desc.usesBorder()) {
        setBorder(stack, info, desc);
      }
      LongBuffer sampler = stack.callocLong(1);
      Gpu.check(gpu.calls.createSampler(info.address(), memAddress(sampler)), "a sampler");
      handle = sampler.get(0);
    }
  }

  /** Not a number gives the low end. */
  private static float clamp(float value, float low, float high) {
    return value > low ? Math.min(value, high) : low;
  }

  private int addressMode(AddressMode mode) {
    boolean missing =
        mode == AddressMode.MIRROR_CLAMP_TO_EDGE
            && !gpu.capabilities.has(Feature.SAMPLER_MIRROR_CLAMP_TO_EDGE);
    return (missing ? AddressMode.MIRRORED_REPEAT : mode).ordinal();
  }

  /**
   * Uses the nearest of Vulkan's three colours, unless that is inexact and the device has custom
   * ones.
   */
  private void setBorder(MemoryStack stack, VkSamplerCreateInfo info, SamplerDesc desc) {
    float[] color = new float[4];
    for (int i = 0; i < color.length; i++) {
      color[i] = desc.integerBorder ? (float) desc.border[i] : Float.intBitsToFloat(desc.border[i]);
    }
    int grey = color[0] + color[1] + color[2] >= 1.5f ? 1 : 0;
    int alpha = grey == 1 || color[3] >= 0.5f ? 1 : 0;
    // Opaque black is undefined under a swizzle, so it counts as inexact.
    boolean exact = color[0] == grey && color[1] == grey && color[2] == grey && color[3] == grey;
    if (exact || !gpu.capabilities.has(Feature.CUSTOM_BORDER_COLORS)) {
      // The values run transparent black, opaque black, opaque white, each as float then integer.
      info.borderColor(2 * (grey + alpha) + (desc.integerBorder ? 1 : 0));
      return;
    }
    VkSamplerCustomBorderColorCreateInfoEXT custom =
        VkSamplerCustomBorderColorCreateInfoEXT.calloc(stack).sType$Default();
    for (int i = 0; i < color.length; i++) {
      custom.customBorderColor().int32(i, desc.border[i]);
    }
    info.pNext(custom)
        .borderColor(
            desc.integerBorder ? VK_BORDER_COLOR_INT_CUSTOM_EXT : VK_BORDER_COLOR_FLOAT_CUSTOM_EXT);
  }

  /** Far more than its size: a device allows few samplers, so few may wait to be destroyed. */
  @Override
  public long bytes() {
    return 128 << 10;
  }

  @Override
  protected void destroy() {
    gpu.calls.destroySampler(handle);
  }
}
