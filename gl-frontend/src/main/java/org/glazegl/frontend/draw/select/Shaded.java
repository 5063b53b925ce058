package org.glazegl.frontend.draw.select;

import org.glazegl.frontend.state.core.Capacity;

/** Where each output of vertex processing lies in a vertex's array of floats. */
final class Shaded {
  /** In clip coordinates. */
  static final int POSITION = 0;

  static final int COLOR = 4;
  static final int BACK_COLOR = 8;
  static final int SECONDARY_COLOR = 12;
  static final int CLIP_DISTANCES = 16;
  static final int FOG = 24;

  /** Not zero if the polygon edge that starts here is a boundary. */
  static final int EDGE_FLAG = 25;

  static final int TEX_COORDS = 28;
  static final int SIZE = TEX_COORDS + 4 * Capacity.FIXED_TEXTURE_UNITS;

  private Shaded() {}

  /** Vertices that have been through vertex processing, or go through it when asked for. */
  interface Source {
    void fetch(int vertex, float[] shaded);
  }
}
