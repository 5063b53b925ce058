/**
 * Gets vertices to the device. Small and awkward draws are streamed through one builder, where they
 * merge; the rest read their arrays in place.
 */
@NullMarked
package org.glazegl.frontend.draw.vertex;

import org.jspecify.annotations.NullMarked;
