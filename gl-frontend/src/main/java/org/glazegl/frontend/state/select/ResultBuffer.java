package org.glazegl.frontend.state.select;

import static org.lwjgl.system.MemoryUtil.memPutInt;

/**
 * The program's array of 32-bit results. What does not fit is dropped, and remembered as an
 * overflow.
 */
public final class ResultBuffer {
  private boolean given;
  private long address;
  private int size;
  private int used;
  private boolean overflowed;

  ResultBuffer() {}

  public void lend(long address, int size) {
    this.address = address;
    this.size = size;
    given = true;
    rewind();
  }

  /** Whether the program has named an array yet. */
  public boolean isGiven() {
    return given;
  }

  public long address() {
    return address;
  }

  public int size() {
    return size;
  }

  int used() {
    return used;
  }

  void put(int word) {
    if (used < size) {
      memPutInt(address + 4L * used++, word);
    } else {
      overflowed = true;
    }
  }

  /** Starts again from the beginning, and returns {@code result}, or -1 after an overflow. */
  int finish(int result) {
    int answer = overflowed ? -1 : result;
    rewind();
    return answer;
  }

  private void rewind() {
    used = 0;
    overflowed = false;
  }
}
