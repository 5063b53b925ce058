package org.glazegl.frontend.state.core;

import java.util.ArrayList;
import java.util.List;

/** The server or the client attribute stack. Entries are made at first use and kept. */
public final class AttributeStack {
  private static final class Entry {
    final int[] words;
    final Snapshot[] snapshots;
    long groups;

    Entry(int[] words, Snapshot[] snapshots) {
      this.words = words;
      this.snapshots = snapshots;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Values values;
  private int depth;

  public AttributeStack(Values values) {
    this.values = values;
  }

  public int depth() {
    return depth;
  }

  /** Whether {@link #addEntry} must come before the next push. */
  public boolean needsEntry() {
    return depth == entries.size();
  }

  public void addEntry(Snapshot... snapshots) {
    entries.add(new Entry(values.newSnapshot(), snapshots));
  }

  public void push(long groups) {
    Entry entry = entries.get(depth++);
    entry.groups = groups;
    for (Snapshot snapshot : entry.snapshots) {
      snapshot.save(groups);
    }
    values.save(entry.words);
  }

  public void pop() {
    Entry entry = entries.get(--depth);
    values.restore(entry.words, entry.groups);
    for (Snapshot snapshot : entry.snapshots) {
      snapshot.restore(entry.groups);
    }
  }

  /** Pops everything, so that no entry keeps an object alive. */
  public void unwind() {
    while (depth > 0) {
      pop();
    }
  }
}
