package org.glazegl.vk.type;

/** How a shader or an attachment sees an image. The ordinals are Vulkan's values. */
public enum ViewType {
  TYPE_1D,
  TYPE_2D,
  TYPE_3D,
  CUBE,
  TYPE_1D_ARRAY,
  TYPE_2D_ARRAY,
  CUBE_ARRAY
}
