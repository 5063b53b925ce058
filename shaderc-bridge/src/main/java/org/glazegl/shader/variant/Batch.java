package org.glazegl.shader.variant;

import java.util.List;

/**
 * What changes from draw to draw, as an array of records that each vertex picks from, so that draws
 * can be merged across such changes with the very same arithmetic.
 *
 * @param size the array's size in bytes, which is the same for all the stages of a context
 * @param recordSize the array's stride in bytes
 * @param vertexUniforms whether a record starts with the user's uniforms of the vertex stage
 * @param fragmentUniforms where in a record those of the fragment stage are; -1 if they are not
 * @param slots the state in a record
 */
public record Batch(
    int size, int recordSize, boolean vertexUniforms, int fragmentUniforms, List<StateSlot> slots) {
  /** The size of the array, where the device can bind so much. */
  public static final int MAX_SIZE = 65536;
}
