package org.glazegl.dropin.glvnd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * An X server, however many displays the program opens on it. Glaze has a connection of its own to
 * each: Vulkan presents from other threads, and the program's display may not be safe for that.
 */
final class XServer {
  private static final Map<Long, XServer> BY_CONNECTION = new ConcurrentHashMap<>();

  final long connection;

  /** GLX's drawables, by XID. A {@code GLXWindow} and its X window are the same drawable. */
  final Map<Integer, NativeDrawable> drawables = new ConcurrentHashMap<>();

  private final Map<Integer, List<GlxConfig>> configsByScreen = new ConcurrentHashMap<>();

  private XServer(long connection) {
    this.connection = connection;
  }

  static @Nullable XServer of(long display) {
    long connection = X11.connect(display);
    if (connection == 0) {
      LoggerFactory.getLogger(XServer.class)
          .error("The X server refused Glaze a connection of its own");
      return null;
    }
    if (!BY_CONNECTION.containsKey(connection)) {
      BY_CONNECTION.putIfAbsent(connection, new XServer(connection));
    }
    return BY_CONNECTION.get(connection);
  }

  List<GlxConfig> configs(long display, int screen) {
    List<GlxConfig> configs = configsByScreen.get(screen);
    if (configs != null) {
      return configs;
    }
    configs = pairWithVisuals(display, screen);
    List<GlxConfig> earlier = configsByScreen.putIfAbsent(screen, configs);
    return earlier == null ? configs : earlier;
  }

  /** A visual for opaque or translucent windows; 0 if the screen has none. */
  static int anyVisual(long display, int screen, boolean translucent) {
    int[] visuals = visuals(display, screen, translucent);
    return visuals.length == 0 ? 0 : visuals[0];
  }

  static boolean hasVisual(long display, int screen, int visual) {
    long info = X11.visualInfo(display, screen, visual);
    X11.free(info);
    return info != 0;
  }

  /** Gives up the drawables of windows that are gone; GLX has no call that says so. */
  void forgetDestroyedWindows() {
    for (int window; (window = X11.nextDestroyedWindow(connection)) != 0; ) {
      NativeDrawable drawable = drawables.remove(window);
      if (drawable != null) {
        drawable.destroy();
      }
    }
  }

  private static List<GlxConfig> pairWithVisuals(long display, int screen) {
    int[][] visuals = {visuals(display, screen, false), visuals(display, screen, true)};
    int[] used = new int[visuals.length];
    List<GlxConfig> configs = new ArrayList<>();
    for (Config config : Config.ALL) {
      int kind = config.translucent() ? 1 : 0;
      if (visuals[kind].length > 0) {
        boolean spare = used[kind] < visuals[kind].length;
        int visual = visuals[kind][spare ? used[kind]++ : 0];
        GlxConfig paired = new GlxConfig(Handles.unique(), config, screen, visual, spare);
        GlxConfigs.ALL.put(paired.handle(), paired);
        configs.add(paired);
      }
    }
    return configs;
  }

  /** The screen's default visual comes first, and so stands for the most useful config. */
  private static int[] visuals(long display, int screen, boolean translucent) {
    if (screen < 0 || screen >= X11.screenCount(display)) {
      return new int[0];
    }
    int[] visuals = X11.visuals(display, screen, translucent ? 32 : 24);
    int preferred = X11.defaultVisual(display, screen);
    for (int i = 1; i < visuals.length; i++) {
      if (visuals[i] == preferred) {
        visuals[i] = visuals[0];
        visuals[0] = preferred;
      }
    }
    return visuals;
  }
}
