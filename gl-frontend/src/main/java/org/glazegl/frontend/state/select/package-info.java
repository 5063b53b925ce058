/**
 * The render modes that report primitives in place of drawing them: selection with its name stack,
 * and feedback. Both write to memory that the program lends.
 */
@NullMarked
package org.glazegl.frontend.state.select;

import org.jspecify.annotations.NullMarked;
