/**
 * How pixels lie in memory, in a program's images and in ours, and the conversion between any two
 * such layouts. It also holds the pixel storage modes. All of it works on host memory.
 */
@NullMarked
package org.glazegl.frontend.state.pixel;

import org.jspecify.annotations.NullMarked;
