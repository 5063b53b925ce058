package org.glazegl.vk.type;

/** A depth, stencil or shadow comparison. The ordinals are Vulkan's values. */
public enum Comparison {
  NEVER,
  LESS,
  EQUAL,
  LESS_OR_EQUAL,
  GREATER,
  NOT_EQUAL,
  GREATER_OR_EQUAL,
  ALWAYS
}
