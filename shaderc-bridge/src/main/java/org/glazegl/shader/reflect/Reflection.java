package org.glazegl.shader.reflect;

import java.util.BitSet;
import java.util.List;

/**
 * The active resources of a program; a resource's index is its position in its list.
 *
 * @param reservedLocations the explicit locations of uniforms, which can be set even if not active
 */
public record Reflection(
    List<Uniform> uniforms,
    BitSet reservedLocations,
    List<BufferBlock> uniformBlocks,
    List<Uniform> bufferVariables,
    List<BufferBlock> storageBlocks,
    List<BufferBlock> atomicCounterBuffers,
    List<InterfaceVariable> inputs,
    List<InterfaceVariable> outputs,
    Feedback feedback) {

  /** What a program that is not linked has. */
  public static final Reflection EMPTY =
      new Reflection(
          List.of(),
          new BitSet(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          Feedback.NONE);
}
