package org.glazegl.vk.device;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TILING_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import java.util.Set;
import org.glazegl.vk.call.InstanceCalls;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ImageType;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkFormatProperties;
import org.lwjgl.vulkan.VkImageFormatProperties;

/**
 * What a device can do with each format, asked of the driver on first use. Threads may race to fill
 * an entry: they store the same value.
 */
final class FormatSupport {
  private static final int KNOWN = 1 << 31;
  private static final int TYPES = 3;

  private final InstanceCalls calls;
  private final long physicalDevice;
  private final Set<Feature> deviceFeatures;
  private final Set<String> disabled;
  private final long[] features = new long[Format.values().length];
  private final int[] sampleCounts = new int[features.length * TYPES];

  FormatSupport(
      InstanceCalls calls, long physicalDevice, Set<Feature> deviceFeatures, Set<String> disabled) {
    this.calls = calls;
    this.physicalDevice = physicalDevice;
    this.deviceFeatures = deviceFeatures;
    this.disabled = disabled;
  }

  boolean supports(Format format, FormatUse use) {
    long known = features[format.ordinal()];
    if (known == 0) {
      known = queryFeatures(format) | Integer.toUnsignedLong(KNOWN);
      features[format.ordinal()] = known;
    }
    return (known & use.mask) != 0;
  }

  boolean supports(Format format, ImageType type) {
    return sampleCounts(format, type) != 0;
  }

  int sampleCounts(Format format) {
    return sampleCounts(format, ImageType.TYPE_2D);
  }

  int usage(Format format) {
    int usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
    if (supports(format, FormatUse.SAMPLED)) {
      usage |= VK_IMAGE_USAGE_SAMPLED_BIT;
    }
    if (supports(format, FormatUse.ATTACHMENT)) {
      usage |=
          format.aspects() == Aspect.COLOR
              ? VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
              : VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
    }
    return usage;
  }

  void queryAll() {
    for (Format format : Format.values()) {
      for (ImageType type : ImageType.values()) {
        sampleCounts(format, type);
      }
    }
  }

  private int sampleCounts(Format format, ImageType type) {
    int index = format.ordinal() * TYPES + type.ordinal();
    int known = sampleCounts[index];
    if (known == 0) {
      known = querySampleCounts(format, type) | KNOWN;
      sampleCounts[index] = known;
    }
    return known & ~KNOWN;
  }

  private int querySampleCounts(Format format, ImageType type) {
    if (!supports(format, FormatUse.SAMPLED) && !supports(format, FormatUse.ATTACHMENT)) {
      return 0;
    }
    try (MemoryStack stack = stackPush()) {
      VkImageFormatProperties properties = VkImageFormatProperties.calloc(stack);
      int result =
          calls.getImageFormatProperties(
              physicalDevice,
              format.code(),
              type.ordinal(),
              VK_IMAGE_TILING_OPTIMAL,
              usage(format),
              0,
              properties.address());
      return result == VK_SUCCESS ? properties.sampleCounts() : 0;
    }
  }

  private long queryFeatures(Format format) {
    Feature gate = gate(format);
    if ((gate != null && !deviceFeatures.contains(gate))
        || disabled.contains("VK_FORMAT_" + format)) {
      return 0;
    }
    try (MemoryStack stack = stackPush()) {
      VkFormatProperties properties = VkFormatProperties.calloc(stack);
      calls.getFormatProperties(physicalDevice, format.code(), properties.address());
      boolean hidden = disabled.contains(Pose.UNIFIED_MEMORY) && isRareOnDiscreteCards(format);
      return (long) properties.bufferFeatures() << 32
          | (hidden ? 0 : Integer.toUnsignedLong(properties.optimalTilingFeatures()));
    }
  }

  private static boolean isRareOnDiscreteCards(Format format) {
    return format.depthBits() == 24 || (format.channels() == 3 && format.blockBytes() % 3 == 0);
  }

  /** The feature that must be enabled before the format is used, if any. */
  private static @Nullable Feature gate(Format format) {
    if (format.isCompressed()) {
      return format.name().startsWith("BC")
          ? Feature.TEXTURE_COMPRESSION_BC
          : Feature.TEXTURE_COMPRESSION_ETC2;
    } else if (format == Format.A4R4G4B4_UNORM_PACK16) {
      return Feature.FORMAT_A4R4G4B4;
    }
    return format == Format.A4B4G4R4_UNORM_PACK16 ? Feature.FORMAT_A4B4G4R4 : null;
  }
}
