package org.glazegl.frontend.state.query;

import org.glazegl.frontend.state.core.NameTable;
import org.glazegl.vk.command.CommandStream;
import org.jspecify.annotations.Nullable;

/** A context's query objects, which of them are active, and the one that rendering depends on. */
public final class QueryState {
  /** The most vertex streams that any device has. */
  private static final int STREAMS = 4;

  public final NameTable<QueryObject> names = new NameTable<>();

  /** The query of glBeginConditionalRender; null outside one. */
  public @Nullable QueryObject condition;

  public boolean conditionInverted;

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

  /**
   * Whether conditional rendering lets a command run. The stream applies the condition to draws,
   * clears and dispatches itself; this is for what is done by transfers or on the host, and may
   * wait.
   */
  public boolean conditionPasses(CommandStream stream) {
    return condition == null
        || (stream.queries.result(condition.measurement) != 0) != conditionInverted;
  }
}
