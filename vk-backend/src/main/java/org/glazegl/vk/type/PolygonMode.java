package org.glazegl.vk.type;

/** How a polygon is rasterised. The ordinals are Vulkan's values. */
public enum PolygonMode {
  FILL,
  LINE,
  POINT
}
