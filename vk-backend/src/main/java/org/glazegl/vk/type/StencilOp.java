package org.glazegl.vk.type;

/** What a stencil test does to the stored value. The ordinals are Vulkan's values. */
public enum StencilOp {
  KEEP,
  ZERO,
  REPLACE,
  INCREMENT_AND_CLAMP,
  DECREMENT_AND_CLAMP,
  INVERT,
  INCREMENT_AND_WRAP,
  DECREMENT_AND_WRAP
}
