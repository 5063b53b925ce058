package org.glazegl.vk.resource;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.glazegl.vk.device.Allocator;
import org.jspecify.annotations.Nullable;

/**
 * Idle buffers kept by kind and size class, so that a program that replaces a buffer's storage in
 * every frame allocates nothing. There are four classes for each power of two.
 */
final class BufferPool {
  private static final int SMALLEST_SHIFT = 6;
  private static final int LARGEST_SHIFT = 24;
  private static final int CLASSES = 4 * (LARGEST_SHIFT - SMALLEST_SHIFT) + 1;
  private static final long BUDGET_BYTES = 96L << 20;

  /** What a buffer costs beside its memory, which bounds the number of small ones. */
  private static final long OVERHEAD_BYTES = 2048;

  private final Allocator allocator;
  private final List<@Nullable ArrayDeque<Buffer>> shelves =
      new ArrayList<>(Collections.nCopies(CLASSES * BufferKind.values().length, null));
  private long pooledBytes;

  BufferPool(Allocator allocator) {
    this.allocator = allocator;
  }

  /** The capacity to give a buffer of this size. */
  static long capacityFor(long size) {
    long step = size > 1L << LARGEST_SHIFT ? 16 : Math.max(Long.highestOneBit(size) >> 2, 16);
    return Math.max((size + step - 1) & -step, 1 << SMALLEST_SHIFT);
  }

  synchronized @Nullable Buffer take(BufferKind kind, long capacity) {
    Buffer buffer = capacity > 1L << LARGEST_SHIFT ? null : shelf(kind, capacity).pollLast();
    if (buffer != null) {
      pooledBytes -= capacity + OVERHEAD_BYTES;
    }
    return buffer;
  }

  synchronized void recycle(Buffer buffer) {
    if (buffer.capacity > 1L << LARGEST_SHIFT) {
      allocator.destroyBuffer(buffer.allocation);
      return;
    }
    // A full pool holds what the program has stopped asking for: start again.
    if (pooledBytes > BUDGET_BYTES) {
      clear();
    }
    shelf(buffer.kind, buffer.capacity).addLast(buffer);
    pooledBytes += buffer.capacity + OVERHEAD_BYTES;
  }

  synchronized void clear() {
    for (ArrayDeque<Buffer> shelf : shelves) {
      while (shelf != null && !shelf.isEmpty()) {
        allocator.destroyBuffer(shelf.remove().allocation);
      }
    }
    pooledBytes = 0;
  }

  private ArrayDeque<Buffer> shelf(BufferKind kind, long capacity) {
    int shift = Long.SIZE - 1 - Long.numberOfLeadingZeros(capacity);
    int index =
        kind.ordinal() * CLASSES
            + 4 * (shift - SMALLEST_SHIFT)
            + (int) (capacity >> (shift - 2) & 3);
    ArrayDeque<Buffer> shelf = shelves.get(index);
    if (shelf == null) {
      shelf = new ArrayDeque<>();
      shelves.set(index, shelf);
    }
    return shelf;
  }
}
