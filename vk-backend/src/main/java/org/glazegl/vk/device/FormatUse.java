package org.glazegl.vk.device;

import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_BLIT_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_BLIT_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_STORAGE_IMAGE_ATOMIC_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_UNIFORM_TEXEL_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT;

/** Something that a device may be able to do with a format. */
public enum FormatUse {
  SAMPLED(VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT, false),
  LINEAR_FILTER(VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT, false),
  STORAGE_IMAGE(VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT, false),
  STORAGE_IMAGE_ATOMIC(VK_FORMAT_FEATURE_STORAGE_IMAGE_ATOMIC_BIT, false),
  /** As a colour or a depth-stencil attachment, whichever the format is. */
  ATTACHMENT(
      VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT | VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT,
      false),
  BLEND(VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT, false),
  BLIT_SOURCE(VK_FORMAT_FEATURE_BLIT_SRC_BIT, false),
  BLIT_DESTINATION(VK_FORMAT_FEATURE_BLIT_DST_BIT, false),
  UNIFORM_TEXEL_BUFFER(VK_FORMAT_FEATURE_UNIFORM_TEXEL_BUFFER_BIT, true),
  STORAGE_TEXEL_BUFFER(VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_BIT, true),
  VERTEX(VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT, true);

  /** The bits of which one must be set: image features in the low half, buffer in the high. */
  final long mask;

  FormatUse(int features, boolean ofBuffers) {
    mask = (long) features << (ofBuffers ? 32 : 0);
  }
}
