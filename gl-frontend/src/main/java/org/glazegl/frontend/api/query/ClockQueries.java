package org.glazegl.frontend.api.query;

import static org.glazegl.frontend.api.core.StateSource.answer;
import static org.lwjgl.opengl.GL32.GL_MAX_SERVER_WAIT_TIMEOUT;
import static org.lwjgl.opengl.GL33.GL_TIMESTAMP;

import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Scalar;

/** Answers for the device's clock and for the time-out of server waits. */
public final class ClockQueries implements StateSource {
  @Override
  public boolean get(Context gl, int pname, Scalar type, long out) {
    return switch (pname) {
      case GL_TIMESTAMP -> answer(type, out, gl.stream.queries.now());
      case GL_MAX_SERVER_WAIT_TIMEOUT -> answer(type, out, Long.MAX_VALUE);
      default -> false;
    };
  }
}
