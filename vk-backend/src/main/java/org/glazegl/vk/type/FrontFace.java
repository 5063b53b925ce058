package org.glazegl.vk.type;

/**
 * The winding of a front face, in Vulkan's framebuffer coordinates. The ordinals are Vulkan's
 * values.
 */
public enum FrontFace {
  COUNTER_CLOCKWISE,
  CLOCKWISE
}
