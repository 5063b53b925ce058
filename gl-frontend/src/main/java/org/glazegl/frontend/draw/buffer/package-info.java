/**
 * Moves the data of buffer objects between the program, the host and the device, waiting only when
 * the program reads what the device has yet to write.
 */
@NullMarked
package org.glazegl.frontend.draw.buffer;

import org.jspecify.annotations.NullMarked;
