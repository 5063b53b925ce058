/**
 * What a window system sees of the GL implementation: it makes contexts and drawables, makes them
 * current and swaps. GL commands themselves enter through the generated entry points.
 */
@NullMarked
package org.glazegl.frontend;

import org.jspecify.annotations.NullMarked;
