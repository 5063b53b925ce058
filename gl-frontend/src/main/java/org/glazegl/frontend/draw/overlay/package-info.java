/**
 * The overlay of frame times and counters. It is painted on the host and copied over a copy of the
 * frame on its way to the window, so it uses no GL state and no buffer that a program can read.
 */
@NullMarked
package org.glazegl.frontend.draw.overlay;

import org.jspecify.annotations.NullMarked;
