package org.glazegl.frontend.draw.framebuffer;

import org.glazegl.frontend.draw.blit.Blitter;
import org.glazegl.frontend.draw.blit.Plane;
import org.glazegl.frontend.draw.blit.ScratchPlane;
import org.glazegl.frontend.draw.blit.Stretch;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.framebuffer.Attachment;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.framebuffer.FramebufferBindings;
import org.glazegl.vk.Device;
import org.glazegl.vk.type.Aspect;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for depth and stencil attachments that are different images, where Vulkan takes only
 * one. They are copied into one image for as long as draws go there, and back before anything else
 * looks at them.
 */
final class CombinedDepthStencil implements Runnable {
  private static final int[] SLOTS = {Framebuffer.DEPTH, Framebuffer.STENCIL};
  private static final int[] ASPECTS = {Aspect.DEPTH, Aspect.STENCIL};

  private final FramebufferBindings bindings;
  private final Planes planes;
  private final Blitter blitter;
  private final ScratchPlane scratch;
  private final Plane combined = new Plane();
  private final Plane home = new Plane();
  private final Stretch whole = new Stretch();

  /**
   * The attachments whose contents are in {@link #combined}, which keep their objects alive, and
   * their images then.
   */
  private final Attachment[] lenders = {new Attachment(), new Attachment()};

  private final @Nullable Object[] lentImages = new Object[2];

  CombinedDepthStencil(
      Device device, FramebufferBindings bindings, Planes planes, Blitter blitter) {
    this.bindings = bindings;
    this.planes = planes;
    this.blitter = blitter;
    scratch = new ScratchPlane(device);
  }

  /** A copy of both attachments, to read. */
  Plane copyOf(Framebuffer framebuffer) {
    bindings.settle();
    InternalFormat format = framebuffer.combinedDepthStencilFormat();
    combined.set(
        scratch.take(
            format,
            planes.formats.storage(format),
            framebuffer.width(),
            framebuffer.height(),
            Math.max(planes.samples(framebuffer), 1)));
    for (int i = 0; i < SLOTS.length; i++) {
      blitter.blit(
          planes.of(framebuffer.attachments[SLOTS[i]], home),
          combined,
          ASPECTS[i],
          whole.cover(combined.width, combined.height),
          false,
          false);
    }
    return combined;
  }

  /** The image to draw into, until the bindings settle. */
  Plane borrow(Framebuffer framebuffer) {
    boolean same = combined.width == framebuffer.width() && combined.height == framebuffer.height();
    for (int i = 0; i < SLOTS.length; i++) {
      same &= lenders[i].isSameAs(framebuffer.attachments[SLOTS[i]]) && isUnchanged(i);
    }
    if (!same) {
      copyOf(framebuffer);
      for (int i = 0; i < SLOTS.length; i++) {
        lenders[i].attachAs(framebuffer.attachments[SLOTS[i]]);
        lentImages[i] = lenders[i].definition();
      }
      bindings.onSettle(this);
    }
    return combined;
  }

  @SuppressWarnings("ReferenceEquality") // A definition is known by its identity.
  private boolean isUnchanged(int index) {
    return lenders[index].definition() == lentImages[index];
  }

  /** Gives the contents back, but not to an image that has been redefined since. */
  @Override
  public void run() {
    for (int i = 0; i < SLOTS.length; i++) {
      if (isUnchanged(i)) {
        blitter.blit(
            combined,
            planes.of(lenders[i], home),
            ASPECTS[i],
            whole.cover(combined.width, combined.height),
            false,
            false);
      }
      lenders[i].detach();
    }
  }

  void free() {
    scratch.free();
  }
}
