/**
 * Bitmaps and pixel rectangles, drawn at the raster position. Their fragments meet the same tests
 * and blending as those of primitives.
 */
@NullMarked
package org.glazegl.frontend.draw.rectangle;

import org.jspecify.annotations.NullMarked;
