package org.glazegl.shader.reflect;

/**
 * An active subroutine uniform of one stage.
 *
 * @param compatible the indices of the subroutines that it can select
 * @param offset where the stage's default block holds that index; elements are 16 bytes apart
 */
public record SubroutineUniform(String name, int size, int location, int[] compatible, int offset)
    implements Resource {}
