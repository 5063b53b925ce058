package org.glazegl.frontend.api.framebuffer;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_2_0;
import static org.lwjgl.opengl.GL11.GL_AUX0;
import static org.lwjgl.opengl.GL11.GL_AUX3;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL11.GL_NONE;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.codegen.Reads;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.jspecify.annotations.Nullable;

/** Chooses the colour buffers that are drawn into and read. */
final class BufferChoiceCommands {

  private BufferChoiceCommands() {}

  @Command(since = GL_1_0)
  static void glDrawBuffer(Context gl, int buf) {
    setDrawBuffer(gl, gl.framebuffers.draw(), buf);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glNamedFramebufferDrawBuffer(Context gl, int framebuffer, int buf) {
    setDrawBuffer(gl, Framebuffers.named(gl, framebuffer), buf);
  }

  private static void setDrawBuffer(Context gl, @Nullable Framebuffer framebuffer, int buffer) {
    if (framebuffer != null && exists(gl, framebuffer, buffer)) {
      for (int i = 0; i < Capacity.DRAW_BUFFERS; i++) {
        choose(gl, framebuffer, i, i == 0 ? buffer : GL_NONE);
      }
    }
  }

  @Command(
      since = GL_2_0,
      alias = {"ARB", "ATI"})
  static void glDrawBuffers(Context gl, int n, @Reads("n > 8 ? 0 : 4L * n") long bufs) {
    setDrawBuffers(gl, gl.framebuffers.draw(), n, bufs);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glNamedFramebufferDrawBuffers(Context gl, int framebuffer, int n, long bufs) {
    setDrawBuffers(gl, Framebuffers.named(gl, framebuffer), n, bufs);
  }

  private static void setDrawBuffers(
      Context gl, @Nullable Framebuffer framebuffer, int count, long buffers) {
    if (framebuffer == null
        || !(count <= Capacity.DRAW_BUFFERS
            || gl.errors.invalidValue("n", count, "is above GL_MAX_DRAW_BUFFERS"))
        || !Names.validArray(gl, count, buffers)) {
      return;
    }
    int used = 0;
    for (int i = 0; i < count; i++) {
      int buffer = Names.at(buffers, i);
      if (!isSingle(gl, framebuffer, buffer, count) || !exists(gl, framebuffer, buffer)) {
        return;
      }
      if ((used & framebuffer.slotsNamed(buffer)) != 0) {
        gl.errors.invalidOperation("a buffer is named twice");
        return;
      }
      used |= framebuffer.slotsNamed(buffer);
    }
    for (int i = 0; i < Capacity.DRAW_BUFFERS; i++) {
      choose(gl, framebuffer, i, i < count ? Names.at(buffers, i) : GL_NONE);
    }
  }

  /**
   * Names that can stand for several buffers are refused, but for a window's GL_BACK on its own.
   */
  private static boolean isSingle(Context gl, Framebuffer framebuffer, int buffer, int count) {
    if (buffer == GL_BACK && framebuffer.isWindow()) {
      return count == 1 || gl.errors.invalidOperation("GL_BACK must be the only draw buffer");
    }
    return buffer < GL_FRONT
        || buffer > GL_FRONT_AND_BACK
        || gl.errors.invalidEnum("the buffer", buffer);
  }

  private static void choose(Context gl, Framebuffer framebuffer, int index, int buffer) {
    if (framebuffer.drawBuffers[index] != buffer) {
      framebuffer.drawBuffers[index] = buffer;
      gl.framebuffers.changed(framebuffer);
    }
  }

  @Command(since = GL_1_0)
  static void glReadBuffer(Context gl, int src) {
    setReadBuffer(gl, gl.framebuffers.read(), src);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glNamedFramebufferReadBuffer(Context gl, int framebuffer, int src) {
    setReadBuffer(gl, Framebuffers.namedForReading(gl, framebuffer), src);
  }

  private static void setReadBuffer(Context gl, @Nullable Framebuffer framebuffer, int buffer) {
    if (framebuffer != null && exists(gl, framebuffer, buffer)) {
      framebuffer.readBuffer = buffer;
    }
  }

  private static boolean exists(Context gl, Framebuffer framebuffer, int buffer) {
    int slots = framebuffer.slotsNamed(buffer);
    if (slots == Framebuffer.UNKNOWN
        || (gl.profile.core() && buffer >= GL_AUX0 && buffer <= GL_AUX3)) {
      return gl.errors.invalidEnum("the buffer", buffer);
    }
    return slots != 0
        || buffer == GL_NONE
        || gl.errors.invalidOperation("the framebuffer has no such colour buffer");
  }
}
