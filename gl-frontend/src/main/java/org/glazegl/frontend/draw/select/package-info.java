/**
 * The paths whose results go back to the program in place of the screen: the raster position,
 * selection and feedback. Fixed function is computed on the host and the user's stages are captured
 * from the device; either is then clipped here, and nothing is rasterised.
 */
@NullMarked
package org.glazegl.frontend.draw.select;

import org.jspecify.annotations.NullMarked;
