/**
 * The commands of framebuffer objects and renderbuffers, of choosing, clearing and blitting
 * buffers, and of the accumulation buffer. Each acts on a framebuffer that is found by binding or
 * by name.
 */
@NullMarked
package org.glazegl.frontend.api.framebuffer;

import org.jspecify.annotations.NullMarked;
