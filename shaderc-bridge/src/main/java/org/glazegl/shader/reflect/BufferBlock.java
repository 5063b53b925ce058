package org.glazegl.shader.reflect;

/**
 * An active uniform block, storage block or atomic counter buffer. Each element of an array of
 * blocks is one of its own.
 *
 * @param binding the binding point that the shader asks for, or 0
 * @param dataSize the least size of a buffer that backs it
 * @param members indices of its uniforms or buffer variables
 */
public record BufferBlock(String name, int binding, int dataSize, int[] members, int stages)
    implements Resource {}
