package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutLong;

import org.glazegl.frontend.draw.program.PositionBounds;
import org.glazegl.frontend.draw.program.Variant;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.Vertices;
import org.glazegl.shader.variant.NumericType;
import org.glazegl.shader.variant.VertexInput;
import org.jspecify.annotations.Nullable;

/**
 * Writes the vertices that one variant reads from the ring: each of its inputs in full, whether
 * from an array or a current value, then the hidden edges and the record, if it has them.
 */
final class VertexWriter implements PositionBounds.Attributes {
  private static final int MAX_INPUTS = 32;

  /**
   * The ring may be write-combined, so each input is written for only so many vertices at a time as
   * the processor's few combining buffers can hold.
   */
  private static final int VERTICES_AT_A_TIME = 4;

  private static final long ZERO_ONE = (long) Float.floatToRawIntBits(1f) << 32;

  private final org.glazegl.vk.command.VertexInput target;
  private final int step;
  private int inputCount;
  private final int[] slots = new int[MAX_INPUTS];
  private final int[] longs = new int[MAX_INPUTS];
  private final int[] inputOfSlot = new int[VertexInput.SLOT_COUNT];
  int stride;
  int edgesAt;
  private int recordAt;

  private final long[] sources = new long[MAX_INPUTS];
  private final int[] sourceStrides = new int[MAX_INPUTS];
  private final int[] sourceWords = new int[MAX_INPUTS];
  private int vertexCount;

  VertexWriter(org.glazegl.vk.command.VertexInput target, boolean cached) {
    this.target = target;
    step = cached ? 256 : VERTICES_AT_A_TIME;
  }

  /** Describes a variant's vertex to the stream. */
  void layOut(Variant variant) {
    inputCount = 0;
    stride = 0;
    int locations = 0;
    VertexInput record = null;
    VertexInput edges = null;
    for (VertexInput input : variant.inputs) {
      locations = Math.max(locations, input.location() + VertexFormats.locations(input));
      if (input.slot() == VertexInput.BATCH_RECORD) {
        record = input;
      } else if (input.slot() == Slot.EDGE_FLAG) {
        edges = input;
      } else {
        int bytes = input.width() * (input.type() == NumericType.DOUBLE ? 8 : 4);
        VertexFormats.describeWide(target, input, 0, stride);
        inputOfSlot[input.slot()] = inputCount;
        // A double attribute 0 is kept apart from the position that it doubles as.
        slots[inputCount] =
            input.slot() == 0 && input.type() == NumericType.DOUBLE ? ~0 : variant.slotOf(input);
        longs[inputCount] = (bytes + 7) / 8;
        stride += 8 * longs[inputCount++];
      }
    }
    edgesAt = append(edges, 12);
    recordAt = append(record, 4);
    stride = Math.max(stride, 4);
    target.setAttributeCount(locations);
  }

  private int append(@Nullable VertexInput input, int bytes) {
    if (input == null) {
      return -1;
    }
    VertexFormats.describeWide(target, input, 0, stride);
    stride += bytes;
    return stride - bytes;
  }

  /** Reads from these vertices from now on, and from {@code constants} where they have no array. */
  void readFrom(Vertices vertices, long constants) {
    vertexCount = vertices.count;
    long mask = vertices.mask;
    for (int i = 0; i < inputCount; i++) {
      int slot =
          slots[i] == 0 && (mask & 1L << Slot.POSITION) != 0
              ? Slot.POSITION
              : Math.max(slots[i], 0);
      boolean varies = (mask & 1L << slot) != 0;
      sources[i] =
          varies ? vertices.address(slot) : constants + (long) slot * CurrentAttributes.SLOT_BYTES;
      sourceStrides[i] = varies ? vertices.strideOf(slot) : 0;
      sourceWords[i] = varies ? vertices.wordsOf(slot) : Vertices.WIDE;
    }
  }

  void write(int first, int count, long start, int record) {
    for (int done = 0; done < count; done += step) {
      int some = Math.min(count - done, step);
      long vertex = start + (long) done * stride;
      long at = vertex;
      for (int i = 0; i < inputCount; at += 8L * longs[i++]) {
        copy(i, sources[i] + (long) (first + done) * sourceStrides[i], at, some);
      }
      if (recordAt >= 0) {
        for (long to = vertex + recordAt, end = to + (long) some * stride; to < end; to += stride) {
          memPutInt(to, record);
        }
      }
    }
  }

  private void copy(int input, long source, long start, int count) {
    int fromStride = sourceStrides[input];
    int toStride = stride;
    int wanted = longs[input];
    int floats = sourceWords[input];
    long from = source;
    for (long to = start, end = start + (long) count * toStride;
        to < end;
        to += toStride, from += fromStride) {
      memPutLong(to, memGetLong(from));
      if (wanted > 1) {
        memPutLong(
            to + 8,
            floats >= 4
                ? memGetLong(from + 8)
                : floats == 3 ? (memGetInt(from + 8) & 0xFFFFFFFFL) | ZERO_ONE : ZERO_ONE);
        if (wanted > 2) {
          copyDoubles(from, to, wanted, floats);
        }
      }
    }
  }

  /** An array of floats that feeds doubles gives undefined values, but is not read past its end. */
  private static void copyDoubles(long from, long to, int wanted, int floats) {
    for (int word = 2; word < wanted; word++) {
      memPutLong(to + 8L * word, floats == Vertices.WIDE ? memGetLong(from + 8L * word) : 0);
    }
  }

  @Override
  public void range(int slot, int component, float[] range) {
    int input = inputOfSlot[slot];
    float least = component == 3 ? 1 : 0;
    float greatest = least;
    if (component < sourceWords[input]) {
      long at = sources[input] + (long) component * Float.BYTES;
      least = memGetFloat(at);
      greatest = least;
      for (int vertex = 1; vertex < vertexCount; vertex++) {
        float value = memGetFloat(at + (long) vertex * sourceStrides[input]);
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
      }
    }
    range[0] = least;
    range[1] = greatest;
  }
}
