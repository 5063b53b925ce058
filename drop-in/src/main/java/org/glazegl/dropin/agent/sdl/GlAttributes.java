package org.glazegl.dropin.agent.sdl;

import static org.lwjgl.sdl.SDLVideo.*;

import java.util.HashMap;
import java.util.Map;
import org.glazegl.dropin.agent.window.BufferWishes;
import org.glazegl.frontend.ContextRequest;
import org.glazegl.frontend.Drawable;
import org.glazegl.frontend.FramebufferConfig;

/** The attributes that SDL would have made a window and a context from, with SDL's defaults. */
final class GlAttributes {
  /** What {@link #actual} gives for an attribute that is not the framebuffer's. */
  static final int NOT_OF_FRAMEBUFFER = -1;

  private final Map<Integer, Integer> given = new HashMap<>();

  void set(int attribute, int value) {
    given.put(attribute, value);
  }

  void reset() {
    given.clear();
  }

  int major() {
    return get(SDL_GL_CONTEXT_MAJOR_VERSION, 2);
  }

  int minor() {
    return get(SDL_GL_CONTEXT_MINOR_VERSION, 1);
  }

  boolean asksForEs() {
    return get(SDL_GL_CONTEXT_PROFILE_MASK, 0) == SDL_GL_CONTEXT_PROFILE_ES;
  }

  boolean asksForStereo() {
    return get(SDL_GL_STEREO, 0) != 0;
  }

  boolean sharesWithCurrent() {
    return get(SDL_GL_SHARE_WITH_CURRENT_CONTEXT, 0) != 0;
  }

  ContextRequest contextRequest() {
    int flags = get(SDL_GL_CONTEXT_FLAGS, 0);
    return new ContextRequest(
        10 * Math.min(major(), 99) + minor(),
        get(SDL_GL_CONTEXT_PROFILE_MASK, 0) == SDL_GL_CONTEXT_PROFILE_CORE,
        (flags & SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG) != 0,
        (flags & SDL_GL_CONTEXT_DEBUG_FLAG) != 0,
        (flags & SDL_GL_CONTEXT_ROBUST_ACCESS_FLAG) != 0,
        get(SDL_GL_CONTEXT_RESET_NOTIFICATION, 0) == SDL_GL_CONTEXT_RESET_LOSE_CONTEXT);
  }

  FramebufferConfig framebufferConfig() {
    int accumBits = 0;
    for (int channel = SDL_GL_ACCUM_RED_SIZE; channel <= SDL_GL_ACCUM_ALPHA_SIZE; channel++) {
      accumBits = Math.max(accumBits, get(channel, 0));
    }
    // SDL's sizes are minimums, and games count on the stencil buffer that comes with the depth.
    int depthBits = get(SDL_GL_DEPTH_SIZE, 16);
    return BufferWishes.nearest(
        get(SDL_GL_DOUBLEBUFFER, 1) != 0,
        get(SDL_GL_ALPHA_SIZE, 8),
        depthBits,
        Math.max(depthBits, get(SDL_GL_STENCIL_SIZE, 0)),
        accumBits,
        get(SDL_GL_MULTISAMPLESAMPLES, 0));
  }

  /** What a framebuffer has of an attribute. */
  static int actual(Drawable drawable, int attribute) {
    FramebufferConfig config = drawable.config;
    return switch (attribute) {
      case SDL_GL_RED_SIZE, SDL_GL_GREEN_SIZE, SDL_GL_BLUE_SIZE -> Byte.SIZE;
      case SDL_GL_ALPHA_SIZE -> config.alphaBits();
      case SDL_GL_BUFFER_SIZE -> 3 * Byte.SIZE + config.alphaBits();
      case SDL_GL_DOUBLEBUFFER -> config.doubleBuffered() ? 1 : 0;
      case SDL_GL_DEPTH_SIZE -> config.depthBits();
      case SDL_GL_STENCIL_SIZE -> config.stencilBits();
      case SDL_GL_ACCUM_RED_SIZE,
          SDL_GL_ACCUM_GREEN_SIZE,
          SDL_GL_ACCUM_BLUE_SIZE,
          SDL_GL_ACCUM_ALPHA_SIZE ->
          config.accumBits();
      case SDL_GL_MULTISAMPLEBUFFERS -> drawable.samples() > 0 ? 1 : 0;
      case SDL_GL_MULTISAMPLESAMPLES -> drawable.samples();
      case SDL_GL_FRAMEBUFFER_SRGB_CAPABLE -> config.srgb() ? 1 : 0;
      case SDL_GL_CONTEXT_RELEASE_BEHAVIOR -> SDL_GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH;
      case SDL_GL_STEREO -> 0;
      default -> NOT_OF_FRAMEBUFFER;
    };
  }

  private int get(int attribute, int otherwise) {
    return given.getOrDefault(attribute, otherwise);
  }
}
