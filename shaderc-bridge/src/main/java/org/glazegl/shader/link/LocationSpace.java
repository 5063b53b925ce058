package org.glazegl.shader.link;

import java.util.BitSet;
import org.glazegl.shader.reflect.Resource;

/** A range of locations or indices that are claimed explicitly first, and then handed out. */
final class LocationSpace {
  private final BitSet taken = new BitSet();
  private final int limit;

  LocationSpace(int limit) {
    this.limit = limit;
  }

  boolean holds(int first, int count) {
    return first >= 0 && (long) first + count <= limit;
  }

  /** Takes a range that this space {@link #holds}, and tells whether all of it was free. */
  boolean claim(int first, int count) {
    boolean free = isFree(first, count);
    taken.set(first, first + count);
    return free;
  }

  /** Takes the first free range, or returns {@link Resource#NONE}. */
  int allocate(int count) {
    int first = taken.nextClearBit(0);
    while (!isFree(first, count)) {
      first = taken.nextClearBit(taken.nextSetBit(first));
    }
    if (!holds(first, count)) {
      return Resource.NONE;
    }
    taken.set(first, first + count);
    return first;
  }

  /** A copy of what is taken so far. */
  BitSet taken() {
    return (BitSet) taken.clone();
  }

  private boolean isFree(int first, int count) {
    int next = taken.nextSetBit(first);
    return next < 0 || next - first >= count;
  }
}
