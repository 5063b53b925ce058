package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.system.MemoryUtil.memCopy;

import java.util.Objects;
import org.glazegl.frontend.draw.program.Variant;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.vertex.ArrayFormat;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.VertexArray;
import org.glazegl.shader.variant.NumericType;
import org.glazegl.shader.variant.VertexInput;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.type.Format;
import org.jspecify.annotations.Nullable;

/**
 * Binds vertex arrays for the device to read in place. What it cannot read so goes through the
 * ring: client memory as it is, formats that the device lacks widened, and current values with no
 * stride.
 */
final class ArrayBinder {
  private static final int MAX_INPUTS = 32;
  private static final int COPY_ALIGNMENT = 16;

  private final GlState gl;
  private final CommandStream stream;
  private final ArrayReader reader;
  private final VertexFormats formats;
  private final int maxStride;

  private @Nullable Variant variant;
  private @Nullable VertexArray array;

  /** The inputs, by position, whose elements must be copied for each draw. */
  private int copied;

  private int converted;

  // The client memory of one draw: arrays that interleave share a span and are copied once.
  private final long[] spanStart = new long[MAX_INPUTS];
  private final long[] spanEnd = new long[MAX_INPUTS];
  private final int[] spanOf = new int[MAX_INPUTS];

  ArrayBinder(GlState gl, CommandStream stream, ArrayReader reader, Capabilities device) {
    this.gl = gl;
    this.stream = stream;
    this.reader = reader;
    formats = new VertexFormats(device);
    maxStride = device.limits.maxVertexInputBindingStride;
  }

  boolean holds(Variant wantedVariant, VertexArray wantedArray) {
    return variant == wantedVariant && array == wantedArray;
  }

  /** Whether {@link #bindRange} must follow for each draw. */
  boolean copies() {
    return copied != 0;
  }

  /** Describes every input, and binds those that need no copy. */
  void bind(Variant nextVariant, VertexArray nextArray) {
    variant = nextVariant;
    array = nextArray;
    copied = 0;
    converted = 0;
    int locations = 0;
    for (int i = 0; i < nextVariant.inputs.length; i++) {
      VertexInput input = nextVariant.inputs[i];
      locations = Math.max(locations, input.location() + VertexFormats.locations(input));
      int slot = ArrayReader.arrayFor(nextArray, nextVariant.slotOf(input));
      if (ArrayReader.isLive(nextArray, slot)) {
        describe(i, input, nextArray, slot);
      } else {
        VertexFormats.describeWide(stream.vertexInput, input, i, 0);
        memCopy(
            gl.current.address(slot),
            stream.vertices.reserve(CurrentAttributes.SLOT_BYTES, COPY_ALIGNMENT),
            CurrentAttributes.SLOT_BYTES);
        bindRing(i, 0, 0, 0);
        stream.vertices.commit(CurrentAttributes.SLOT_BYTES);
      }
    }
    stream.vertexInput.setAttributeCount(locations);
  }

  private void describe(int index, VertexInput input, VertexArray from, int slot) {
    VertexArray.Attribute attribute = from.attributes[slot];
    VertexArray.Binding binding = from.bindings[attribute.binding];
    // Any offset this large is past the end, and must not wrap round.
    long offset = Math.min(binding.offset, Long.MAX_VALUE / 2) + attribute.relativeOffset;
    boolean wide = VertexFormats.isWide(attribute.format, input);
    Format format = wide ? null : formats.of(attribute.format, input.type());
    boolean aligned =
        ((offset | binding.stride) & (Math.min(ArrayFormat.unitBytes(attribute.format), 4) - 1))
            == 0;
    boolean readable = (wide || format != null) && aligned && binding.stride <= maxStride;
    if (readable && format != null) {
      stream.vertexInput.setAttribute(input.location(), format, index, 0);
    } else {
      VertexFormats.describeWide(stream.vertexInput, input, index, 0);
    }
    if (readable && binding.buffer != null) {
      stream.vertexInput.setBuffer(
          index, binding.buffer.storage, offset, binding.stride, binding.divisor);
    } else {
      copied |= 1 << index;
      converted |= readable ? 0 : 1 << index;
    }
  }

  /**
   * Copies what a draw of some vertices and instances reads, and makes {@code first} the device's
   * vertex 0.
   */
  void bindRange(long first, int count, DrawCall call) {
    Variant bound = Objects.requireNonNull(variant);
    VertexArray from = Objects.requireNonNull(array);
    int spans = 0;
    for (int i = 0; i < bound.inputs.length; i++) {
      int slot = ArrayReader.arrayFor(from, bound.slotOf(bound.inputs[i]));
      spanOf[i] = -1;
      if (!ArrayReader.isLive(from, slot)) {
        continue;
      }
      VertexArray.Binding binding = from.bindingOf(slot);
      long firstElement = binding.divisor == 0 ? first : 0;
      int elements =
          binding.divisor == 0
              ? count
              : Math.addExact(
                  call.baseInstance,
                  Integer.divideUnsigned(call.instances - 1, binding.divisor) + 1);
      long start = startOf(from, slot, first);
      if ((converted >> i & 1) != 0) {
        int stride =
            bound.inputs[i].type() == NumericType.DOUBLE
                    || ArrayFormat.has(from.attributes[slot].format, ArrayFormat.LONG)
                ? 32
                : 16;
        int bytes = Math.multiplyExact(elements, stride);
        reader.read(
            from,
            slot,
            firstElement,
            elements,
            stream.vertices.reserve(bytes, COPY_ALIGNMENT),
            stride);
        bindRing(i, 0, stride, binding.divisor);
        stream.vertices.commit(bytes);
      } else if (binding.buffer == null) {
        spanOf[i] =
            join(
                start,
                start
                    + (long) (elements - 1) * binding.stride
                    + ArrayFormat.bytes(from.attributes[slot].format),
                spans);
        spans = Math.max(spans, spanOf[i] + 1);
      } else {
        stream.vertexInput.setBuffer(
            i, binding.buffer.storage, start, binding.stride, binding.divisor);
      }
    }
    for (int span = 0; span < spans; span++) {
      copySpan(span, bound, from, first);
    }
  }

  private static long startOf(VertexArray from, int slot, long first) {
    VertexArray.Binding binding = from.bindingOf(slot);
    return binding.offset
        + from.attributes[slot].relativeOffset
        + (binding.divisor == 0 ? first * binding.stride : 0);
  }

  private int join(long start, long end, int spans) {
    for (int span = 0; span < spans; span++) {
      if (start <= spanEnd[span] && end >= spanStart[span]) {
        spanStart[span] = Math.min(spanStart[span], start);
        spanEnd[span] = Math.max(spanEnd[span], end);
        return span;
      }
    }
    spanStart[spans] = start;
    spanEnd[spans] = end;
    return spans;
  }

  private void copySpan(int span, Variant bound, VertexArray from, long first) {
    // The copy keeps the alignment of every element.
    int skew = (int) (spanStart[span] & (COPY_ALIGNMENT - 1));
    int bytes = Math.toIntExact(spanEnd[span] - spanStart[span] + skew);
    memCopy(spanStart[span], stream.vertices.reserve(bytes, COPY_ALIGNMENT) + skew, bytes - skew);
    for (int i = 0; i < bound.inputs.length; i++) {
      if (spanOf[i] == span) {
        int slot = ArrayReader.arrayFor(from, bound.slotOf(bound.inputs[i]));
        bindRing(
            i,
            startOf(from, slot, first) - spanStart[span] + skew,
            from.bindingOf(slot).stride,
            from.bindingOf(slot).divisor);
      }
    }
    stream.vertices.commit(bytes);
  }

  private void bindRing(int index, long offset, int stride, int divisor) {
    stream.vertexInput.setBuffer(
        index, stream.vertices.buffer(), stream.vertices.offset() + offset, stride, divisor);
  }
}
