package org.glazegl.frontend.state.list;

/** One step of a display list. */
public interface ListNode {
  /** Frees what the node holds outside the Java heap. */
  default void free() {}

  /**
   * Command records, by their offsets in the list's code.
   *
   * @param vertexData whether they all only specify vertices, and so might be baked into meshes
   */
  record Records(int start, int end, boolean vertexData) implements ListNode {}
}
