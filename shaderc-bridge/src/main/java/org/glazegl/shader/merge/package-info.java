/**
 * The first half of linking: the shaders of one stage become one tree, with sized arrays, resolved
 * calls and only the code that main can reach. Compiled shaders are copied and never changed, as
 * they may be linked again.
 */
@NullMarked
package org.glazegl.shader.merge;

import org.jspecify.annotations.NullMarked;
