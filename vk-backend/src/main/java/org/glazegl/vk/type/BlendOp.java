package org.glazegl.vk.type;

/** How the weighted source and destination combine. The ordinals are Vulkan's values. */
public enum BlendOp {
  ADD,
  SUBTRACT,
  REVERSE_SUBTRACT,
  MIN,
  MAX
}
