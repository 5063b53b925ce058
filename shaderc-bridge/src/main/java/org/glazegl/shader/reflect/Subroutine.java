package org.glazegl.shader.reflect;

/** A function that a subroutine uniform can select by its index. */
public record Subroutine(String name, int index) implements Resource {}
