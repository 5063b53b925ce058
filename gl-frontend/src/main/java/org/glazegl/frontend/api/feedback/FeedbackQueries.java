package org.glazegl.frontend.api.feedback;

import static org.glazegl.frontend.api.core.StateSource.answer;
import static org.lwjgl.opengl.GL40.GL_TRANSFORM_FEEDBACK_BINDING;
import static org.lwjgl.opengl.GL42.GL_TRANSFORM_FEEDBACK_ACTIVE;
import static org.lwjgl.opengl.GL42.GL_TRANSFORM_FEEDBACK_PAUSED;

import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.feedback.FeedbackObject;

/** Answers for the transform feedback object that is bound. */
public final class FeedbackQueries implements StateSource {
  @Override
  public boolean get(Context gl, int pname, Scalar type, long out) {
    FeedbackObject object = gl.feedback.bound();
    return switch (pname) {
      case GL_TRANSFORM_FEEDBACK_BINDING -> answer(type, out, object.name);
      case GL_TRANSFORM_FEEDBACK_ACTIVE -> answer(type, out, object.isActive());
      case GL_TRANSFORM_FEEDBACK_PAUSED -> answer(type, out, object.paused);
      default -> false;
    };
  }
}
