package org.glazegl.vk.type;

/** How texels are combined within a level. The ordinals are Vulkan's values. */
public enum Filter {
  NEAREST,
  LINEAR
}
