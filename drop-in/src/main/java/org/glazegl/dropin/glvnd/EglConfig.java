package org.glazegl.dropin.glvnd;

import static org.lwjgl.egl.EGL15.*;

/**
 * An {@code EGLConfig}: a config on one display.
 *
 * @param visual the X visual of its windows, or 0 where there are none
 */
record EglConfig(long handle, Config config, int visual) {
  private static final int X_TRUE_COLOR = 4;

  /** The value of a config attribute, or {@link ConfigChoice#UNKNOWN}. */
  int get(int name) {
    return switch (name) {
      case EGL_LEVEL,
          EGL_LUMINANCE_SIZE,
          EGL_ALPHA_MASK_SIZE,
          EGL_BIND_TO_TEXTURE_RGB,
          EGL_BIND_TO_TEXTURE_RGBA,
          EGL_MIN_SWAP_INTERVAL,
          EGL_TRANSPARENT_RED_VALUE,
          EGL_TRANSPARENT_GREEN_VALUE,
          EGL_TRANSPARENT_BLUE_VALUE ->
          0;
      case EGL_CONFIG_ID -> config.id();
      case EGL_BUFFER_SIZE -> config.bufferSize();
      case EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE -> Config.COLOR_BITS;
      case EGL_ALPHA_SIZE -> config.alpha();
      case EGL_DEPTH_SIZE -> config.depth();
      case EGL_STENCIL_SIZE -> config.stencil();
      case EGL_SAMPLE_BUFFERS -> config.sampleBuffers();
      case EGL_SAMPLES -> config.samples();
      case EGL_COLOR_BUFFER_TYPE -> EGL_RGB_BUFFER;
      case EGL_CONFIG_CAVEAT, EGL_TRANSPARENT_TYPE -> EGL_NONE;
      case EGL_CONFORMANT, EGL_RENDERABLE_TYPE -> EGL_OPENGL_BIT;
      case EGL_SURFACE_TYPE ->
          EGL_PBUFFER_BIT | (visual == 0 ? 0 : EGL_WINDOW_BIT | EGL_PIXMAP_BIT);
      case EGL_NATIVE_RENDERABLE -> visual == 0 ? EGL_FALSE : EGL_TRUE;
      case EGL_NATIVE_VISUAL_ID -> visual;
      case EGL_NATIVE_VISUAL_TYPE -> visual == 0 ? EGL_NONE : X_TRUE_COLOR;
      case EGL_MAX_SWAP_INTERVAL -> 1;
      case EGL_MAX_PBUFFER_WIDTH, EGL_MAX_PBUFFER_HEIGHT -> Config.MAX_PBUFFER_SIDE;
      case EGL_MAX_PBUFFER_PIXELS -> Config.MAX_PBUFFER_SIDE * Config.MAX_PBUFFER_SIDE;
      default -> ConfigChoice.UNKNOWN;
    };
  }

  /**
   * The rules of EGL 1.5's table 3.4, except that a wish for OpenGL ES 1 is ignored. Desktop
   * programs leave it as the default or even state it, because other drivers' configs serve both.
   */
  static final class Choice extends ConfigChoice<EglConfig> {
    Choice(Attributes wanted) {
      super(wanted);
      wanted.putDefault(EGL_SURFACE_TYPE, EGL_WINDOW_BIT);
      int apis = wanted.get(EGL_RENDERABLE_TYPE, DONT_CARE);
      wanted.put(EGL_RENDERABLE_TYPE, apis == DONT_CARE ? apis : apis & ~EGL_OPENGL_ES_BIT);
    }

    @Override
    int value(EglConfig config, int name) {
      return config.get(name);
    }

    @Override
    Rule rule(int name) {
      return switch (name) {
        case EGL_BUFFER_SIZE,
            EGL_RED_SIZE,
            EGL_GREEN_SIZE,
            EGL_BLUE_SIZE,
            EGL_LUMINANCE_SIZE,
            EGL_ALPHA_SIZE,
            EGL_ALPHA_MASK_SIZE,
            EGL_DEPTH_SIZE,
            EGL_STENCIL_SIZE,
            EGL_SAMPLE_BUFFERS,
            EGL_SAMPLES ->
            Rule.AT_LEAST;
        case EGL_BIND_TO_TEXTURE_RGB,
            EGL_BIND_TO_TEXTURE_RGBA,
            EGL_COLOR_BUFFER_TYPE,
            EGL_CONFIG_CAVEAT,
            EGL_LEVEL,
            EGL_MAX_SWAP_INTERVAL,
            EGL_MIN_SWAP_INTERVAL,
            EGL_NATIVE_RENDERABLE,
            EGL_NATIVE_VISUAL_TYPE,
            EGL_TRANSPARENT_TYPE ->
            Rule.EXACT;
        case EGL_CONFORMANT, EGL_RENDERABLE_TYPE, EGL_SURFACE_TYPE -> Rule.MASK;
        default -> Rule.IGNORED;
      };
    }

    @Override
    int[] rank(EglConfig candidate) {
      Config config = candidate.config();
      return new int[] {
        -bitsIfWanted(candidate, EGL_ALPHA_SIZE),
        config.bufferSize(),
        config.samples(),
        config.depth(),
        config.stencil(),
        config.id()
      };
    }
  }
}
