package org.glazegl.vk.type;

/** How vertices form primitives. The ordinals are Vulkan's values. */
public enum Topology {
  POINT_LIST,
  LINE_LIST,
  LINE_STRIP,
  TRIANGLE_LIST,
  TRIANGLE_STRIP,
  TRIANGLE_FAN,
  LINE_LIST_WITH_ADJACENCY,
  LINE_STRIP_WITH_ADJACENCY,
  TRIANGLE_LIST_WITH_ADJACENCY,
  TRIANGLE_STRIP_WITH_ADJACENCY,
  PATCH_LIST;

  /** Whether each primitive has vertices of its own, so that two draws can be joined. */
  public boolean isList() {
    return this == TRIANGLE_LIST
        || this == LINE_LIST
        || this == POINT_LIST
        || this == LINE_LIST_WITH_ADJACENCY
        || this == TRIANGLE_LIST_WITH_ADJACENCY
        || this == PATCH_LIST;
  }
}
