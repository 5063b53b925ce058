package org.glazegl.vk.type;

/** What a sampler does with a coordinate outside the image. The ordinals are Vulkan's values. */
public enum AddressMode {
  REPEAT,
  MIRRORED_REPEAT,
  CLAMP_TO_EDGE,
  CLAMP_TO_BORDER,
  MIRROR_CLAMP_TO_EDGE
}
