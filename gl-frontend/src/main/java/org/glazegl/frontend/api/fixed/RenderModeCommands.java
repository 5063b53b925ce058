package org.glazegl.frontend.api.fixed;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_FEEDBACK;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_PASS_THROUGH_TOKEN;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.GL_SELECT;
import static org.lwjgl.opengl.GL11.GL_STACK_OVERFLOW;
import static org.lwjgl.opengl.GL11.GL_STACK_UNDERFLOW;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.select.Feedback;
import org.glazegl.frontend.state.select.Selection;

/** Selection with its name stack, and feedback. */
final class RenderModeCommands {
  private RenderModeCommands() {}

  @Command(since = GL_1_0, legacy = true)
  static int glRenderMode(Context gl, int mode) {
    if (mode != GL_RENDER && mode != GL_SELECT && mode != GL_FEEDBACK) {
      gl.errors.invalidEnum("mode", mode);
    } else if (mode == GL_SELECT && !gl.fixed.selection.buffer.isGiven()) {
      gl.errors.invalidOperation("glSelectBuffer has not been called");
    } else if (mode == GL_FEEDBACK && !gl.fixed.feedback.buffer.isGiven()) {
      gl.errors.invalidOperation("glFeedbackBuffer has not been called");
    } else {
      return gl.fixed.setRenderMode(mode);
    }
    return 0;
  }

  @Command(since = GL_1_0, legacy = true)
  static void glSelectBuffer(Context gl, int size, long buffer) {
    if (canLend(gl, GL_SELECT, size, buffer)) {
      gl.fixed.selection.buffer.lend(buffer, size);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glFeedbackBuffer(Context gl, int size, int type, long buffer) {
    if (canLend(gl, GL_FEEDBACK, size, buffer)
        && (Feedback.isType(type) || gl.errors.invalidEnum("type", type))) {
      gl.fixed.feedback.setType(type);
      gl.fixed.feedback.buffer.lend(buffer, size);
    }
  }

  private static boolean canLend(Context gl, int mode, int size, long buffer) {
    if (gl.fixed.renderMode() == mode) {
      return gl.errors.invalidOperation("the buffer is in use by the current render mode");
    }
    if (size < 0) {
      return gl.errors.negative("size", size);
    }
    return buffer != 0 || size == 0 || gl.errors.nullPointer("buffer");
  }

  @Command(since = GL_1_0, legacy = true)
  static void glPassThrough(Context gl, float token) {
    if (gl.fixed.renderMode() == GL_FEEDBACK) {
      gl.fixed.feedback.put(GL_PASS_THROUGH_TOKEN);
      gl.fixed.feedback.put(token);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glInitNames(Context gl) {
    if (selecting(gl)) {
      gl.fixed.selection.clearNames();
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glPushName(Context gl, int name) {
    if (selecting(gl)
        && (gl.fixed.selection.depth() < Selection.MAX_NAMES
            || gl.errors.raise(GL_STACK_OVERFLOW, "the name stack is full"))) {
      gl.fixed.selection.push(name);
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glPopName(Context gl) {
    if (selecting(gl) && hasName(gl, GL_STACK_UNDERFLOW)) {
      gl.fixed.selection.pop();
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glLoadName(Context gl, int name) {
    if (selecting(gl) && hasName(gl, GL_INVALID_OPERATION)) {
      gl.fixed.selection.replace(name);
    }
  }

  /** The name stack commands do nothing in other modes. */
  private static boolean selecting(Context gl) {
    return gl.fixed.renderMode() == GL_SELECT;
  }

  private static boolean hasName(Context gl, int error) {
    return gl.fixed.selection.depth() > 0 || gl.errors.raise(error, "the name stack is empty");
  }
}
