package org.glazegl.dropin.agent.glfw;

import static org.lwjgl.glfw.GLFW.*;

import java.util.HashMap;
import java.util.Map;
import org.glazegl.dropin.agent.window.BufferWishes;
import org.glazegl.dropin.agent.window.Contexts;
import org.glazegl.frontend.ContextRequest;
import org.glazegl.frontend.FramebufferConfig;

/** The hints that GLFW would have made a context from, with GLFW's defaults and its checks. */
final class WindowHints {
  private final Map<Integer, Integer> given = new HashMap<>();

  void set(int hint, int value) {
    given.put(hint, value);
  }

  void reset() {
    given.clear();
  }

  int clientApi() {
    return get(GLFW_CLIENT_API, GLFW_OPENGL_API);
  }

  int major() {
    return get(GLFW_CONTEXT_VERSION_MAJOR, 1);
  }

  int minor() {
    return get(GLFW_CONTEXT_VERSION_MINOR, 0);
  }

  ContextRequest contextRequest() throws GlfwException {
    if (clientApi() == GLFW_OPENGL_ES_API) {
      throw new GlfwException(GLFW_API_UNAVAILABLE, "Glaze has desktop OpenGL, not OpenGL ES");
    }
    if (clientApi() != GLFW_OPENGL_API) {
      throw new GlfwException(GLFW_INVALID_ENUM, "GLFW_CLIENT_API names no API");
    }
    if (!Contexts.isVersion(major(), minor())) {
      throw new GlfwException(GLFW_INVALID_VALUE, "There is no OpenGL " + major() + "." + minor());
    }
    int version = 10 * Math.min(major(), 99) + minor();
    int profile =
        choice(
            GLFW_OPENGL_PROFILE,
            "GLFW_OPENGL_PROFILE",
            GLFW_OPENGL_CORE_PROFILE,
            GLFW_OPENGL_COMPAT_PROFILE);
    if (profile != GLFW_OPENGL_ANY_PROFILE && version < 32) {
      throw new GlfwException(GLFW_INVALID_VALUE, "A profile needs OpenGL 3.2 or later");
    }
    boolean forwardCompatible = flag(GLFW_OPENGL_FORWARD_COMPAT);
    if (forwardCompatible && version < 30) {
      throw new GlfwException(
          GLFW_INVALID_VALUE, "Forward compatibility needs OpenGL 3.0 or later");
    }
    int robustness =
        choice(
            GLFW_CONTEXT_ROBUSTNESS,
            "GLFW_CONTEXT_ROBUSTNESS",
            GLFW_NO_RESET_NOTIFICATION,
            GLFW_LOSE_CONTEXT_ON_RESET);
    // With no profile named, drivers differ from 3.2 on; compatibility runs every such game.
    return new ContextRequest(
        version,
        profile == GLFW_OPENGL_CORE_PROFILE,
        forwardCompatible,
        flag(GLFW_CONTEXT_DEBUG),
        robustness != GLFW_NO_ROBUSTNESS,
        robustness == GLFW_LOSE_CONTEXT_ON_RESET);
  }

  FramebufferConfig framebufferConfig() throws GlfwException {
    if (flag(GLFW_STEREO)) {
      throw new GlfwException(GLFW_FORMAT_UNAVAILABLE, "Glaze has no stereo framebuffers");
    }
    int accumBits = 0;
    for (int channel = GLFW_ACCUM_RED_BITS; channel <= GLFW_ACCUM_ALPHA_BITS; channel++) {
      accumBits = Math.max(accumBits, get(channel, 0));
    }
    return BufferWishes.nearest(
        get(GLFW_DOUBLEBUFFER, GLFW_TRUE) != GLFW_FALSE,
        get(GLFW_ALPHA_BITS, 8),
        get(GLFW_DEPTH_BITS, 24),
        get(GLFW_STENCIL_BITS, 8),
        accumBits,
        get(GLFW_SAMPLES, 0));
  }

  private int choice(int hint, String name, int first, int second) throws GlfwException {
    int value = get(hint, 0);
    if (value != 0 && value != first && value != second) {
      throw new GlfwException(
          GLFW_INVALID_ENUM, name + " cannot be 0x" + Integer.toHexString(value));
    }
    return value;
  }

  private boolean flag(int hint) {
    return get(hint, GLFW_FALSE) != GLFW_FALSE;
  }

  private int get(int hint, int otherwise) {
    return given.getOrDefault(hint, otherwise);
  }
}
