package org.glazegl.frontend.draw.vertex;

/** The arguments of one array draw, which the caller fills and reuses. */
public final class DrawCall {
  public int mode;
  public int count;
  public int instances;
  public int baseInstance;

  /** The first vertex or, with indices, what is added to each. */
  public int first;

  /** The size of an index; 0 for a draw without indices. */
  public int indexBytes;

  /** An offset into the array object's element buffer; without one, an address. */
  public long indices;

  /** The unsigned index that starts a new primitive; -1 if none does. */
  public long restart;

  public DrawCall arrays(int mode, int first, int count) {
    return elements(mode, count, 0, 0, first, -1);
  }

  public DrawCall elements(
      int mode, int count, int indexBytes, long indices, int baseVertex, long restart) {
    this.mode = mode;
    this.count = count;
    this.indexBytes = indexBytes;
    this.indices = indices;
    this.restart = restart;
    first = baseVertex;
    return instanced(1, 0);
  }

  public DrawCall instanced(int instances, int baseInstance) {
    this.instances = instances;
    this.baseInstance = baseInstance;
    return this;
  }
}
