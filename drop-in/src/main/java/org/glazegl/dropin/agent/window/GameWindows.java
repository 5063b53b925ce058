package org.glazegl.dropin.agent.window;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The windows that Glaze draws to. Finding one, as each frame does, neither locks nor allocates.
 */
public final class GameWindows<W extends GameWindow> {
  private volatile List<W> windows = List.of();

  public @Nullable W find(long handle) {
    List<W> snapshot = windows;
    for (int i = 0; i < snapshot.size(); i++) {
      if (snapshot.get(i).handle == handle) {
        return snapshot.get(i);
      }
    }
    return null;
  }

  /** A list that later changes leave alone. */
  public List<W> all() {
    return windows;
  }

  public synchronized void add(W window) {
    List<W> changed = new ArrayList<>(windows);
    changed.add(window);
    windows = List.copyOf(changed);
  }

  public synchronized void remove(W window) {
    List<W> changed = new ArrayList<>(windows);
    changed.remove(window);
    windows = List.copyOf(changed);
  }
}
