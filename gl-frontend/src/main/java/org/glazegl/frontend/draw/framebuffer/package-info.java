/**
 * Framebuffers on the device: binding one to the stream, clearing, blitting, reading and
 * accumulating, and the buffers of windows. It trusts that the commands have checked their
 * arguments.
 */
@NullMarked
package org.glazegl.frontend.draw.framebuffer;

import org.jspecify.annotations.NullMarked;
