package org.glazegl.shader.variant;

/**
 * One attribute slot that the vertex stage reads. A matrix or array has one for each column or
 * element.
 *
 * @param slot a generic attribute's index, or one of the constants here
 * @param location the Vulkan location. Doubles are fetched as pairs of unsigned integers, as few
 *     devices have 64-bit formats, and a third and fourth come from the next location.
 * @param width components that the shader reads, 1 to 4
 */
public record VertexInput(int slot, int location, NumericType type, int width) {
  public static final int POSITION = 32;
  public static final int NORMAL = 33;
  public static final int COLOR = 34;
  public static final int SECONDARY_COLOR = 35;
  public static final int FOG_COORD = 36;
  public static final int COLOR_INDEX = 37;
  public static final int EDGE_FLAG = 38;

  /** The index of the vertex's record in a {@link Batch}: one unsigned integer. */
  public static final int BATCH_RECORD = 39;

  /** The first of the eight texture coordinate sets. */
  public static final int TEX_COORD_0 = 40;

  public static final int SLOT_COUNT = 48;
}
