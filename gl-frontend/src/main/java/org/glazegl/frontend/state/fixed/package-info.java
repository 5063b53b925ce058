/**
 * The state of the fixed-function pipeline: lights, materials, fog, texture coordinate generation,
 * texture environments, the raster position and the render mode. Most of it is rows of the state
 * table.
 */
@NullMarked
package org.glazegl.frontend.state.fixed;

import org.jspecify.annotations.NullMarked;
