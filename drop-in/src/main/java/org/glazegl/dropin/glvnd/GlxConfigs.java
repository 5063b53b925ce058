package org.glazegl.dropin.glvnd;

import static org.lwjgl.opengl.GLX14.*;
import static org.lwjgl.opengl.GLXARBFramebufferSRGB.GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What GLX tells a program before it has a context: strings, visuals and configs. */
final class GlxConfigs {
  static final int SUCCESS = 0;
  static final Handles<GlxConfig> ALL = new Handles<>();

  private static final int GLX_VENDOR_NAMES_EXT = 0x20F6;
  private static final String EXTENSIONS =
      "GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_create_context_robustness"
          + " GLX_ARB_framebuffer_sRGB GLX_ARB_get_proc_address GLX_ARB_multisample"
          + " GLX_EXT_buffer_age GLX_EXT_framebuffer_sRGB GLX_EXT_no_config_context"
          + " GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating"
          + " GLX_MESA_copy_sub_buffer GLX_MESA_query_renderer GLX_MESA_swap_control"
          + " GLX_OML_swap_method GLX_OML_sync_control GLX_SGI_swap_control GLX_SGI_video_sync ";

  private GlxConfigs() {}

  static long glXQueryServerString(long display, int screen, int name) {
    return name == GLX_VENDOR_NAMES_EXT
        ? StaticStrings.of("glaze")
        : glXGetClientString(display, name);
  }

  static long glXQueryExtensionsString(long display, int screen) {
    return StaticStrings.of(EXTENSIONS);
  }

  static long glXGetClientString(long display, int name) {
    return switch (name) {
      case GLX_VENDOR -> StaticStrings.of("Glaze");
      case GLX_VERSION -> StaticStrings.of("1.4");
      case GLX_EXTENSIONS -> StaticStrings.of(EXTENSIONS);
      default -> 0;
    };
  }

  static long glXChooseVisual(long display, int screen, long list) {
    Attributes wanted = new Attributes();
    wanted.put(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT);
    for (long at = list; at != 0 && memGetInt(at) != 0; at += Integer.BYTES) {
      int name = memGetInt(at);
      switch (name) {
        case GLX_USE_GL -> {}
        case GLX_RGBA -> wanted.put(GLX_RENDER_TYPE, GLX_RGBA_BIT);
        case GLX_DOUBLEBUFFER, GLX_STEREO -> wanted.put(name, 1);
        case GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB -> {
          // Programs disagree on whether a value follows; GLX_USE_GL and the end read as True and
          // False.
        }
        default -> {
          at += Integer.BYTES;
          wanted.put(name, memGetInt(at));
        }
      }
    }
    wanted.putDefault(GLX_DOUBLEBUFFER, 0);
    for (GlxConfig config :
        new GlxConfig.Choice(wanted).choose(of(display, screen), GLX_FBCONFIG_ID)) {
      if (config.ownsVisual()) {
        return X11.visualInfo(display, screen, config.visual());
      }
    }
    return 0;
  }

  static int glXGetConfig(long display, long visualInfo, int name, long value) {
    GlxConfig config = ofVisual(display, X11.screenOf(visualInfo), X11.visualOf(visualInfo));
    if (config == null && name == GLX_USE_GL) {
      memPutInt(value, 0);
      return SUCCESS;
    }
    return config == null ? GLX_BAD_VISUAL : answer(config, name, value);
  }

  static long glXGetFBConfigs(long display, int screen, long count) {
    return handOver(of(display, screen), count);
  }

  static long glXChooseFBConfig(long display, int screen, long list, long count) {
    List<GlxConfig> configs = of(display, screen);
    if (list != 0) {
      configs = new GlxConfig.Choice(Attributes.read(list, 0)).choose(configs, GLX_FBCONFIG_ID);
    }
    return handOver(configs, count);
  }

  static int glXGetFBConfigAttrib(long display, long handle, int name, long value) {
    GlxConfig config = ALL.get(handle);
    return config == null ? GLX_BAD_VISUAL : answer(config, name, value);
  }

  static long glXGetVisualFromFBConfig(long display, long handle) {
    GlxConfig config = ALL.get(handle);
    return config == null ? 0 : X11.visualInfo(display, config.screen(), config.visual());
  }

  /**
   * The config to draw with in a visual. Toolkits choose visuals without asking GLX, so one that
   * stands for no config still gets the default.
   */
  static @Nullable GlxConfig forDrawing(long display, int screen, int visual) {
    GlxConfig config = ofVisual(display, screen, visual);
    List<GlxConfig> configs = of(display, screen);
    return config != null || configs.isEmpty() ? config : configs.get(0);
  }

  private static @Nullable GlxConfig ofVisual(long display, int screen, int visual) {
    for (GlxConfig config : of(display, screen)) {
      if (config.visual() == visual) {
        return config;
      }
    }
    return null;
  }

  private static List<GlxConfig> of(long display, int screen) {
    XServer server = XServer.of(display);
    return server == null ? List.of() : server.configs(display, screen);
  }

  private static int answer(GlxConfig config, int name, long value) {
    int answer = config.get(name);
    if (answer == ConfigChoice.UNKNOWN) {
      return GLX_BAD_ATTRIBUTE;
    }
    memPutInt(value, answer);
    return SUCCESS;
  }

  private static long handOver(List<GlxConfig> configs, long count) {
    long array = configs.isEmpty() ? 0 : X11.allocate(configs.size() * Long.BYTES);
    int length = array == 0 ? 0 : configs.size();
    for (int i = 0; i < length; i++) {
      memPutAddress(array + (long) i * Long.BYTES, configs.get(i).handle());
    }
    if (count != 0) {
      memPutInt(count, length);
    }
    return array;
  }
}
