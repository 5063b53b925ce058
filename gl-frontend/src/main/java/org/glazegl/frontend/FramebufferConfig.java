package org.glazegl.frontend;

/**
 * The buffers of a default framebuffer. Colour has eight bits a channel.
 *
 * @param samples 0 when it is not multisampled
 */
public record FramebufferConfig(
    boolean doubleBuffered,
    int alphaBits,
    int depthBits,
    int stencilBits,
    int accumBits,
    int samples,
    boolean srgb) {}
