package org.glazegl.frontend.state.framebuffer;

import static org.lwjgl.opengl.GL11.GL_ACCUM_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_ACCUM_CLEAR_VALUE;

import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.NameTable;
import org.glazegl.frontend.state.core.Param;
import org.jspecify.annotations.Nullable;

/** A context's framebuffer objects, which are never shared, and what is bound. */
public final class FramebufferBindings {
  public static final Param ACCUM_CLEAR_VALUE =
      Param.row(GL_ACCUM_CLEAR_VALUE, Param.Kind.NORMALIZED)
          .legacy()
          .saved(GL_ACCUM_BUFFER_BIT)
          .initially(0, 0, 0, 0);

  public final NameTable<Framebuffer> names = new NameTable<>();

  /** Framebuffer 0. There are two, as a context may read from another window than it draws into. */
  public final Framebuffer windowDraw = new Framebuffer(0);

  public final Framebuffer windowRead = new Framebuffer(0);

  private final Dirty dirty;
  private Framebuffer draw = windowDraw;
  private Framebuffer read = windowRead;
  private @Nullable Renderbuffer renderbuffer;
  private @Nullable Runnable unsettled;

  public FramebufferBindings(Dirty dirty) {
    this.dirty = dirty;
  }

  public Framebuffer draw() {
    return draw;
  }

  public Framebuffer read() {
    return read;
  }

  /** Binds a framebuffer object, or with null the window. */
  public void bindDraw(@Nullable Framebuffer framebuffer) {
    Framebuffer next = framebuffer == null ? windowDraw : framebuffer;
    if (next != draw) {
      draw = next;
      changed(next);
    }
  }

  public void bindRead(@Nullable Framebuffer framebuffer) {
    read = framebuffer == null ? windowRead : framebuffer;
  }

  public @Nullable Renderbuffer renderbuffer() {
    return renderbuffer;
  }

  public void bindRenderbuffer(@Nullable Renderbuffer next) {
    renderbuffer = GlObject.rebind(renderbuffer, next);
  }

  /** Call after changing a framebuffer's attachments, draw buffers or defaults. */
  public void changed(Framebuffer framebuffer) {
    if (framebuffer == draw) {
      dirty.mark(Dirty.FRAMEBUFFER);
    }
  }

  /**
   * Removes a texture or a renderbuffer that is being deleted from the framebuffers that are bound.
   */
  public void detach(GlObject object) {
    if (draw.detach(object)) {
      changed(draw);
    }
    read.detach(object);
  }

  /**
   * Says that draws are keeping the contents of depth and stencil attachments elsewhere, and how to
   * bring them back.
   */
  public void onSettle(Runnable giveBack) {
    unsettled = giveBack;
  }

  /** Call before using a depth or stencil image other than as the draw framebuffer's attachment. */
  public void settle() {
    Runnable giveBack = unsettled;
    if (giveBack != null) {
      unsettled = null;
      giveBack.run();
      changed(draw);
    }
  }

  public void free() {
    bindRenderbuffer(null);
    names.clear();
    windowDraw.release();
    windowRead.release();
  }
}
