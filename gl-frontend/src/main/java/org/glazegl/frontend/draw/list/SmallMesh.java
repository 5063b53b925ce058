package org.glazegl.frontend.draw.list;

import static org.lwjgl.system.MemoryUtil.nmemAllocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import org.glazegl.frontend.draw.setup.DrawSetup;
import org.glazegl.frontend.draw.vertex.Runs;
import org.glazegl.frontend.draw.vertex.VertexBuilder;
import org.glazegl.frontend.state.list.ListNode;
import org.glazegl.frontend.state.vertex.VertexStore;
import org.glazegl.frontend.state.vertex.Vertices;

/**
 * A few primitives of a display list, which stay on the host to be merged with their neighbours.
 */
final class SmallMesh implements ListNode {
  static final int MAX_VERTICES = 96;

  private final PackedVertices layout;
  private final long memory;
  private final int vertexCount;

  /** The mode, first vertex and count of each primitive. */
  private final int[] primitives;

  private final boolean oneMode;

  SmallMesh(VertexStore store, int[] primitives) {
    this.primitives = primitives;
    layout = new PackedVertices(store);
    vertexCount = store.count;
    memory = nmemAllocChecked((long) layout.stride * vertexCount);
    layout.write(store, memory);
    boolean same = true;
    for (int i = 0; i < primitives.length; i += 3) {
      same &= primitives[i] == primitives[0];
    }
    oneMode = same;
  }

  /** The view and the runs are the caller's to reuse. */
  void draw(DrawSetup setup, VertexBuilder builder, Vertices view, Runs runs) {
    if (!setup.admits(primitives[0])) {
      return;
    }
    if (oneMode && !setup.stages.numbersVertices) {
      runs.clear();
      for (int i = 0; i < primitives.length; i += 3) {
        runs.add(primitives[i + 1], primitives[i + 1] + primitives[i + 2]);
      }
      builder.draw(primitives[0], layout.at(memory, vertexCount, view), runs);
      return;
    }
    for (int i = 0; i < primitives.length && setup.admits(primitives[i]); i += 3) {
      builder.draw(
          primitives[i],
          layout.at(memory + (long) primitives[i + 1] * layout.stride, primitives[i + 2], view));
    }
  }

  @Override
  public void free() {
    nmemFree(memory);
  }
}
