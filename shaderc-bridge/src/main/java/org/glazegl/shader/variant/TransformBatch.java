package org.glazegl.shader.variant;

import java.util.List;

/**
 * The vertex stage's matrices as an array of records that each vertex picks from, so that draws can
 * be merged across matrix changes with the very same arithmetic.
 *
 * @param recordSize the array's stride in bytes
 * @param capacity records in the array, which is at most {@link #MAX_SIZE} bytes
 * @param slots the layout of one record
 */
public record TransformBatch(int recordSize, int capacity, List<StateSlot> slots) {
  /** The uniform buffer range that every Vulkan device has. */
  public static final int MAX_SIZE = 16384;
}
