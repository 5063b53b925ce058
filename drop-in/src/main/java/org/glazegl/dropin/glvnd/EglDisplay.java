package org.glazegl.dropin.glvnd;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code EGLDisplay}: an X screen or the surfaceless platform, and the objects made on it. */
final class EglDisplay {
  final long handle = Handles.unique();
  final int platform;
  final long nativeDisplay;
  final int requestedScreen;

  final Handles<EglConfig> configsByHandle = new Handles<>();
  final Handles<NativeContext> contexts = new Handles<>();
  final Handles<NativeDrawable> surfaces = new Handles<>();
  final Handles<Boolean> syncs = new Handles<>();
  final List<EglConfig> configs = new ArrayList<>();

  /** The Xlib display, or 0 on the surfaceless platform. */
  long xDisplay;

  @Nullable XServer server;
  volatile boolean initialized;

  EglDisplay(int platform, long nativeDisplay, int requestedScreen) {
    this.platform = platform;
    this.nativeDisplay = nativeDisplay;
    this.requestedScreen = requestedScreen;
  }

  /** Connects to the X server; false if there is none, or no such screen. */
  boolean initializeOnX11() {
    if (xDisplay == 0) {
      xDisplay = nativeDisplay != 0 ? nativeDisplay : X11.openDisplay(0);
    }
    server = xDisplay == 0 ? null : XServer.of(xDisplay);
    if (server == null || requestedScreen >= X11.screenCount(xDisplay)) {
      return false;
    }
    int screen = requestedScreen < 0 ? X11.defaultScreen(xDisplay) : requestedScreen;
    initialize(
        XServer.anyVisual(xDisplay, screen, false), XServer.anyVisual(xDisplay, screen, true));
    return true;
  }

  /** A visual of 0 means that there are no windows of its kind. */
  synchronized void initialize(int opaqueVisual, int translucentVisual) {
    if (configs.isEmpty()) {
      for (Config config : Config.ALL) {
        // EGL draws to back buffers, and knows no accumulation buffer.
        if (config.swap() == Config.Swap.EXCHANGE
            && config.accum() == 0
            && (!config.translucent() || translucentVisual != 0)) {
          EglConfig offered =
              new EglConfig(
                  Handles.unique(),
                  config,
                  config.translucent() ? translucentVisual : opaqueVisual);
          configs.add(offered);
          configsByHandle.put(offered.handle(), offered);
        }
      }
    }
    initialized = true;
  }

  /** What is current on some thread lasts until it is released. */
  synchronized void terminate() {
    initialized = false;
    for (NativeContext context : contexts.all()) {
      context.destroy();
    }
    for (NativeDrawable surface : surfaces.all()) {
      surface.destroy();
    }
    contexts.all().clear();
    surfaces.all().clear();
    syncs.all().clear();
  }
}
