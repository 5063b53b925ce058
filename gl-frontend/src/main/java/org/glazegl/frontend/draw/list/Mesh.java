package org.glazegl.frontend.draw.list;

import static org.lwjgl.opengl.GL11.GL_DOUBLE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL15.GL_STATIC_DRAW;
import static org.lwjgl.system.MemoryUtil.nmemAllocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import org.glazegl.frontend.draw.buffer.BufferData;
import org.glazegl.frontend.draw.setup.DrawSetup;
import org.glazegl.frontend.draw.vertex.ArrayDraws;
import org.glazegl.frontend.draw.vertex.Assembler;
import org.glazegl.frontend.draw.vertex.DrawCall;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.list.ListNode;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.frontend.state.vertex.ArrayFormat;
import org.glazegl.frontend.state.vertex.VertexArray;
import org.glazegl.frontend.state.vertex.VertexStore;
import org.glazegl.frontend.state.vertex.Vertices;
import org.glazegl.vk.type.Topology;

/**
 * Primitives of one class from a display list, as interleaved arrays with the indices of their
 * points, lines or triangles. They live in a buffer.
 */
final class Mesh implements ListNode {

  private final VertexArray array = new VertexArray(0);

  /** The mode, first vertex and count of each primitive. */
  private final int[] primitives;

  private final int listMode;
  private final int indexCount;
  private final int indexBytes;
  private final long indices;

  /** Takes the slots of {@code store.mask} from a store. */
  Mesh(VertexStore store, int[] primitives, BufferData buffers) {
    this.primitives = primitives;
    Assembler list = new Assembler();
    list.start(primitives[0], false, false, false, 0);
    for (int i = 0; i < primitives.length; i += 3) {
      list.switchMode(primitives[i]);
      list.add(primitives[i + 1], primitives[i + 2]);
    }
    listMode =
        list.topology == Topology.POINT_LIST
            ? GL_POINTS
            : list.topology == Topology.LINE_LIST ? GL_LINES : GL_TRIANGLES;
    indexCount = list.count;
    indexBytes = store.count <= 0xFFFF ? 2 : 4;
    PackedVertices layout = new PackedVertices(store);
    indices = (long) layout.stride * store.count;
    long bytes = indices + (long) indexBytes * indexCount;
    long memory = nmemAllocChecked(bytes);
    layout.write(store, memory);
    for (int i = 0; i < indexCount; i++) {
      (indexBytes == 2 ? Scalar.UNSIGNED_SHORT : Scalar.INT)
          .writeInt(memory + indices, i, list.indices[i]);
    }
    BufferObject buffer = new BufferObject(0);
    array.elements = buffer;
    pointAt(buffer, layout.at(0, store.count, new Vertices()));
    try {
      buffers.allocate(buffer, bytes, memory, GL_STATIC_DRAW, 0);
    } finally {
      nmemFree(memory);
    }
  }

  private void pointAt(BufferObject buffer, Vertices offsets) {
    for (long rest = offsets.mask; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      int words = offsets.wordsOf(slot);
      int format =
          words == Vertices.WIDE
              ? ArrayFormat.of(GL_DOUBLE, 4, ArrayFormat.RAW)
              : ArrayFormat.of(GL_FLOAT, words, 0);
      array.point(slot, format, offsets.strideOf(slot), buffer, offsets.address(slot));
    }
    array.enabled = offsets.mask;
  }

  void draw(GlState gl, DrawSetup setup, ArrayDraws draws, DrawCall call) {
    if (!setup.admits(primitives[0])) {
      return;
    }
    boolean listWillDo =
        gl.fixed.renderMode() == GL_RENDER
            && !setup.raster.firstProvokes()
            && !setup.stages.reshapes()
            && !setup.stages.numbersVertices
            && (listMode == GL_TRIANGLES
                ? setup.raster.fills()
                : !gl.values.on(RasterParams.LINE_STIPPLE));
    if (listWillDo) {
      draws.draw(array, call.elements(listMode, indexCount, indexBytes, indices, 0, -1));
      return;
    }
    for (int i = 0; i < primitives.length && setup.admits(primitives[i]); i += 3) {
      draws.draw(array, call.arrays(primitives[i], primitives[i + 1], primitives[i + 2]));
    }
  }

  @Override
  public void free() {
    array.release();
  }
}
