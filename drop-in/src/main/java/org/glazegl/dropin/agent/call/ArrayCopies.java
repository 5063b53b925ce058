package org.glazegl.dropin.agent.call;

import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.nmemAllocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Native copies of the arrays that a thread is passing to GL, since Java cannot pin them. They form
 * a stack because a debug callback may make GL calls of its own in the middle of one.
 */
final class ArrayCopies {
  private static final int SCRATCH_BYTES = 32 * 1024;
  private static final int ALIGNMENT = 8;
  private static final ThreadLocal<ArrayCopies> OF_THREAD =
      new ThreadLocal<>() {
        @Override
        protected ArrayCopies initialValue() {
          return new ArrayCopies();
        }
      };

  /**
   * A direct buffer, so that it goes when the thread does. Larger arrays are allocated per call.
   */
  private final ByteBuffer scratch = ByteBuffer.allocateDirect(SCRATCH_BYTES);

  private final long scratchStart = memAddress(scratch);
  private long scratchTop = scratchStart;
  private @Nullable Object[] destinations = new Object[8];
  private long[] addresses = new long[8];
  private int depth;

  private ArrayCopies() {}

  /** Copies an array that the command only reads, and returns the copy's address. */
  static long input(@Nullable Object array) {
    return OF_THREAD.get().push(array, null);
  }

  /** Copies an array that the command may write a part of, and returns the copy's address. */
  static long output(@Nullable Object array) {
    return OF_THREAD.get().push(array, array);
  }

  /** Ends a call that passed {@code count} arrays, copying its outputs back. */
  static void release(int count) {
    ArrayCopies copies = OF_THREAD.get();
    for (int i = 0; i < count; i++) {
      copies.pop();
    }
  }

  private long push(@Nullable Object array, @Nullable Object destination) {
    if (depth == addresses.length) {
      addresses = Arrays.copyOf(addresses, 2 * depth);
      destinations = Arrays.copyOf(destinations, 2 * depth);
    }
    long address = 0;
    if (array != null) {
      address = allocate(PrimitiveArrays.byteSize(array));
      PrimitiveArrays.copyToNative(array, address);
    }
    addresses[depth] = address;
    destinations[depth++] = destination;
    return address;
  }

  private long allocate(long bytes) {
    long size = (bytes + ALIGNMENT) & -ALIGNMENT;
    if (size > scratchStart + scratch.capacity() - scratchTop) {
      return nmemAllocChecked(size);
    }
    scratchTop += size;
    return scratchTop - size;
  }

  private void pop() {
    long address = addresses[--depth];
    Object destination = destinations[depth];
    if (destination != null) {
      destinations[depth] = null;
      PrimitiveArrays.copyFromNative(address, destination);
    }
    if (address >= scratchStart && address < scratchTop) {
      scratchTop = address;
    } else if (address != 0) {
      nmemFree(address);
    }
  }
}
