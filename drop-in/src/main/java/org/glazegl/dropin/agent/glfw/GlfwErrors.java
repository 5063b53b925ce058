package org.glazegl.dropin.agent.glfw;

import static org.lwjgl.glfw.GLFW.GLFW_NO_ERROR;
import static org.lwjgl.system.JNI.invokePI;
import static org.lwjgl.system.JNI.invokePV;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memLengthUTF8;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.memUTF8;

import java.nio.ByteBuffer;

/**
 * Raises errors as GLFW does, which has no function for it: to the callback, and for each thread.
 */
final class GlfwErrors {
  private final long getError;
  private final ThreadLocal<LastError> last;
  private volatile long callback;

  GlfwErrors(long getError) {
    this.getError = getError;
    last = ThreadLocal.withInitial(LastError::new);
  }

  void setCallback(long function) {
    callback = function;
  }

  void raise(int code, String description) {
    // This error replaces any that GLFW holds; one that GLFW holds later is therefore newer.
    invokePI(0L, getError);
    LastError error = last.get();
    error.code = code;
    error.description = ByteBuffer.allocateDirect(memLengthUTF8(description, true));
    memUTF8(description, true, error.description);
    long function = callback;
    if (function != 0) {
      invokePV(code, memAddress(error.description), function);
    }
  }

  /** Does {@code glfwGetError}. */
  int take(long descriptionPointer) {
    LastError error = last.get();
    int own = error.code;
    error.code = GLFW_NO_ERROR;
    int newer = invokePI(descriptionPointer, getError);
    if (newer != GLFW_NO_ERROR || own == GLFW_NO_ERROR) {
      return newer;
    }
    if (descriptionPointer != 0) {
      memPutAddress(descriptionPointer, memAddress(error.description));
    }
    return own;
  }

  private static final class LastError {
    int code;
    ByteBuffer description = ByteBuffer.allocateDirect(1);
  }
}
