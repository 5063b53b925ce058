package org.glazegl.shader.reflect;

/**
 * Where a variable lies in a buffer, in bytes. A stride that does not apply is 0.
 *
 * @param buffer the index of its uniform block, storage block or atomic counter buffer
 * @param topLevelSize the length of the block member that holds it: 1 if that is not an array
 */
public record BufferPlacement(
    int buffer,
    int offset,
    int arrayStride,
    int matrixStride,
    boolean rowMajor,
    int topLevelSize,
    int topLevelStride) {}
