package org.glazegl.frontend.state.list;

import static org.lwjgl.system.MemoryUtil.nmemFree;

import org.glazegl.frontend.state.core.GlObject;

/** A finished display list. It never changes, so contexts can run it at the same time. */
public final class DisplayList extends GlObject {
  /** The address that {@link ListNode.Records} count from. */
  public final long code;

  public final ListNode[] nodes;
  private final long[] blocks;

  /** Takes over the code, the nodes, and the blocks of data that the records point into. */
  DisplayList(int name, long code, ListNode[] nodes, long[] blocks) {
    super(name);
    this.code = code;
    this.nodes = nodes;
    this.blocks = blocks;
  }

  /** The list that glGenLists makes, which has no object until something needs one. */
  public static DisplayList empty(int name) {
    return new DisplayList(name, 0, new ListNode[0], new long[0]);
  }

  @Override
  protected void destroy() {
    nmemFree(code);
    for (long block : blocks) {
      nmemFree(block);
    }
    for (ListNode node : nodes) {
      node.free();
    }
  }
}
