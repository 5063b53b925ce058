package org.glazegl.frontend.api.feedback;

import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_4_0;
import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.feedback.FeedbackObject;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.shader.reflect.Feedback;

/** Beginning, pausing, resuming and ending a capture. */
final class FeedbackCommands {
  private FeedbackCommands() {}

  @Command(since = GL_3_0, alias = "EXT")
  static void glBeginTransformFeedback(Context gl, int primitiveMode) {
    Executable program = gl.programs.feedbackSource();
    if (primitiveMode != GL_POINTS && primitiveMode != GL_LINES && primitiveMode != GL_TRIANGLES) {
      gl.errors.invalidEnum("primitiveMode", primitiveMode);
    } else if (gl.feedback.bound().isActive()) {
      gl.errors.invalidOperation("transform feedback is already active");
    } else if (program == null || program.linked.reflection().feedback().varyings().isEmpty()) {
      gl.errors.invalidOperation("no program in use has outputs to capture");
    } else if (hasBuffers(gl, program.linked.reflection().feedback())) {
      gl.feedback.begin(program, primitiveMode);
      changed(gl);
    }
  }

  private static boolean hasBuffers(Context gl, Feedback layout) {
    for (int i = 0; i < layout.strides().length; i++) {
      if (layout.strides()[i] > 0 && gl.feedback.bound().ranges[i].buffer == null) {
        return gl.errors.invalidOperation("binding point", i, "is captured to, but has no buffer");
      }
    }
    return true;
  }

  @Command(since = GL_3_0, alias = "EXT")
  static void glEndTransformFeedback(Context gl) {
    if (!gl.feedback.bound().isActive()) {
      gl.errors.invalidOperation("transform feedback is not active");
      return;
    }
    gl.feedback.bound().paused = true;
    changed(gl);
    gl.feedback.end();
  }

  @Command(since = GL_4_0)
  static void glPauseTransformFeedback(Context gl) {
    if (!gl.feedback.isCapturing()) {
      gl.errors.invalidOperation("transform feedback is not active, or is already paused");
      return;
    }
    gl.feedback.bound().paused = true;
    changed(gl);
  }

  @Command(since = GL_4_0)
  static void glResumeTransformFeedback(Context gl) {
    FeedbackObject object = gl.feedback.bound();
    if (!object.paused) {
      gl.errors.invalidOperation("transform feedback is not paused");
    } else if (object.program != gl.programs.feedbackSource()) {
      gl.errors.invalidOperation("the program that was being captured is no longer in use");
    } else {
      object.paused = false;
      changed(gl);
    }
  }

  private static void changed(Context gl) {
    gl.dirty.mark(Dirty.TRANSFORM_FEEDBACK);
    gl.feedback.apply(gl.stream);
  }
}
