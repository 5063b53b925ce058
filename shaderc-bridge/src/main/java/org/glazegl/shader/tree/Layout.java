package org.glazegl.shader.tree;

import org.jspecify.annotations.Nullable;

/** The layout qualifiers of a variable, block or member, with the shader's defaults applied. */
public final class Layout {
  /** The value of a number that the shader did not give. */
  public static final int UNSET = -1;

  /** How a uniform or storage block is laid out in memory. */
  public enum Packing {
    SHARED,
    PACKED,
    STD140,
    STD430
  }

  public int location = UNSET;

  /** The blend source of a fragment output. */
  public int index = UNSET;

  public int binding = UNSET;

  /** The byte offset of an atomic counter, which is always set for one. */
  public int offset = UNSET;

  /** The vertex stream of a geometry shader's output. */
  public int stream;

  public Packing packing = Packing.SHARED;

  /** For a block's member, whether its matrices, those in structures included, are row-major. */
  public boolean rowMajor;

  /** An image's format as GLSL spells it, such as "rgba32f". */
  public @Nullable String format;

  /** Takes all values from another layout. */
  public void set(Layout other) {
    location = other.location;
    index = other.index;
    binding = other.binding;
    offset = other.offset;
    stream = other.stream;
    packing = other.packing;
    rowMajor = other.rowMajor;
    format = other.format;
  }
}
