package org.glazegl.frontend.draw.list;

import static org.lwjgl.system.MemoryUtil.memCopy;

import org.glazegl.frontend.state.vertex.VertexStore;
import org.glazegl.frontend.state.vertex.Vertices;

/** How a mesh's vertices are interleaved, each attribute with no more components than it needs. */
final class PackedVertices {
  private static final int WORD_BYTES = 4;

  private final long mask;

  /** For each slot of the mask, in order. */
  private final byte[] words;

  final int stride;

  PackedVertices(VertexStore store) {
    mask = store.mask;
    words = new byte[Long.bitCount(mask)];
    int bytes = 0;
    int i = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      words[i] = (byte) narrowest(store, Long.numberOfTrailingZeros(rest));
      bytes += WORD_BYTES * words[i++];
    }
    stride = bytes;
  }

  /** Leaves out the trailing components that are what an array's reader would supply anyway. */
  private static int narrowest(VertexStore store, int slot) {
    int size = store.wordsOf(slot) == Vertices.WIDE ? Vertices.WIDE : 2;
    for (int vertex = 0; vertex < store.count && size < 4; vertex++) {
      size =
          Math.max(
              size, store.get(slot, vertex, 3) != 1 ? 4 : store.get(slot, vertex, 2) != 0 ? 3 : 2);
    }
    return size;
  }

  void write(VertexStore store, long memory) {
    Vertices packed = at(memory, store.count, new Vertices());
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      for (long vertex = 0; vertex < store.count; vertex++) {
        memCopy(
            store.address(slot) + vertex * store.strideOf(slot),
            packed.address(slot) + vertex * stride,
            (long) WORD_BYTES * packed.wordsOf(slot));
      }
    }
  }

  /** Points {@code view} at so many vertices from an address or offset, and returns it. */
  Vertices at(long first, int count, Vertices view) {
    view.clear();
    view.count = count;
    long address = first;
    int i = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      view.point(Long.numberOfTrailingZeros(rest), address, stride, words[i]);
      address += (long) WORD_BYTES * words[i++];
    }
    return view;
  }
}
