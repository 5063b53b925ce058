package org.glazegl.shader.variant;

/**
 * Where one element of a state variable goes in a block.
 *
 * @param index the light, texture unit, plane or parameter; 0 when the variable is not an array
 * @param offset in bytes from the start of the block, or of the record in a transform batch
 */
public record StateSlot(StateVariable variable, int index, int offset) {}
