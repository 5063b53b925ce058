package org.glazegl.shader.check;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names in scope, in one map whose entries remember what they hide. */
public final class Scopes {
  private record Entry(String name, Symbol symbol, int depth, @Nullable Entry hidden) {}

  private final Map<String, Entry> visible = new HashMap<>();
  private final Deque<Entry> declared = new ArrayDeque<>();

  /** The depths of scopes that the specification counts as one with the scope around them. */
  private final BitSet joined = new BitSet();

  private int depth;

  /** The number of open scopes inside the global one. */
  public int depth() {
    return depth;
  }

  /** Opens a scope; that of a function's or loop's body is {@code joinedToOuter}. */
  public void open(boolean joinedToOuter) {
    joined.set(++depth, joinedToOuter);
  }

  /** Closes scopes until {@code outerDepth} are open. */
  public void closeTo(int outerDepth) {
    while (!declared.isEmpty() && declared.getFirst().depth > outerDepth) {
      Entry entry = declared.pop();
      if (entry.hidden == null) {
        visible.remove(entry.name);
      } else {
        visible.put(entry.name, entry.hidden);
      }
    }
    depth = outerDepth;
  }

  public @Nullable Symbol find(String name) {
    Entry entry = visible.get(name);
    return entry == null ? null : entry.symbol;
  }

  @Nullable Symbol findInInnermost(String name) {
    Entry entry = visible.get(name);
    return entry != null && entry.depth == depth ? entry.symbol : null;
  }

  boolean isInJoinedScope(String name) {
    Entry entry = visible.get(name);
    return entry != null && entry.depth == depth - 1 && joined.get(depth);
  }

  void put(String name, Symbol symbol) {
    Entry entry = new Entry(name, symbol, depth, visible.get(name));
    visible.put(name, entry);
    declared.push(entry);
  }
}
