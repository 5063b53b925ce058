package org.glazegl.frontend.api.framebuffer;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.lwjgl.opengl.GL11.GL_ACCUM;
import static org.lwjgl.opengl.GL11.GL_ACCUM_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_ADD;
import static org.lwjgl.opengl.GL11.GL_COLOR;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_MULT;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.GL_RETURN;
import static org.lwjgl.opengl.GL11.GL_STENCIL;
import static org.lwjgl.opengl.GL11.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL;
import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memGetInt;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.framebuffer.Attachment;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.framebuffer.FramebufferBindings;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.raster.ColorParams;
import org.glazegl.frontend.state.raster.DepthStencilParams;

/** Clearing, and the accumulation buffer. */
final class ClearCommands {

  private ClearCommands() {}

  @Command(since = GL_1_0)
  static void glClear(Context gl, int mask) {
    int known =
        GL_COLOR_BUFFER_BIT
            | GL_DEPTH_BUFFER_BIT
            | GL_STENCIL_BUFFER_BIT
            | (gl.profile.core() ? 0 : GL_ACCUM_BUFFER_BIT);
    if ((mask & ~known) != 0) {
      gl.errors.invalidValue("mask", mask, "has bits that name no buffer");
      return;
    }
    if (!gl.clears.begin() || gl.fixed.renderMode() != GL_RENDER) {
      return;
    }
    Values values = gl.values;
    if ((mask & GL_COLOR_BUFFER_BIT) != 0) {
      for (int channel = 0; channel < 4; channel++) {
        gl.clears.color[channel] = values.get(ColorParams.COLOR_CLEAR_VALUE, channel);
      }
      for (int i = 0; i < gl.drawTarget.colorCount; i++) {
        gl.clears.color(i);
      }
    }
    gl.clears.depthStencil(
        (mask & GL_DEPTH_BUFFER_BIT) != 0, values.getFloat(DepthStencilParams.DEPTH_CLEAR_VALUE),
        (mask & GL_STENCIL_BUFFER_BIT) != 0, values.get(DepthStencilParams.STENCIL_CLEAR_VALUE));
    if ((mask & GL_ACCUM_BUFFER_BIT) != 0 && gl.framebuffers.draw().accumulation.isAttached()) {
      gl.accumulation.clear();
    }
  }

  /** The integers share the words of the floating-point clear colour. */
  @Command(extension = "EXT_texture_integer", name = "glClearColorI{i,ui}EXT")
  static void glClearColorI(Context gl, int red, int green, int blue, int alpha) {
    gl.values.set(ColorParams.COLOR_CLEAR_VALUE, 0, red);
    gl.values.set(ColorParams.COLOR_CLEAR_VALUE, 1, green);
    gl.values.set(ColorParams.COLOR_CLEAR_VALUE, 2, blue);
    gl.values.set(ColorParams.COLOR_CLEAR_VALUE, 3, alpha);
  }

  static long valueBytes(int buffer) {
    return buffer == GL_COLOR ? 16 : 4;
  }

  @Command(since = GL_3_0, name = "glClearBuffer{f,i,ui}v")
  static void glClearBuffer(
      Context gl,
      @Suffix Scalar type,
      int buffer,
      int drawbuffer,
      @Reads("valueBytes(buffer)") long value) {
    boolean known =
        buffer == GL_COLOR
            || (buffer == GL_DEPTH && type == Scalar.FLOAT)
            || (buffer == GL_STENCIL && type == Scalar.INT);
    if (!begin(gl, known, buffer, drawbuffer) || !gl.errors.given("value", value)) {
      return;
    }
    if (buffer == GL_COLOR) {
      for (int channel = 0; channel < 4; channel++) {
        gl.clears.color[channel] = memGetInt(value + 4L * channel);
      }
      gl.clears.color(drawbuffer);
    } else {
      gl.clears.depthStencil(
          buffer == GL_DEPTH, memGetFloat(value), buffer == GL_STENCIL, memGetInt(value));
    }
  }

  @Command(since = GL_3_0)
  static void glClearBufferfi(Context gl, int buffer, int drawbuffer, float depth, int stencil) {
    if (begin(gl, buffer == GL_DEPTH_STENCIL, buffer, drawbuffer)) {
      gl.clears.depthStencil(true, depth, true, stencil);
    }
  }

  private static boolean begin(Context gl, boolean known, int buffer, int drawbuffer) {
    if (!known) {
      return gl.errors.invalidEnum("buffer", buffer);
    }
    if (drawbuffer < 0 || drawbuffer >= (buffer == GL_COLOR ? Capacity.DRAW_BUFFERS : 1)) {
      return gl.errors.invalidValue("drawbuffer", drawbuffer, "is out of range");
    }
    return gl.clears.begin();
  }

  @Command(extension = "ARB_direct_state_access", name = "glClearNamedFramebuffer{f,i,ui}v")
  static void glClearNamedFramebuffer(
      Context gl, @Suffix Scalar type, int framebuffer, int buffer, int drawbuffer, long value) {
    Framebuffer bound = gl.framebuffers.draw();
    try {
      if (bindForClearing(gl, framebuffer)) {
        glClearBuffer(gl, type, buffer, drawbuffer, value);
      }
    } finally {
      gl.framebuffers.bindDraw(bound);
    }
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glClearNamedFramebufferfi(
      Context gl, int framebuffer, int buffer, int drawbuffer, float depth, int stencil) {
    Framebuffer bound = gl.framebuffers.draw();
    try {
      if (bindForClearing(gl, framebuffer)) {
        glClearBufferfi(gl, buffer, drawbuffer, depth, stencil);
      }
    } finally {
      gl.framebuffers.bindDraw(bound);
    }
  }

  private static boolean bindForClearing(Context gl, int name) {
    Framebuffer framebuffer = Framebuffers.named(gl, name);
    if (framebuffer != null) {
      gl.framebuffers.bindDraw(framebuffer);
    }
    return framebuffer != null;
  }

  @Command(since = GL_1_0, legacy = true)
  static void glClearAccum(Context gl, float red, float green, float blue, float alpha) {
    gl.values.setVector(
        FramebufferBindings.ACCUM_CLEAR_VALUE,
        0,
        Range.clamp(red, -1, 1),
        Range.clamp(green, -1, 1),
        Range.clamp(blue, -1, 1),
        Range.clamp(alpha, -1, 1));
  }

  @Command(since = GL_1_0, legacy = true)
  static void glAccum(Context gl, int op, float value) {
    Attachment sums = gl.framebuffers.draw().accumulation;
    if (op < GL_ACCUM || op > GL_ADD) {
      gl.errors.invalidEnum("op", op);
    } else if (!sums.isAttached()) {
      gl.errors.invalidOperation("there is no accumulation buffer");
    } else if (!sums.isSameAs(gl.framebuffers.read().accumulation)) {
      gl.errors.invalidOperation("the read and draw framebuffers differ");
    } else if (gl.clears.begin() && gl.fixed.renderMode() == GL_RENDER) {
      switch (op) {
        case GL_ADD -> gl.accumulation.add(value);
        case GL_MULT -> gl.accumulation.multiply(value);
        case GL_RETURN -> gl.accumulation.giveBack(value);
        default -> {
          if (gl.readTarget.check(PixelKind.COLOR)) {
            gl.accumulation.take(value, op == GL_ACCUM);
          }
        }
      }
    }
  }
}
