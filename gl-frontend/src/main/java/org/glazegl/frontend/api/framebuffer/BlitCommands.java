package org.glazegl.frontend.api.framebuffer;

import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_STENCIL_BUFFER_BIT;

import java.util.Objects;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.format.Component;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.framebuffer.Completeness;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.vk.type.Aspect;

/** glBlitFramebuffer. */
final class BlitCommands {
  private BlitCommands() {}

  @Command(since = GL_3_0, alias = "EXT")
  static void glBlitFramebuffer(
      Context gl,
      int srcX0,
      int srcY0,
      int srcX1,
      int srcY1,
      int dstX0,
      int dstY0,
      int dstX1,
      int dstY1,
      int mask,
      int filter) {
    gl.blits.area.x.set(srcX0, srcX1, dstX0, dstX1);
    gl.blits.area.y.set(srcY0, srcY1, dstY0, dstY1);
    blit(gl, gl.framebuffers.read(), gl.framebuffers.draw(), mask, filter);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glBlitNamedFramebuffer(
      Context gl,
      int readFramebuffer,
      int drawFramebuffer,
      int srcX0,
      int srcY0,
      int srcX1,
      int srcY1,
      int dstX0,
      int dstY0,
      int dstX1,
      int dstY1,
      int mask,
      int filter) {
    Framebuffer read = Framebuffers.namedForReading(gl, readFramebuffer);
    Framebuffer draw = Framebuffers.named(gl, drawFramebuffer);
    if (read != null && draw != null) {
      gl.blits.area.x.set(srcX0, srcX1, dstX0, dstX1);
      gl.blits.area.y.set(srcY0, srcY1, dstY0, dstY1);
      blit(gl, read, draw, mask, filter);
    }
  }

  private static void blit(Context gl, Framebuffer read, Framebuffer draw, int mask, int filter) {
    if (!Completeness.require(draw, gl.planes.formats, gl.errors)
        || !Completeness.require(read, gl.planes.formats, gl.errors)
        || !validRequest(gl, mask, filter)
        || !validSamples(gl, read, draw)) {
      return;
    }
    // A buffer that either side lacks is left out, with no error.
    boolean color = (mask & GL_COLOR_BUFFER_BIT) != 0 && read.has(read.readSlot());
    boolean depth =
        (mask & GL_DEPTH_BUFFER_BIT) != 0
            && read.has(Framebuffer.DEPTH)
            && draw.has(Framebuffer.DEPTH);
    boolean stencil =
        (mask & GL_STENCIL_BUFFER_BIT) != 0
            && read.has(Framebuffer.STENCIL)
            && draw.has(Framebuffer.STENCIL);
    if ((!color || validColors(gl, read, draw, filter))
        && (!depth || formatsMatch(gl, read, draw, Framebuffer.DEPTH))
        && (!stencil || formatsMatch(gl, read, draw, Framebuffer.STENCIL))) {
      gl.blits.blit(
          read,
          draw,
          (color ? Aspect.COLOR : 0) | (depth ? Aspect.DEPTH : 0) | (stencil ? Aspect.STENCIL : 0),
          filter == GL_LINEAR);
    }
  }

  private static boolean validRequest(Context gl, int mask, int filter) {
    if (filter != GL_NEAREST && filter != GL_LINEAR) {
      return gl.errors.invalidEnum("filter", filter);
    }
    if ((mask & ~(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)) != 0) {
      return gl.errors.invalidValue("mask", mask, "has bits that name no buffer");
    }
    return filter == GL_NEAREST
        || (mask & ~GL_COLOR_BUFFER_BIT) == 0
        || gl.errors.invalidOperation("depth and stencil cannot be filtered");
  }

  private static boolean validSamples(Context gl, Framebuffer read, Framebuffer draw) {
    int from = gl.planes.samples(read);
    int to = gl.planes.samples(draw);
    if (from > 0 && to > 0 && from != to) {
      return gl.errors.invalidOperation("the framebuffers have different numbers of samples");
    }
    // Other drivers stretch into a multisampled framebuffer, which a window may be without the
    // program's asking.
    boolean mustKeepSize = from > 0 || (to > 0 && gl.profile.strict());
    return !mustKeepSize
        || gl.blits.area.keepsSize()
        || gl.errors.invalidOperation("a multisampled blit cannot change the rectangle's size");
  }

  private static boolean validColors(Context gl, Framebuffer read, Framebuffer draw, int filter) {
    InternalFormat from = Objects.requireNonNull(read.format(read.readSlot()));
    for (int i = 0; i < Capacity.DRAW_BUFFERS; i++) {
      InternalFormat to = draw.format(draw.drawSlot(i));
      if (to != null
          && (from.isInteger() || to.isInteger())
          && from.componentType() != to.componentType()) {
        return gl.errors.invalidOperation(
            "the read buffer and a draw buffer hold different kinds of number");
      }
      if (to != null && from.isInteger() && filter == GL_LINEAR) {
        return gl.errors.invalidOperation("integers cannot be filtered");
      }
    }
    return true;
  }

  /**
   * Programs blit between a window's depth buffer and their own without knowing its format, so this
   * only refuses when strict.
   */
  private static boolean formatsMatch(Context gl, Framebuffer read, Framebuffer draw, int slot) {
    InternalFormat from = Objects.requireNonNull(read.format(slot));
    InternalFormat to = Objects.requireNonNull(draw.format(slot));
    boolean depthsMatch =
        !from.base.hasDepth()
            || !to.base.hasDepth()
            || (from.bits(Component.DEPTH) == to.bits(Component.DEPTH)
                && from.isFloat() == to.isFloat());
    return depthsMatch
        || !gl.profile.strict()
        || gl.errors.invalidOperation("the depth and stencil formats of the framebuffers differ");
  }
}
