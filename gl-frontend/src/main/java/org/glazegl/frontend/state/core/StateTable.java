package org.glazegl.frontend.state.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every {@link Param}. Rows add themselves as their classes initialise, and all of those have
 * before the first context exists, so readers need no lock.
 */
public final class StateTable {
  private static final List<Param> ROWS = new ArrayList<>();

  /** One more than a name's position in {@link #ROWS}. */
  private static final short[] ROW_OF_NAME = new short[1 << 16];

  private static int[] initialWords = new int[4096];
  private static int wordCount;

  private StateTable() {}

  static synchronized int reserve(int[] words) {
    if (wordCount + words.length > initialWords.length) {
      initialWords = Arrays.copyOf(initialWords, 2 * (wordCount + words.length));
    }
    System.arraycopy(words, 0, initialWords, wordCount, words.length);
    wordCount += words.length;
    return wordCount - words.length;
  }

  static synchronized void add(Param param) {
    ROWS.add(param);
    int names =
        param.name() == Param.UNNAMED
            ? 0
            : param.scope() == Param.Scope.CONSECUTIVE ? param.instances() : 1;
    for (int name = param.name(); name < param.name() + names; name++) {
      if (ROW_OF_NAME[name] != 0) {
        throw new IllegalStateException("two rows are named 0x" + Integer.toHexString(name));
      }
      ROW_OF_NAME[name] = (short) ROWS.size();
    }
  }

  static synchronized int[] initialWords() {
    return Arrays.copyOf(initialWords, wordCount);
  }

  /** The row that answers to this glGet or glEnable name, if any does. */
  public static @Nullable Param named(int name) {
    int row = name >>> 16 == 0 ? ROW_OF_NAME[name] : 0;
    return row == 0 ? null : ROWS.get(row - 1);
  }

  public static int size() {
    return ROWS.size();
  }

  public static Param row(int index) {
    return ROWS.get(index);
  }
}
