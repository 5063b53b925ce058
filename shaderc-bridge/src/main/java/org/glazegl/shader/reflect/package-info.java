/**
 * What a linked program tells about itself, under the user's names: the lists behind the
 * glGetActive and program interface queries. Plain data; a set of stages is a mask with one bit for
 * each stage's ordinal.
 */
@NullMarked
package org.glazegl.shader.reflect;

import org.jspecify.annotations.NullMarked;
