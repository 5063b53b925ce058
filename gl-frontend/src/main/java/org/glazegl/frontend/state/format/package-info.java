/**
 * GL's internal formats, and the backend format that stores each on a device. Every component is
 * stored in its own channel, with luminance and intensity in red; channels that the base format
 * lacks hold anything, and a swizzle hides them.
 */
@NullMarked
package org.glazegl.frontend.state.format;

import org.jspecify.annotations.NullMarked;
