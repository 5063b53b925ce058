package org.glazegl.frontend.state.vertex;

import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;

import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.core.GlObject;
import org.jspecify.annotations.Nullable;

/**
 * A vertex array object. Each slot has a format and names a binding, as in GL 4.3; the older
 * pointer commands set a slot and the binding of the same number together.
 */
public final class VertexArray extends GlObject {
  /** The layout of one slot's array. */
  public static final class Attribute {
    public int format;
    public int relativeOffset;
    public int binding;

    /** The stride and the pointer as they were given, for queries. */
    public int givenStride;

    public long givenPointer;
  }

  /** Where the elements of one or more arrays are. */
  public static final class Binding {
    public @Nullable BufferObject buffer;

    /** Into the buffer; without one, an address in the program's memory. */
    public long offset;

    public int stride = 16;
    public int divisor;
  }

  public final Attribute[] attributes = new Attribute[Slot.ARRAY_COUNT];
  public final Binding[] bindings = new Binding[Slot.ARRAY_COUNT];

  /** Bit i: slot i's array is enabled. */
  public long enabled;

  public @Nullable BufferObject elements;

  /** Whether GL lets its arrays be in client memory. */
  public boolean takesClientMemory;

  public VertexArray(int name) {
    super(name);
    takesClientMemory = name == 0;
    for (int slot = 0; slot < Slot.ARRAY_COUNT; slot++) {
      attributes[slot] = new Attribute();
      attributes[slot].binding = slot;
      attributes[slot].format = initialFormat(slot);
      bindings[slot] = new Binding();
    }
  }

  private static int initialFormat(int slot) {
    return switch (slot) {
      case Slot.NORMAL, Slot.SECONDARY_COLOR -> ArrayFormat.of(GL_FLOAT, 3, 0);
      case Slot.FOG_COORD, Slot.COLOR_INDEX -> ArrayFormat.of(GL_FLOAT, 1, 0);
      case Slot.EDGE_FLAG -> ArrayFormat.of(GL_UNSIGNED_BYTE, 1, 0);
      default -> ArrayFormat.of(GL_FLOAT, 4, 0);
    };
  }

  public boolean isEnabled(int slot) {
    return (enabled & 1L << slot) != 0;
  }

  public Binding bindingOf(int slot) {
    return bindings[attributes[slot].binding];
  }

  /** What every gl*Pointer command does. */
  public void point(int slot, int format, int stride, @Nullable BufferObject buffer, long pointer) {
    Attribute attribute = attributes[slot];
    attribute.format = format;
    attribute.relativeOffset = 0;
    attribute.binding = slot;
    attribute.givenStride = stride;
    attribute.givenPointer = pointer;
    bind(slot, buffer, pointer, stride == 0 ? ArrayFormat.bytes(format) : stride);
  }

  public void bind(int index, @Nullable BufferObject buffer, long offset, int stride) {
    Binding binding = bindings[index];
    binding.buffer = GlObject.rebind(binding.buffer, buffer);
    binding.offset = offset;
    binding.stride = stride;
  }

  public void copyFrom(VertexArray other) {
    for (int slot = 0; slot < Slot.ARRAY_COUNT; slot++) {
      Attribute from = other.attributes[slot];
      Attribute to = attributes[slot];
      to.format = from.format;
      to.relativeOffset = from.relativeOffset;
      to.binding = from.binding;
      to.givenStride = from.givenStride;
      to.givenPointer = from.givenPointer;
      Binding binding = other.bindings[slot];
      bind(slot, binding.buffer, binding.offset, binding.stride);
      bindings[slot].divisor = binding.divisor;
    }
    enabled = other.enabled;
    elements = GlObject.rebind(elements, other.elements);
  }

  /** Removes a buffer from every binding; null removes them all. */
  public void unbind(@Nullable BufferObject buffer) {
    for (Binding binding : bindings) {
      if (binding.buffer != null && (buffer == null || binding.buffer == buffer)) {
        // The offset must not be mistaken for an address.
        binding.buffer = GlObject.rebind(binding.buffer, null);
        binding.offset = 0;
      }
    }
    if (buffer == null || elements == buffer) {
      elements = GlObject.rebind(elements, null);
    }
  }

  @Override
  protected void destroy() {
    unbind(null);
  }
}
