package org.glazegl.dropin.glvnd;

import static org.lwjgl.opengl.GLX14.*;
import static org.lwjgl.opengl.GLXARBFramebufferSRGB.GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB;

/**
 * A {@code GLXFBConfig}: a config on one screen.
 *
 * @param ownsVisual whether this is the config that its visual stands for in GLX 1.2's functions
 */
record GlxConfig(long handle, Config config, int screen, int visual, boolean ownsVisual) {
  private static final int GLX_SWAP_METHOD_OML = 0x8060;
  private static final int GLX_SWAP_EXCHANGE_OML = 0x8061;
  private static final int GLX_SWAP_COPY_OML = 0x8062;
  private static final int GLX_SWAP_UNDEFINED_OML = 0x8063;

  /** The value of a config attribute, or {@link ConfigChoice#UNKNOWN}. */
  int get(int name) {
    return switch (name) {
      case GLX_USE_GL, GLX_RGBA, GLX_X_RENDERABLE, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB -> 1;
      case GLX_LEVEL,
          GLX_STEREO,
          GLX_AUX_BUFFERS,
          GLX_TRANSPARENT_INDEX_VALUE,
          GLX_TRANSPARENT_RED_VALUE,
          GLX_TRANSPARENT_GREEN_VALUE,
          GLX_TRANSPARENT_BLUE_VALUE,
          GLX_TRANSPARENT_ALPHA_VALUE ->
          0;
      case GLX_FBCONFIG_ID -> config.id();
      case GLX_SWAP_METHOD_OML ->
          switch (config.swap()) {
            case EXCHANGE -> GLX_SWAP_EXCHANGE_OML;
            case COPY -> GLX_SWAP_COPY_OML;
            case SINGLE_BUFFERED -> GLX_SWAP_UNDEFINED_OML;
          };
      case GLX_SCREEN -> screen;
      case GLX_VISUAL_ID -> visual;
      case GLX_BUFFER_SIZE -> config.bufferSize();
      case GLX_DOUBLEBUFFER -> config.doubleBuffered() ? 1 : 0;
      case GLX_RED_SIZE, GLX_GREEN_SIZE, GLX_BLUE_SIZE -> Config.COLOR_BITS;
      case GLX_ALPHA_SIZE -> config.alpha();
      case GLX_DEPTH_SIZE -> config.depth();
      case GLX_STENCIL_SIZE -> config.stencil();
      case GLX_ACCUM_RED_SIZE, GLX_ACCUM_GREEN_SIZE, GLX_ACCUM_BLUE_SIZE, GLX_ACCUM_ALPHA_SIZE ->
          config.accum();
      case GLX_SAMPLE_BUFFERS -> config.sampleBuffers();
      case GLX_SAMPLES -> config.samples();
      case GLX_RENDER_TYPE -> GLX_RGBA_BIT;
      case GLX_DRAWABLE_TYPE -> GLX_WINDOW_BIT | GLX_PBUFFER_BIT | GLX_PIXMAP_BIT;
      case GLX_X_VISUAL_TYPE -> GLX_TRUE_COLOR;
      case GLX_CONFIG_CAVEAT, GLX_TRANSPARENT_TYPE -> GLX_NONE;
      case GLX_MAX_PBUFFER_WIDTH, GLX_MAX_PBUFFER_HEIGHT -> Config.MAX_PBUFFER_SIDE;
      case GLX_MAX_PBUFFER_PIXELS -> Config.MAX_PBUFFER_SIDE * Config.MAX_PBUFFER_SIDE;
      default -> ConfigChoice.UNKNOWN;
    };
  }

  /** The rules of GLX 1.4's table 3.4. */
  static final class Choice extends ConfigChoice<GlxConfig> {
    Choice(Attributes wanted) {
      super(wanted);
      wanted.putDefault(GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT);
      if (wanted.get(GLX_SWAP_METHOD_OML, DONT_CARE) == GLX_SWAP_UNDEFINED_OML) {
        wanted.take(GLX_SWAP_METHOD_OML, DONT_CARE);
      }
    }

    @Override
    int value(GlxConfig config, int name) {
      return config.get(name);
    }

    @Override
    Rule rule(int name) {
      return switch (name) {
        case GLX_RED_SIZE,
            GLX_GREEN_SIZE,
            GLX_BLUE_SIZE,
            GLX_ALPHA_SIZE,
            GLX_BUFFER_SIZE,
            GLX_AUX_BUFFERS,
            GLX_DEPTH_SIZE,
            GLX_STENCIL_SIZE,
            GLX_ACCUM_RED_SIZE,
            GLX_ACCUM_GREEN_SIZE,
            GLX_ACCUM_BLUE_SIZE,
            GLX_ACCUM_ALPHA_SIZE,
            GLX_SAMPLE_BUFFERS,
            GLX_SAMPLES,
            GLX_X_RENDERABLE,
            GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB ->
            Rule.AT_LEAST;
        case GLX_LEVEL,
            GLX_DOUBLEBUFFER,
            GLX_SWAP_METHOD_OML,
            GLX_STEREO,
            GLX_X_VISUAL_TYPE,
            GLX_CONFIG_CAVEAT,
            GLX_TRANSPARENT_TYPE ->
            Rule.EXACT;
        case GLX_RENDER_TYPE, GLX_DRAWABLE_TYPE -> Rule.MASK;
        default -> Rule.IGNORED;
      };
    }

    @Override
    int[] rank(GlxConfig candidate) {
      Config config = candidate.config();
      return new int[] {
        -bitsIfWanted(candidate, GLX_ALPHA_SIZE),
        config.bufferSize(),
        config.doubleBuffered() ? 1 : 0,
        config.samples(),
        wanted.get(GLX_DEPTH_SIZE, 0) > 0 ? -config.depth() : config.depth(),
        config.stencil(),
        config.id()
      };
    }
  }
}
