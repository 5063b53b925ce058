package org.glazegl.frontend.draw.list;

import static org.lwjgl.opengl.GL11.GL_DOUBLE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL15.GL_STATIC_DRAW;
import static org.lwjgl.system.MemoryUtil.memCopy;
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
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexArray;
import org.glazegl.frontend.state.vertex.VertexStore;
import org.glazegl.vk.type.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Primitives of one class from a display list, as interleaved arrays with the indices of their
 * points, lines or triangles. A large mesh lives in a buffer; a small one stays on the host, to be
 * merged.
 */
final class Mesh implements ListNode {
  private static final int SMALL_INDICES = 96;

  private final VertexArray array = new VertexArray(0);

  /** The mode, first vertex and count of each primitive. */
  private final int[] primitives;

  private final int listMode;
  private final int indexCount;
  private final int indexBytes;
  private final long indices;
  private final long hostMemory;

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
    int[] formats = new int[Slot.ARRAY_COUNT];
    int stride = 0;
    for (long rest = store.mask; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      formats[slot] = narrowest(store, slot);
      stride += ArrayFormat.bytes(formats[slot]);
    }
    long vertexBytes = (long) stride * store.count;
    long bytes = vertexBytes + (long) indexBytes * indexCount;
    long memory = nmemAllocChecked(bytes);
    for (int i = 0; i < indexCount; i++) {
      (indexBytes == 2 ? Scalar.UNSIGNED_SHORT : Scalar.INT)
          .writeInt(memory + vertexBytes, i, list.indices[i]);
    }
    BufferObject buffer = indexCount <= SMALL_INDICES ? null : new BufferObject(0);
    interleave(store, formats, stride, memory, buffer);
    indices = (buffer == null ? memory : 0) + vertexBytes;
    hostMemory = buffer == null ? memory : 0;
    if (buffer != null) {
      array.elements = buffer;
      try {
        buffers.allocate(buffer, bytes, memory, GL_STATIC_DRAW, 0);
      } finally {
        nmemFree(memory);
      }
    }
  }

  /** Leaves out the trailing components that are what an array's reader would supply anyway. */
  private static int narrowest(VertexStore store, int slot) {
    if (slot < Slot.POSITION) {
      return ArrayFormat.of(GL_DOUBLE, 4, ArrayFormat.RAW);
    }
    int size = 1;
    for (int vertex = 0; vertex < store.count && size < 4; vertex++) {
      size =
          Math.max(
              size, store.get(slot, vertex, 3) != 1 ? 4 : store.get(slot, vertex, 2) != 0 ? 3 : 2);
    }
    return ArrayFormat.of(GL_FLOAT, size, 0);
  }

  private void interleave(
      VertexStore store, int[] formats, int stride, long memory, @Nullable BufferObject buffer) {
    int offset = 0;
    for (long rest = store.mask; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      int bytes = ArrayFormat.bytes(formats[slot]);
      for (long vertex = 0; vertex < store.count; vertex++) {
        memCopy(
            store.address(slot) + vertex * VertexStore.stride(slot),
            memory + vertex * stride + offset,
            bytes);
      }
      array.point(slot, formats[slot], stride, buffer, (buffer == null ? memory : 0) + offset);
      array.enabled |= 1L << slot;
      offset += bytes;
    }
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
                ? setup.fills()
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
    nmemFree(hostMemory);
  }
}
