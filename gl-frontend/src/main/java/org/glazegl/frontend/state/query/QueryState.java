package org.glazegl.frontend.state.query;

import org.glazegl.frontend.state.core.NameTable;
import org.jspecify.annotations.Nullable;

/** A context's query objects, which of them are active, and the one that rendering depends on. */
public final class QueryState {
  /** The most vertex streams that any device has. */
  private static final int STREAMS = 4;

  public final NameTable<QueryObject> names = new NameTable<>();

  /** The query of glBeginConditionalRender; null outside one. */
  public @Nullable QueryObject condition;

  private final @Nullable QueryObject[] active = new QueryObject[QueryTarget.ALL.size() * STREAMS];

  /**
   * The query that occupies a binding. The occlusion targets share theirs, so its target may
   * differ.
   */
  public @Nullable QueryObject occupant(QueryTarget target, int index) {
    return active[slot(target, index)];
  }

  public void setOccupant(QueryTarget target, int index, @Nullable QueryObject query) {
    active[slot(target, index)] = query;
  }

  private static int slot(QueryTarget target, int index) {
    return (target.countsSamples() ? QueryTarget.SAMPLES_PASSED : target).ordinal() * STREAMS
        + index;
  }
}
