package org.glazegl.dropin.agent.window;

import org.glazegl.frontend.FramebufferConfig;

/** Turns the bit counts that a game wishes for into the nearest framebuffer that has them. */
public final class BufferWishes {
  private BufferWishes() {}

  /** A negative count means that the game does not care. */
  public static FramebufferConfig nearest(
      boolean doubleBuffered,
      int alphaBits,
      int depthBits,
      int stencilBits,
      int accumBits,
      int samples) {
    // Desktop drivers' windows are sRGB-capable unasked, and games that enable it rely on that.
    boolean srgb = true;
    int depth = depthBits == 0 && stencilBits == 0 ? 0 : depthBits > 24 ? 32 : 24;
    return new FramebufferConfig(
        doubleBuffered,
        alphaBits == 0 ? 0 : 8,
        depth,
        stencilBits == 0 ? 0 : 8,
        accumBits > 0 ? 16 : 0,
        samples > 1 ? samples : 0,
        srgb);
  }
}
