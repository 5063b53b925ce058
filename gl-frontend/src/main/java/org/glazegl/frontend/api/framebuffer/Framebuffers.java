package org.glazegl.frontend.api.framebuffer;

import static org.lwjgl.opengl.GL11.GL_AUX0;
import static org.lwjgl.opengl.GL11.GL_AUX3;
import static org.lwjgl.opengl.GL11.GL_BACK_RIGHT;
import static org.lwjgl.opengl.GL11.GL_FRONT_LEFT;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_STENCIL_ATTACHMENT;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the framebuffer and the attachment point that a command means. A method that finds none has
 * raised the error.
 */
final class Framebuffers {
  /** The slot of GL_DEPTH_STENCIL_ATTACHMENT, which stands for two. */
  static final int DEPTH_AND_STENCIL = Framebuffer.SLOTS;

  private Framebuffers() {}

  static @Nullable Framebuffer bound(Context gl, int target) {
    if (target == GL_FRAMEBUFFER || target == GL_DRAW_FRAMEBUFFER) {
      return gl.framebuffers.draw();
    }
    if (target == GL_READ_FRAMEBUFFER) {
      return gl.framebuffers.read();
    }
    gl.errors.invalidEnum("target", target);
    return null;
  }

  /** A framebuffer object, or for 0 the window that is drawn into. */
  static @Nullable Framebuffer named(Context gl, int name) {
    Framebuffer framebuffer =
        name == 0 ? gl.framebuffers.windowDraw : gl.framebuffers.names.get(name);
    if (framebuffer == null) {
      gl.errors.invalidOperation("framebuffer", name, "does not exist");
    }
    return framebuffer;
  }

  static @Nullable Framebuffer namedForReading(Context gl, int name) {
    return name == 0 ? gl.framebuffers.windowRead : named(gl, name);
  }

  static boolean isObject(Context gl, Framebuffer framebuffer) {
    return !framebuffer.isWindow()
        || gl.errors.invalidOperation("the framebuffer is the default one");
  }

  /** The slot of a framebuffer object's attachment point, or {@link Framebuffer#NONE}. */
  static int slot(Context gl, int attachment) {
    if (Framebuffer.isColorAttachment(attachment)) {
      int slot = attachment - GL_COLOR_ATTACHMENT0;
      boolean exists =
          slot < Capacity.DRAW_BUFFERS
              || gl.errors.invalidOperation(
                  "colour attachment", slot, "is not below GL_MAX_COLOR_ATTACHMENTS");
      return exists ? slot : Framebuffer.NONE;
    }
    return switch (attachment) {
      case GL_DEPTH_ATTACHMENT -> Framebuffer.DEPTH;
      case GL_STENCIL_ATTACHMENT -> Framebuffer.STENCIL;
      case GL_DEPTH_STENCIL_ATTACHMENT -> DEPTH_AND_STENCIL;
      default -> {
        gl.errors.invalidEnum("attachment", attachment);
        yield Framebuffer.NONE;
      }
    };
  }

  /** Whether a value names one of a window's colour buffers, present or not. */
  static boolean isWindowColorBuffer(int buffer) {
    return (buffer >= GL_FRONT_LEFT && buffer <= GL_BACK_RIGHT)
        || (buffer >= GL_AUX0 && buffer <= GL_AUX3);
  }
}
