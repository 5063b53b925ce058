/**
 * The typed tree that the compiler builds and the linker, lowerings and printer consume.
 * Expressions and statements are immutable; variables and functions are mutable and compared by
 * identity, so a pass copies those of a compiled shader before it changes them.
 */
@NullMarked
package org.glazegl.shader.tree;

import org.jspecify.annotations.NullMarked;
