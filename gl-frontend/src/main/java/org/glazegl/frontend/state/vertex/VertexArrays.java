package org.glazegl.frontend.state.vertex;

import org.glazegl.frontend.state.core.NameTable;

/** A context's vertex array objects, which are never shared. */
public final class VertexArrays {
  public final NameTable<VertexArray> names = new NameTable<>();

  /** Object 0. The core profile lets nothing be drawn with it. */
  public final VertexArray initial = new VertexArray(0);

  public VertexArray bound = initial;

  public void free() {
    names.clear();
    initial.release();
  }
}
