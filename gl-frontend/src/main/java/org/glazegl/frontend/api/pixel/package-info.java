/**
 * The commands that set how pixels are stored and transferred, and the reading and drawing of pixel
 * rectangles. {@code ClientPixels} has the checks that every command with an image shares.
 */
@NullMarked
package org.glazegl.frontend.api.pixel;

import org.jspecify.annotations.NullMarked;
