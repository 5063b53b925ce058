package org.glazegl.frontend.draw.list;

import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutLong;

import org.glazegl.frontend.state.list.ListNode;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.ImmediateVertices;

/** A step of a list that sets some current values. */
final class AttributeValues implements ListNode {
  private static final int WORDS = CurrentAttributes.SLOT_BYTES / Long.BYTES;

  private final long slots;
  private final long[] words;

  /** Takes the values that the slots have now. */
  AttributeValues(long slots, CurrentAttributes from) {
    this.slots = slots;
    words = new long[Long.bitCount(slots) * WORDS];
    int at = 0;
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      for (int i = 0; i < WORDS; i++) {
        words[at++] = memGetLong(from.address(Long.numberOfTrailingZeros(rest)) + 8L * i);
      }
    }
  }

  void apply(ImmediateVertices to) {
    int at = 0;
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      long address = to.changing(Long.numberOfTrailingZeros(rest));
      for (int i = 0; i < WORDS; i++) {
        memPutLong(address + 8L * i, words[at++]);
      }
    }
  }
}
