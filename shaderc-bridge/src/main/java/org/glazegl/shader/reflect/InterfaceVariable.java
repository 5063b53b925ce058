package org.glazegl.shader.reflect;

import org.glazegl.shader.tree.Numeric;

/**
 * An active input of a program's first stage, or output of its last.
 *
 * @param index the blend source of a fragment output
 * @param locationStride locations from one element of an array to the next
 */
public record InterfaceVariable(
    String name,
    Numeric type,
    int size,
    int location,
    int locationStride,
    int index,
    boolean patch,
    int stages)
    implements Resource {}
