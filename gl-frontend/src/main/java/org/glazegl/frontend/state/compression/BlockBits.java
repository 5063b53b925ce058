package org.glazegl.frontend.state.compression;

import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutLong;

/** The 128 bits of a BPTC block, read or written from the lowest up. */
final class BlockBits {
  private long low;
  private long high;
  private int written;

  void load(long block) {
    low = memGetLong(block);
    high = memGetLong(block + Long.BYTES);
  }

  int read(int count) {
    if (count == 0) {
      return 0;
    }
    int value = (int) (low & ((1L << count) - 1));
    low = (low >>> count) | (high << (Long.SIZE - count));
    high >>>= count;
    return value;
  }

  void clear() {
    low = 0;
    high = 0;
    written = 0;
  }

  void write(int value, int count) {
    long field = value & ((1L << count) - 1);
    if (written >= Long.SIZE) {
      high |= field << (written - Long.SIZE);
    } else {
      low |= field << written;
      high |= written + count > Long.SIZE ? field >>> (Long.SIZE - written) : 0;
    }
    written += count;
  }

  /** Writes the four-bit indices of a block with one subset. */
  void writeIndices(int[] indices) {
    for (int texel = 0; texel < indices.length; texel++) {
      write(indices[texel], texel == 0 ? 3 : 4);
    }
  }

  void store(long block) {
    memPutLong(block, low);
    memPutLong(block + Long.BYTES, high);
  }
}
