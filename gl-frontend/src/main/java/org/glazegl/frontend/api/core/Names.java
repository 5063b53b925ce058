package org.glazegl.frontend.api.core;

import static org.lwjgl.system.MemoryUtil.memASCII;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutByte;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.NameTable;

/** The checks and loops that every glGen*, glDelete* and string query has. */
public final class Names {
  private Names() {}

  /**
   * Whether {@code n} names can be read from or written to {@code names}; raises the error if not.
   */
  public static boolean validArray(Context gl, int n, long names) {
    return n < 0
        ? gl.errors.negative("n", n)
        : n == 0 || gl.errors.given("the array of names", names);
  }

  public static int at(long names, int index) {
    return memGetInt(names + 4L * index);
  }

  /** All of a glGen* command. Returns whether the names were written. */
  public static boolean generate(Context gl, NameTable<?> table, int n, long names) {
    if (!validArray(gl, n, names)) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      memPutInt(names + 4L * i, table.reserve());
    }
    return true;
  }

  /**
   * Returns a string as GL does: cut to fit {@code bufSize} with its NUL, its length without the
   * NUL going to {@code length}. Either pointer may be null. Characters are bytes.
   */
  public static void writeString(String text, int bufSize, long length, long buffer) {
    int written = buffer == 0 ? 0 : Math.max(0, Math.min(text.length(), bufSize - 1));
    if (buffer != 0 && bufSize > 0) {
      for (int i = 0; i < written; i++) {
        memPutByte(buffer + i, (byte) text.charAt(i));
      }
      memPutByte(buffer + written, (byte) 0);
    }
    if (length != 0) {
      memPutInt(length, written);
    }
  }

  /** Reads {@code length} bytes as characters, or up to the NUL if {@code length} is negative. */
  public static String readString(long address, int length) {
    return length < 0 ? memASCII(address) : memASCII(address, length);
  }
}
