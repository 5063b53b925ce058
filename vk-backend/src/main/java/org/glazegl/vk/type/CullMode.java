package org.glazegl.vk.type;

/** Which faces are discarded. The ordinals are Vulkan's values. */
public enum CullMode {
  NONE,
  FRONT,
  BACK,
  FRONT_AND_BACK
}
