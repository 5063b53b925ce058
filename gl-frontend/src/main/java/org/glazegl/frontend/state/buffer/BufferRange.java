package org.glazegl.frontend.state.buffer;

import org.glazegl.frontend.state.core.GlObject;
import org.jspecify.annotations.Nullable;

/** An indexed binding point: a buffer, or a part of one. */
public final class BufferRange {
  public @Nullable BufferObject buffer;
  public long offset;

  /** 0 for the whole buffer, whatever its size is when it is used. */
  public long size;

  public static BufferRange[] array(int count) {
    BufferRange[] ranges = new BufferRange[count];
    for (int i = 0; i < count; i++) {
      ranges[i] = new BufferRange();
    }
    return ranges;
  }

  /** Returns whether anything changed. */
  public boolean bind(@Nullable BufferObject next, long nextOffset, long nextSize) {
    boolean changed = buffer != next || offset != nextOffset || size != nextSize;
    buffer = GlObject.rebind(buffer, next);
    offset = nextOffset;
    size = nextSize;
    return changed;
  }

  /** How many of the range's bytes the buffer has now. */
  public long available() {
    long rest = buffer == null ? 0 : Math.max(0, buffer.size - offset);
    return size == 0 ? rest : Math.min(size, rest);
  }
}
