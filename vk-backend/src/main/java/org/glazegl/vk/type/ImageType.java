package org.glazegl.vk.type;

/**
 * The dimensions of an image's storage; cubes and arrays are layers of these. The ordinals are
 * Vulkan's values.
 */
public enum ImageType {
  TYPE_1D,
  TYPE_2D,
  TYPE_3D
}
