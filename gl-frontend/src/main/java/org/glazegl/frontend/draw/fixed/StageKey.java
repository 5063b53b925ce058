package org.glazegl.frontend.draw.fixed;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A few packed words that say all that a generated stage depends on. A context refills its own in
 * place.
 */
final class StageKey {
  final long[] words;

  StageKey(int size) {
    words = new long[size];
  }

  StageKey copy() {
    StageKey copy = new StageKey(words.length);
    System.arraycopy(words, 0, copy.words, 0, words.length);
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StageKey key && Arrays.equals(words, key.words);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long word : words) {
      hash = (hash + word) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }
}
