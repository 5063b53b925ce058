package org.glazegl.vk.type;

/** How a line is rasterised. The ordinals are Vulkan's values. */
public enum LineMode {
  DEFAULT,
  RECTANGULAR,
  BRESENHAM,
  RECTANGULAR_SMOOTH
}
