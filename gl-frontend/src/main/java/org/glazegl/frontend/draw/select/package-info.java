/**
 * The paths whose results go back to the program in place of the screen: the raster position,
 * selection and feedback. They transform and clip vertices on the host, and rasterise nothing.
 */
@NullMarked
package org.glazegl.frontend.draw.select;

import org.jspecify.annotations.NullMarked;
