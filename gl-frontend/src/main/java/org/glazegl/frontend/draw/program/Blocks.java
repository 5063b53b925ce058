package org.glazegl.frontend.draw.program;

import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutLong;

/** Copies uniform data, which is mostly too short to be worth a call to the system's copy. */
final class Blocks {
  private static final int SHORT_BYTES = 256;

  private Blocks() {}

  /** Copies a multiple of 16 bytes. */
  static void copy(long from, long to, int bytes) {
    if (bytes > SHORT_BYTES) {
      memCopy(from, to, bytes);
      return;
    }
    for (int at = 0; at < bytes; at += 16) {
      memPutLong(to + at, memGetLong(from + at));
      memPutLong(to + at + 8, memGetLong(from + at + 8));
    }
  }

  /** Copies a multiple of four bytes, and returns whether they differed. */
  static boolean copyIfDifferent(long from, long to, int bytes) {
    long difference = 0;
    int at = 0;
    for (; at + 8 <= bytes; at += 8) {
      long value = memGetLong(from + at);
      difference |= value ^ memGetLong(to + at);
      memPutLong(to + at, value);
    }
    if (at < bytes) {
      difference |= memGetInt(from + at) ^ memGetInt(to + at);
      memPutInt(to + at, memGetInt(from + at));
    }
    return difference != 0;
  }
}
