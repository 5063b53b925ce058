package org.glazegl.dropin.glvnd;

import static org.glazegl.dropin.glvnd.GlxError.Request.*;
import static org.lwjgl.opengl.GLX14.*;
import static org.lwjgl.opengl.GLXEXTBufferAge.GLX_BACK_BUFFER_AGE_EXT;
import static org.lwjgl.opengl.GLXEXTSwapControl.*;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutLong;

import org.glazegl.dropin.glvnd.GlxError.Request;
import org.glazegl.dropin.glvnd.NativeDrawable.Kind;
import org.jspecify.annotations.Nullable;

/** GLX's windows, pbuffers and pixmaps, and swapping. Their XIDs are unknown to the server. */
final class GlxDrawables {
  private static final int MAX_SWAP_INTERVAL = 1;

  private GlxDrawables() {}

  static long glXCreateWindow(long display, long handle, long window, long attributes) {
    GlxConfig config = GlxConfigs.ALL.get(handle);
    XServer server = XServer.of(display);
    if (config == null || server == null) {
      return GlxError.BAD_FBCONFIG.raise(display, CREATE_WINDOW, 0);
    }
    NativeDrawable drawable = find(display, (int) window, config.config());
    if (drawable == null || drawable.kind != Kind.WINDOW) {
      return GlxError.BAD_X_WINDOW.raise(display, CREATE_WINDOW, window);
    }
    return register(server, drawable);
  }

  /** The buffers stay with the X window, which may still be drawn in by its own name. */
  static void glXDestroyWindow(long display, long id) {
    boolean exists = find(display, (int) id, null) != null;
    if (unregister(display, id, Kind.WINDOW, GlxError.BAD_WINDOW, DESTROY_WINDOW) && !exists) {
      // It went with its X window.
      GlxError.BAD_WINDOW.raise(display, DESTROY_WINDOW, id);
    }
  }

  static long glXCreatePbuffer(long display, long handle, long list) {
    GlxConfig config = GlxConfigs.ALL.get(handle);
    XServer server = XServer.of(display);
    if (config == null || server == null) {
      return GlxError.BAD_FBCONFIG.raise(display, CREATE_PBUFFER, 0);
    }
    Attributes attributes = Attributes.read(list, 0);
    int width = attributes.get(GLX_PBUFFER_WIDTH, 0);
    int height = attributes.get(GLX_PBUFFER_HEIGHT, 0);
    if (width < 0 || height < 0) {
      return GlxError.BAD_VALUE.raise(display, CREATE_PBUFFER, 0);
    }
    NativeDrawable pbuffer =
        NativeDrawable.pbuffer(
            config.config(), width, height, attributes.get(GLX_LARGEST_PBUFFER, 0) != 0);
    return pbuffer == null
        ? GlxError.BAD_ALLOC.raise(display, CREATE_PBUFFER, 0)
        : register(server, pbuffer);
  }

  static void glXDestroyPbuffer(long display, long id) {
    unregister(display, id, Kind.PBUFFER, GlxError.BAD_PBUFFER, DESTROY_PBUFFER);
  }

  static long glXCreatePixmap(long display, long handle, long pixmap, long attributes) {
    return createPixmap(display, GlxConfigs.ALL.get(handle), pixmap);
  }

  static long glXCreateGLXPixmap(long display, long visualInfo, long pixmap) {
    return createPixmap(
        display,
        GlxConfigs.forDrawing(display, X11.screenOf(visualInfo), X11.visualOf(visualInfo)),
        pixmap);
  }

  static void glXDestroyPixmap(long display, long id) {
    unregister(display, id, Kind.PIXMAP, GlxError.BAD_PIXMAP, DESTROY_PIXMAP);
  }

  static void glXDestroyGLXPixmap(long display, long id) {
    glXDestroyPixmap(display, id);
  }

  static void glXQueryDrawable(long display, long id, int name, long value) {
    NativeDrawable drawable = require(display, id, GET_DRAWABLE_ATTRIBUTES);
    if (drawable == null) {
      return;
    }
    if (name == GLX_WIDTH || name == GLX_HEIGHT) {
      X11.sync(display);
    }
    switch (name) {
      case GLX_WIDTH -> memPutInt(value, drawable.width());
      case GLX_HEIGHT -> memPutInt(value, drawable.height());
      case GLX_FBCONFIG_ID -> memPutInt(value, drawable.config().id());
      case GLX_PRESERVED_CONTENTS -> memPutInt(value, 1);
      case GLX_LARGEST_PBUFFER -> memPutInt(value, drawable.largest ? 1 : 0);
      case GLX_EVENT_MASK -> memPutInt(value, drawable.eventMask);
      case GLX_SWAP_INTERVAL_EXT -> memPutInt(value, drawable.swapInterval());
      case GLX_MAX_SWAP_INTERVAL_EXT -> memPutInt(value, MAX_SWAP_INTERVAL);
      case GLX_BACK_BUFFER_AGE_EXT -> memPutInt(value, drawable.backBufferAge());
      default -> {}
    }
  }

  /** The only event is for a pbuffer that loses its contents, which ours never do. */
  static void glXSelectEvent(long display, long id, long mask) {
    NativeDrawable drawable = require(display, id, CHANGE_DRAWABLE_ATTRIBUTES);
    if (drawable != null) {
      drawable.eventMask = (int) mask;
    }
  }

  static void glXGetSelectedEvent(long display, long id, long mask) {
    NativeDrawable drawable = require(display, id, GET_DRAWABLE_ATTRIBUTES);
    if (drawable != null) {
      memPutLong(mask, Integer.toUnsignedLong(drawable.eventMask));
    }
  }

  static void glXSwapBuffers(long display, long id) {
    NativeDrawable drawable = require(display, id, SWAP_BUFFERS);
    if (drawable != null) {
      // Programs count on a swap to send their own X requests too.
      X11.flush(display);
      drawable.swap();
    }
  }

  static void glXCopySubBufferMESA(long display, long id, int x, int y, int width, int height) {
    NativeDrawable drawable = require(display, id, VENDOR_PRIVATE);
    if (drawable != null && width > 0 && height > 0) {
      drawable.show(x, y, width, height);
    }
  }

  static void glXSwapIntervalEXT(long display, long id, int interval) {
    NativeDrawable drawable = find(display, (int) id, null);
    if (drawable == null) {
      GlxError.BAD_X_WINDOW.raise(display, VENDOR_PRIVATE, id);
    } else if (interval < 0) {
      GlxError.BAD_VALUE.raise(display, VENDOR_PRIVATE, interval);
    } else {
      drawable.setSwapInterval(Math.min(interval, MAX_SWAP_INTERVAL));
    }
  }

  static int glXSwapIntervalSGI(int interval) {
    return interval == 0 ? GLX_BAD_VALUE : glXSwapIntervalMESA(interval);
  }

  static int glXSwapIntervalMESA(int interval) {
    NativeDrawable drawable = Binding.ofThread().draw();
    if (interval < 0 || drawable == null) {
      return interval < 0 ? GLX_BAD_VALUE : GLX_BAD_CONTEXT;
    }
    drawable.setSwapInterval(Math.min(interval, MAX_SWAP_INTERVAL));
    return GlxConfigs.SUCCESS;
  }

  static int glXGetSwapIntervalMESA() {
    NativeDrawable drawable = Binding.ofThread().draw();
    return drawable == null ? 0 : drawable.swapInterval();
  }

  /**
   * The drawable with an XID, which may be a plain X window that GLX has not seen before.
   *
   * @param config what the caller means to draw with, if anything
   */
  static @Nullable NativeDrawable find(long display, int id, @Nullable Config config) {
    XServer server = XServer.of(display);
    if (server == null) {
      return null;
    }
    NativeDrawable drawable = server.drawables.get(id);
    if (drawable != null && drawable.kind != Kind.WINDOW) {
      return drawable;
    }
    // The program's latest requests may have made, resized or destroyed the window.
    X11.sync(display);
    int window = drawable == null ? id : drawable.xid;
    int visual = X11.watchWindow(server.connection, window);
    server.forgetDestroyedWindows();
    if (visual == 0) {
      return null;
    }
    drawable = server.drawables.get(window);
    if (drawable == null) {
      GlxConfig ofVisual = GlxConfigs.forDrawing(display, X11.defaultScreen(display), visual);
      NativeDrawable created =
          NativeDrawable.window(
              server, window, ofVisual == null ? Config.DEFAULT : ofVisual.config());
      NativeDrawable earlier = server.drawables.putIfAbsent(window, created);
      drawable = earlier == null ? created : earlier;
    }
    if (config != null) {
      drawable.prefer(config);
    }
    return drawable;
  }

  /** Like {@link #find}, but quick for the current drawable, and it raises the error. */
  static @Nullable NativeDrawable require(long display, long id, Request request) {
    NativeDrawable current = Binding.ofThread().drawableNamed(id);
    NativeDrawable drawable = current != null ? current : find(display, (int) id, null);
    if (drawable == null) {
      GlxError.BAD_DRAWABLE.raise(display, request, id);
    }
    return drawable;
  }

  private static long createPixmap(long display, @Nullable GlxConfig config, long pixmap) {
    XServer server = XServer.of(display);
    if (config == null || server == null) {
      return GlxError.BAD_FBCONFIG.raise(display, CREATE_PIXMAP, 0);
    }
    X11.sync(display);
    NativeDrawable drawable = NativeDrawable.pixmap(server, (int) pixmap, config.config());
    return drawable == null
        ? GlxError.BAD_X_PIXMAP.raise(display, CREATE_PIXMAP, pixmap)
        : register(server, drawable);
  }

  private static long register(XServer server, NativeDrawable drawable) {
    int id = X11.newId(server.connection);
    server.drawables.put(id, drawable);
    return id;
  }

  private static boolean unregister(
      long display, long id, Kind kind, GlxError error, Request request) {
    XServer server = XServer.of(display);
    NativeDrawable drawable = server == null ? null : server.drawables.get((int) id);
    if (server == null || drawable == null || drawable.kind != kind) {
      error.raise(display, request, id);
      return false;
    } else if (kind != Kind.WINDOW) {
      server.drawables.remove((int) id);
      drawable.destroy();
    } else if (drawable.xid != id) {
      server.drawables.remove((int) id);
    }
    return true;
  }
}
