package org.glazegl.vk.command;

import org.glazegl.vk.resource.Buffer;
import org.jspecify.annotations.Nullable;

/** Up to four buffers that transform feedback writes, and how far it has got in each. */
public final class Capture {
  public static final int MAX_BUFFERS = 4;

  final @Nullable Buffer[] buffers = new Buffer[MAX_BUFFERS];
  final long[] offsets = new long[MAX_BUFFERS];
  final long[] sizes = new long[MAX_BUFFERS];

  /** The device's count of the bytes written to each buffer. */
  @Nullable Buffer counters;

  /** The buffers whose counters hold a value, as a mask. */
  int counted;

  /** Sets a buffer, while the capture is not a stream's. The range is cut to the buffer's end. */
  public void setBuffer(int index, @Nullable Buffer buffer, long offset, long size) {
    sizes[index] = buffer == null ? 0 : Math.min(size, buffer.size() - offset);
    buffers[index] = sizes[index] > 0 ? buffer : null;
    offsets[index] = offset;
  }

  /** Whether {@link #setBuffer} with these arguments would change nothing. */
  public boolean hasBuffer(int index, @Nullable Buffer buffer, long offset, long size) {
    return (buffer == null || size <= 0)
        ? buffers[index] == null
        : buffers[index] == buffer && offsets[index] == offset && sizes[index] == size;
  }

  /** Makes the next vertex go to the start of each buffer, while the capture is not a stream's. */
  public void rewind() {
    counted = 0;
  }

  /** Frees the counters. */
  public void release() {
    if (counters != null) {
      counters.release();
      counters = null;
    }
    rewind();
  }
}
