package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.opengl.GL11.GL_FLOAT;

import org.glazegl.frontend.state.vertex.ArrayFormat;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexArray;
import org.glazegl.frontend.state.vertex.VertexStore;
import org.glazegl.frontend.state.vertex.Vertices;

/**
 * Finds the vertices of an array draw on the host, for the {@link VertexBuilder}. Arrays of floats
 * are read where they are, and any other is widened first.
 */
final class ArrayFetch {
  private final ArrayReader reader;
  private final VertexStore widened = new VertexStore();
  private final Vertices vertices = new Vertices();

  ArrayFetch(ArrayReader reader) {
    this.reader = reader;
  }

  /** The vertices stay valid until the next fetch. The runs may be changed to suit them. */
  Vertices fetch(VertexArray array, DrawCall call, Runs runs, int instance) {
    // Indices that are far apart are followed one by one, rather than read all that lies between.
    boolean scattered = runs.greatest - runs.least >= 2L * call.count;
    vertices.clear();
    vertices.count = scattered ? call.count : (int) (runs.greatest - runs.least + 1);
    int position = ArrayReader.arrayFor(array, Slot.POSITION);
    for (long slots = array.enabled; slots != 0; slots &= slots - 1) {
      int slot = Long.numberOfTrailingZeros(slots);
      if (!ArrayReader.isLive(array, slot) || (slot == Slot.POSITION && slot != position)) {
        continue;
      }
      int format = array.attributes[slot].format;
      int into =
          slot == position && !ArrayFormat.has(format, ArrayFormat.LONG | ArrayFormat.RAW)
              ? Slot.POSITION
              : slot;
      VertexArray.Binding binding = array.bindingOf(slot);
      long inPlace =
          ArrayFormat.type(format) == GL_FLOAT
                  && ArrayFormat.components(format) > 1
                  && binding.divisor == 0
                  && !scattered
              ? reader.addressOf(array, slot, runs.least + call.first, vertices.count)
              : 0;
      if (inPlace != 0) {
        vertices.point(into, inPlace, binding.stride, ArrayFormat.components(format));
      } else {
        widen(array, slot, into, call, runs, instance, scattered);
      }
    }
    runs.indexed &= !scattered;
    return vertices;
  }

  private void widen(
      VertexArray array,
      int slot,
      int into,
      DrawCall call,
      Runs runs,
      int instance,
      boolean scattered) {
    widened.reserve(vertices.count);
    long to = widened.add(into);
    int stride = VertexStore.stride(into);
    int divisor = array.bindingOf(slot).divisor;
    if (divisor != 0) {
      reader.read(
          array,
          slot,
          Integer.toUnsignedLong(call.baseInstance) + Integer.divideUnsigned(instance, divisor),
          1,
          to,
          stride);
    } else if (scattered) {
      for (int i = 0; i < vertices.count; i++) {
        long element = Integer.toUnsignedLong(runs.elements[i]);
        reader.read(
            array,
            slot,
            element == call.restart ? -1 : element + call.first,
            1,
            to + (long) i * stride,
            stride);
      }
    } else {
      reader.read(array, slot, runs.least + call.first, vertices.count, to, stride);
    }
    vertices.point(into, to, divisor != 0 ? 0 : stride, widened.wordsOf(into));
  }

  void free() {
    widened.free();
  }
}
