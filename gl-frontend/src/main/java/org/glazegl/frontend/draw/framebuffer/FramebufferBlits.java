package org.glazegl.frontend.draw.framebuffer;

import org.glazegl.frontend.draw.blit.Blitter;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.blit.Stretch;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.framebuffer.Attachment;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.raster.ColorParams;
import org.glazegl.vk.type.Aspect;

/**
 * Blits from the read framebuffer to the draw framebuffer. Both must be complete, and have the
 * buffers.
 */
public final class FramebufferBlits {
  /** The command fills in the rectangles. */
  public final Stretch area = new Stretch();

  private final GlState gl;
  private final Planes planes;
  private final WindowBinding window;
  private final Blitter blitter;
  private final Plane source = new Plane();
  private final Plane target = new Plane();

  public FramebufferBlits(GlState gl, Planes planes, WindowBinding window, Blitter blitter) {
    this.gl = gl;
    this.planes = planes;
    this.window = window;
    this.blitter = blitter;
  }

  public void blit(Framebuffer read, Framebuffer draw, int aspects, boolean linear) {
    Scissor.clip(gl.values, area);
    for (int i = 0; (aspects & Aspect.COLOR) != 0 && i < Capacity.DRAW_BUFFERS; i++) {
      int slot = draw.drawSlot(i);
      if (slot != Framebuffer.NONE) {
        window.drawsTo(draw, slot);
        blit(read.attachments[read.readSlot()], draw.attachments[slot], Aspect.COLOR, linear);
      }
    }
    int rest = aspects & Aspect.DEPTH_STENCIL;
    if (rest != 0) {
      gl.framebuffers.settle();
    }
    if (rest == Aspect.DEPTH_STENCIL && !read.splitsDepthStencil() && !draw.splitsDepthStencil()) {
      blit(read.attachments[Framebuffer.DEPTH], draw.attachments[Framebuffer.DEPTH], rest, false);
      return;
    }
    for (; rest != 0; rest &= rest - 1) {
      int aspect = Integer.lowestOneBit(rest);
      int slot = aspect == Aspect.DEPTH ? Framebuffer.DEPTH : Framebuffer.STENCIL;
      blit(read.attachments[slot], draw.attachments[slot], aspect, false);
    }
  }

  private void blit(Attachment from, Attachment to, int aspects, boolean linear) {
    boolean convertsSrgb = gl.values.on(ColorParams.FRAMEBUFFER_SRGB);
    // Giving the target its storage may move the source, if they are images of one texture.
    planes.of(from, source);
    planes.of(to, target).convertingSrgb(convertsSrgb).layers = 1;
    planes.of(from, source).convertingSrgb(convertsSrgb).layers = 1;
    blitter.blit(source, target, aspects, area, linear, true);
  }
}
