package org.glazegl.frontend.api.debug;

import static org.glazegl.frontend.api.core.StateSource.answer;
import static org.lwjgl.opengl.GL43.*;
import static org.lwjgl.system.MemoryUtil.memPutAddress;

import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.debug.DebugMessage;

/** Answers for the debug log and the stack of groups. */
public final class DebugQueries implements StateSource {
  @Override
  public boolean get(Context gl, int pname, Scalar type, long out) {
    DebugMessage next = gl.debug.oldest();
    return switch (pname) {
      case GL_DEBUG_LOGGED_MESSAGES -> answer(type, out, gl.debug.loggedCount());
      case GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH ->
          answer(type, out, next == null ? 0 : next.text().length() + 1);
      case GL_DEBUG_GROUP_STACK_DEPTH -> answer(type, out, gl.debug.groupDepth());
      default -> false;
    };
  }

  @Override
  public boolean getPointer(Context gl, int pname, long out) {
    if (pname != GL_DEBUG_CALLBACK_FUNCTION && pname != GL_DEBUG_CALLBACK_USER_PARAM) {
      return false;
    }
    memPutAddress(
        out, pname == GL_DEBUG_CALLBACK_FUNCTION ? gl.debug.callback : gl.debug.userParameter);
    return true;
  }
}
