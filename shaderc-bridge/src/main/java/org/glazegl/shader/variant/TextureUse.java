package org.glazegl.shader.variant;

/**
 * One sampler or image that a stage uses. Each element of an array is one of its own.
 *
 * @param source its index in the program's table of units, where glUniform1i stores the unit
 * @param shadow whether it compares; its view must then have the depth in the red channel
 */
public record TextureUse(int source, TextureShape shape, NumericType type, boolean shadow) {}
