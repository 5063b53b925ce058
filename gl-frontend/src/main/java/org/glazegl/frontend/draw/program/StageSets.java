package org.glazegl.frontend.draw.program;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.jspecify.annotations.Nullable;

/** A context's stage sets. Those of programs that are gone are swept out as new ones come. */
public final class StageSets {
  /** Stages pair up in more ways than there are stages. Past this many sets, it starts afresh. */
  private static final int MAX_SETS = 8192;

  private final Map<StageSet.Key, StageSet> sets = new HashMap<>();
  private final StageSet.Key probe = new StageSet.Key(new StageInstance[StageSet.STAGES]);
  private int sweepAt = 16;

  /** Names one stage of the set that {@link #find} is to give. */
  public void choose(Stage stage, @Nullable StageInstance instance) {
    probe.stages[stage.ordinal()] = instance;
  }

  public StageSet find(boolean fixedVertex) {
    StageSet set = sets.get(probe);
    if (set == null) {
      if (sets.size() >= sweepAt) {
        sweep();
      }
      set = new StageSet(probe.stages.clone(), fixedVertex);
      sets.put(new StageSet.Key(set.stages), set);
    }
    return set;
  }

  private void sweep() {
    for (Iterator<StageSet> rest = sets.values().iterator(); rest.hasNext(); ) {
      StageSet set = rest.next();
      if (set.isRetired()) {
        set.release();
        rest.remove();
      }
    }
    if (sets.size() >= MAX_SETS) {
      free();
    }
    sweepAt = sets.size() + Math.max(16, sets.size() / 4);
  }

  public void free() {
    for (StageSet set : sets.values()) {
      set.release();
    }
    sets.clear();
  }
}
