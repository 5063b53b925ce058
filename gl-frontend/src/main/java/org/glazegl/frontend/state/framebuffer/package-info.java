/**
 * Framebuffers, their attachments and renderbuffers, and the rules that make a framebuffer
 * complete. A window's buffers are renderbuffers of framebuffer 0, so that commands treat both
 * kinds alike.
 */
@NullMarked
package org.glazegl.frontend.state.framebuffer;

import org.jspecify.annotations.NullMarked;
