package org.glazegl.frontend.draw.framebuffer;

import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_NONE;

import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.framebuffer.FramebufferBindings;
import org.glazegl.vk.command.CommandStream;
import org.jspecify.annotations.Nullable;

/** The windows that one context draws into and reads from. */
public final class WindowBinding {
  private final FramebufferBindings bindings;
  private final CommandStream stream;
  private @Nullable WindowBuffers draw;
  private boolean hasHadWindow;
  private boolean frontDrawn;
  private boolean polled;

  public WindowBinding(FramebufferBindings bindings, CommandStream stream) {
    this.bindings = bindings;
    this.stream = stream;
  }

  /** Makes these the default framebuffer. The context must have been flushed. */
  public void attach(@Nullable WindowBuffers nextDraw, @Nullable WindowBuffers nextRead) {
    draw = nextDraw;
    attach(nextDraw, bindings.windowDraw);
    attach(nextRead, bindings.windowRead);
    hasHadWindow |= nextDraw != null;
    polled = false;
    bindings.changed(bindings.windowDraw);
  }

  private void attach(@Nullable WindowBuffers buffers, Framebuffer framebuffer) {
    if (buffers == null) {
      framebuffer.detachAll();
      return;
    }
    if (buffers != draw || framebuffer == bindings.windowDraw) {
      buffers.followWindow(stream);
    }
    buffers.attachTo(framebuffer);
    framebuffer.drawBuffers[0] = keptChoice(framebuffer, framebuffer.drawBuffers[0]);
    framebuffer.readBuffer = keptChoice(framebuffer, framebuffer.readBuffer);
  }

  private int keptChoice(Framebuffer framebuffer, int buffer) {
    boolean stays = hasHadWindow && (buffer == GL_NONE || framebuffer.slotsNamed(buffer) != 0);
    return stays ? buffer : framebuffer.isDoubleBuffered() ? GL_BACK : GL_FRONT;
  }

  /**
   * A viewport of a new size is how a program says that its window was resized. Asking the window
   * system can take a round trip, so it happens at most once between flushes.
   */
  public void viewportChanged(int width, int height) {
    if (draw != null && !polled && (width != draw.width() || height != draw.height())) {
      polled = true;
      draw.followWindow(stream);
      bindings.changed(bindings.windowDraw);
    }
  }

  /** Notes that a slot of a framebuffer is about to be drawn into. */
  void drawsTo(Framebuffer framebuffer, int slot) {
    frontDrawn |= framebuffer == bindings.windowDraw && slot == Framebuffer.FRONT;
  }

  /** Flushes the stream, and shows what was drawn into the front buffer. */
  public void flush() {
    polled = false;
    if (draw != null && frontDrawn) {
      draw.showFront(stream);
      draw.followWindow(stream);
      shown();
    } else {
      stream.flush();
    }
  }

  /** Swaps any window's buffers, after this context's drawing. */
  public void swap(WindowBuffers buffers) {
    buffers.swap(stream);
    if (buffers == draw) {
      polled = false;
      shown();
    }
  }

  /**
   * The next draw binds the framebuffer again, which finds the new images and notes any drawing to
   * the front.
   */
  private void shown() {
    frontDrawn = false;
    bindings.changed(bindings.windowDraw);
  }
}
