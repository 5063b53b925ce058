package org.glazegl.dropin.agent.sdl;

import java.util.Arrays;
import org.glazegl.frontend.context.Context;
import org.jspecify.annotations.Nullable;

/** The opaque numbers that the game holds as {@code SDL_GLContext}. None is 0. */
final class ContextHandles {
  private @Nullable Context[] slots = new Context[4];

  synchronized long add(Context context) {
    int slot = Arrays.asList(slots).indexOf(null);
    if (slot < 0) {
      slot = slots.length;
      slots = Arrays.copyOf(slots, 2 * slot);
    }
    slots[slot] = context;
    return slot + 1L;
  }

  synchronized @Nullable Context find(long handle) {
    return handle > 0 && handle <= slots.length ? slots[(int) handle - 1] : null;
  }

  synchronized @Nullable Context remove(long handle) {
    Context context = find(handle);
    if (context != null) {
      slots[(int) handle - 1] = null;
    }
    return context;
  }
}
