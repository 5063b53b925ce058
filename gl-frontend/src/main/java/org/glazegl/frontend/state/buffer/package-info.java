/**
 * Buffer objects and the places where they are bound. Moving their data is the draw layer's work.
 */
@NullMarked
package org.glazegl.frontend.state.buffer;

import org.jspecify.annotations.NullMarked;
