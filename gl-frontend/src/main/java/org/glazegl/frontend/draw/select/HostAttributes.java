package org.glazegl.frontend.draw.select;

import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.Vertices;
import org.jspecify.annotations.Nullable;

/** Reads one vertex's attributes, each from its array or else from its current value. */
final class HostAttributes {
  private final CurrentAttributes current;
  private @Nullable Vertices store;
  int vertex;

  HostAttributes(CurrentAttributes current) {
    this.current = current;
  }

  void use(Vertices vertices) {
    store = vertices;
  }

  float get(int slot, int component) {
    Vertices arrays = store;
    return arrays != null && (arrays.mask & 1L << slot) != 0
        ? arrays.get(slot, vertex, component)
        : current.get(slot, component);
  }

  void copy(int slot, float[] to, int offset) {
    for (int i = 0; i < 4; i++) {
      to[offset + i] = get(slot, i);
    }
  }
}
