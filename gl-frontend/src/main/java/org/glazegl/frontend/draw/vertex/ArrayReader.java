package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.system.MemoryUtil.memSet;

import org.glazegl.frontend.draw.buffer.BufferData;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.vertex.ArrayFormat;
import org.glazegl.frontend.state.vertex.ElementDecoder;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.frontend.state.vertex.VertexArray;

/** Reads vertex arrays on the host. Elements that lie outside their buffer read as zero. */
public final class ArrayReader {
  /** No program's memory is down here, so such a pointer is an offset that has lost its buffer. */
  private static final long LOWEST_ADDRESS = 1 << 16;

  private final BufferData buffers;

  public ArrayReader(BufferData buffers) {
    this.buffers = buffers;
  }

  /**
   * The slot whose array feeds a shader input: attribute 0 and the position stand in for each
   * other.
   */
  public static int arrayFor(VertexArray array, int slot) {
    return slot != 0 && slot != Slot.POSITION
        ? slot
        : array.isEnabled(0) ? 0 : array.isEnabled(Slot.POSITION) ? Slot.POSITION : slot;
  }

  /** Whether a slot has an array that is enabled and points somewhere. */
  public static boolean isLive(VertexArray array, int slot) {
    if (slot >= Slot.ARRAY_COUNT || !array.isEnabled(slot)) {
      return false;
    }
    VertexArray.Binding binding = array.bindingOf(slot);
    return binding.buffer != null || isAddress(binding.offset);
  }

  public static boolean isAddress(long pointer) {
    return pointer >= LOWEST_ADDRESS;
  }

  /**
   * Where the host can read consecutive elements of a live array; 0 if any is outside its buffer.
   */
  long addressOf(VertexArray array, int slot, long first, int count) {
    VertexArray.Attribute attribute = array.attributes[slot];
    VertexArray.Binding binding = array.bindings[attribute.binding];
    BufferObject buffer = binding.buffer;
    long start = binding.offset + attribute.relativeOffset + first * binding.stride;
    if (first < 0 || buffer == null) {
      return first < 0 ? 0 : start;
    }
    long bytes = (long) (count - 1) * binding.stride + ArrayFormat.bytes(attribute.format);
    return buffer.contains(start, bytes) ? buffers.readable(buffer) + start : 0;
  }

  /** Widens consecutive elements of a live array to {@code to}, {@code toStride} apart. */
  public void read(VertexArray array, int slot, long first, int count, long to, int toStride) {
    VertexArray.Attribute attribute = array.attributes[slot];
    VertexArray.Binding binding = array.bindings[attribute.binding];
    BufferObject buffer = binding.buffer;
    long start = binding.offset + attribute.relativeOffset + first * binding.stride;
    int present = first < 0 ? 0 : count;
    if (buffer != null) {
      long room = buffer.size - start - ArrayFormat.bytes(attribute.format);
      if (!buffer.contains(start, ArrayFormat.bytes(attribute.format))) {
        present = 0;
      } else if (room < (long) (count - 1) * binding.stride) {
        present = (int) Math.min(present, room / binding.stride + 1);
      }
      start += present == 0 ? 0 : buffers.readable(buffer);
    }
    ElementDecoder.decode(attribute.format, start, binding.stride, to, toStride, present);
    if (present < count) {
      memSet(to + (long) present * toStride, 0, (long) (count - present) * toStride);
    }
  }
}
