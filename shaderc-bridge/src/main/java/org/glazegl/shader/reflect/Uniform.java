package org.glazegl.shader.reflect;

import org.glazegl.shader.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * An active uniform or buffer variable: one basic value, or an array of them.
 *
 * @param type a numeric or opaque type
 * @param placement its place in a buffer, for a member of a block or an atomic counter
 * @param stageOffsets for a number in the default block, its byte offset in the block of each stage
 *     (by ordinal) that has it, laid out as std140; otherwise {@link #NONE}
 * @param unitIndex for a sampler or image, the first element's index in the table of units
 */
public record Uniform(
    String name,
    Type type,
    int size,
    int location,
    int stages,
    @Nullable BufferPlacement placement,
    int[] stageOffsets,
    int unitIndex)
    implements Resource {
  public boolean isArray() {
    return name.endsWith("]");
  }
}
