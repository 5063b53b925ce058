package org.glazegl.dropin.glvnd;

import static org.glazegl.dropin.glvnd.EglDisplays.*;
import static org.lwjgl.egl.EGL15.*;
import static org.lwjgl.egl.EXTBufferAge.EGL_BUFFER_AGE_EXT;
import static org.lwjgl.system.MemoryUtil.memGetLong;

import org.glazegl.dropin.glvnd.NativeDrawable.Kind;
import org.jspecify.annotations.Nullable;

/** EGL's window, pbuffer and pixmap surfaces, and swapping. */
final class EglSurfaces {
  private EglSurfaces() {}

  static long eglCreateWindowSurface(long display, long config, long window, long list) {
    return create(display, config, Kind.WINDOW, window, Attributes.read(list, EGL_NONE));
  }

  static long eglCreatePlatformWindowSurface(long display, long config, long window, long list) {
    return create(display, config, Kind.WINDOW, xidAt(window), Attributes.readWide(list, EGL_NONE));
  }

  static long eglCreatePixmapSurface(long display, long config, long pixmap, long list) {
    return create(display, config, Kind.PIXMAP, pixmap, Attributes.read(list, EGL_NONE));
  }

  static long eglCreatePlatformPixmapSurface(long display, long config, long pixmap, long list) {
    return create(display, config, Kind.PIXMAP, xidAt(pixmap), Attributes.readWide(list, EGL_NONE));
  }

  static long eglCreatePlatformWindowSurfaceEXT(long display, long config, long window, long list) {
    return eglCreateWindowSurface(display, config, xidAt(window), list);
  }

  static long eglCreatePlatformPixmapSurfaceEXT(long display, long config, long pixmap, long list) {
    return eglCreatePixmapSurface(display, config, xidAt(pixmap), list);
  }

  static long eglCreatePbufferSurface(long display, long config, long list) {
    return create(display, config, Kind.PBUFFER, 0, Attributes.read(list, EGL_NONE));
  }

  /** The only client buffers are OpenVG's. */
  static long eglCreatePbufferFromClientBuffer(
      long display, int type, long buffer, long config, long list) {
    return initialized(display) == null ? 0 : refuse(EGL_BAD_PARAMETER);
  }

  /** No GL extension here could use an image, so no target is accepted. */
  static long eglCreateImage(long display, long context, int target, long buffer, long list) {
    return initialized(display) == null ? 0 : refuse(EGL_BAD_PARAMETER);
  }

  static boolean eglDestroyImage(long display, long image) {
    return initialized(display) != null && fail(EGL_BAD_PARAMETER);
  }

  static boolean eglDestroySurface(long displayHandle, long handle) {
    EglDisplay display = initialized(displayHandle);
    if (display == null) {
      return false;
    }
    NativeDrawable surface = display.surfaces.remove(handle);
    if (surface == null) {
      return fail(EGL_BAD_SURFACE);
    }
    surface.destroy();
    return true;
  }

  static boolean eglQuerySurface(long display, long handle, int name, long value) {
    NativeDrawable surface = find(display, handle);
    if (surface == null) {
      return false;
    }
    return switch (name) {
      // These leave the value alone for anything but a pbuffer.
      case EGL_LARGEST_PBUFFER ->
          surface.kind != Kind.PBUFFER || answer(surface.largest ? 1 : 0, value);
      case EGL_TEXTURE_FORMAT, EGL_TEXTURE_TARGET ->
          surface.kind != Kind.PBUFFER || answer(EGL_NO_TEXTURE, value);
      case EGL_MIPMAP_TEXTURE, EGL_MIPMAP_LEVEL -> surface.kind != Kind.PBUFFER || answer(0, value);
      default -> answer(attribute(surface, name), value);
    };
  }

  static boolean eglSurfaceAttrib(long display, long handle, int name, int value) {
    if (find(display, handle) == null) {
      return false;
    }
    return switch (name) {
      case EGL_MIPMAP_LEVEL -> fail(EGL_BAD_PARAMETER);
      case EGL_SWAP_BEHAVIOR ->
          value == EGL_BUFFER_DESTROYED
              || fail(value == EGL_BUFFER_PRESERVED ? EGL_BAD_MATCH : EGL_BAD_PARAMETER);
      case EGL_MULTISAMPLE_RESOLVE ->
          value == EGL_MULTISAMPLE_RESOLVE_DEFAULT
              || fail(value == EGL_MULTISAMPLE_RESOLVE_BOX ? EGL_BAD_MATCH : EGL_BAD_PARAMETER);
      default -> fail(EGL_BAD_ATTRIBUTE);
    };
  }

  /** Binding a surface as a texture is for OpenGL ES, and no config offers it. */
  static boolean eglBindTexImage(long display, long handle, int buffer) {
    return find(display, handle) != null && fail(EGL_BAD_SURFACE);
  }

  static boolean eglReleaseTexImage(long display, long handle, int buffer) {
    return eglBindTexImage(display, handle, buffer);
  }

  static boolean eglCopyBuffers(long displayHandle, long handle, long pixmap) {
    EglDisplay display = initialized(displayHandle);
    NativeDrawable surface =
        display == null ? null : lookUp(display.surfaces, handle, EGL_BAD_SURFACE);
    if (display == null || surface == null) {
      return false;
    }
    if (display.server == null) {
      return fail(EGL_BAD_NATIVE_PIXMAP);
    }
    if (surface != Binding.ofThread().draw()) {
      return fail(EGL_BAD_SURFACE);
    }
    X11.sync(display.xDisplay);
    XDrawable target = new XDrawable(display.server, (int) pixmap);
    if (!target.holdsBgra()) {
      return fail(target.depth() == 0 ? EGL_BAD_NATIVE_PIXMAP : EGL_BAD_MATCH);
    }
    Binding.ofThread().copyTo(target);
    return true;
  }

  static boolean eglSwapBuffers(long display, long handle) {
    NativeDrawable surface = Binding.ofThread().drawableNamed(handle);
    if (surface == null || surface.isDestroyed()) {
      return initialized(display) != null && fail(EGL_BAD_SURFACE);
    }
    if (surface.kind == Kind.WINDOW) {
      Binding.ofThread().flushDisplay();
      surface.swap();
    }
    return succeed();
  }

  static boolean eglSwapInterval(long display, int interval) {
    if (initialized(display) == null) {
      return false;
    }
    Binding thread = Binding.ofThread();
    NativeDrawable surface = thread.draw();
    if (surface == null) {
      return fail(thread.context() == null ? EGL_BAD_CONTEXT : EGL_BAD_SURFACE);
    }
    surface.setSwapInterval(interval > 0 ? 1 : 0);
    return true;
  }

  static int renderBuffer(@Nullable NativeDrawable surface) {
    if (surface == null) {
      return EGL_NONE;
    }
    return surface.config().doubleBuffered() ? EGL_BACK_BUFFER : EGL_SINGLE_BUFFER;
  }

  private static long xidAt(long pointer) {
    return pointer == 0 ? 0 : memGetLong(pointer);
  }

  private static int badNative(Kind kind) {
    return kind == Kind.WINDOW ? EGL_BAD_NATIVE_WINDOW : EGL_BAD_NATIVE_PIXMAP;
  }

  private static int attribute(NativeDrawable surface, int name) {
    return switch (name) {
      case EGL_WIDTH -> surface.width();
      case EGL_HEIGHT -> surface.height();
      case EGL_CONFIG_ID -> surface.config().id();
      case EGL_RENDER_BUFFER -> renderBuffer(surface);
      case EGL_BUFFER_AGE_EXT -> surface.backBufferAge();
      case EGL_SWAP_BEHAVIOR -> EGL_BUFFER_DESTROYED;
      case EGL_MULTISAMPLE_RESOLVE -> EGL_MULTISAMPLE_RESOLVE_DEFAULT;
      case EGL_GL_COLORSPACE -> surface.srgb ? EGL_GL_COLORSPACE_SRGB : EGL_GL_COLORSPACE_LINEAR;
      case EGL_VG_COLORSPACE -> EGL_VG_COLORSPACE_sRGB;
      case EGL_VG_ALPHA_FORMAT -> EGL_VG_ALPHA_FORMAT_NONPRE;
      case EGL_HORIZONTAL_RESOLUTION, EGL_VERTICAL_RESOLUTION, EGL_PIXEL_ASPECT_RATIO ->
          EGL_UNKNOWN;
      default -> ConfigChoice.UNKNOWN;
    };
  }

  private static @Nullable NativeDrawable find(long displayHandle, long handle) {
    EglDisplay display = initialized(displayHandle);
    return display == null ? null : lookUp(display.surfaces, handle, EGL_BAD_SURFACE);
  }

  private static long create(
      long displayHandle, long configHandle, Kind kind, long xid, Attributes given) {
    EglDisplay display = initialized(displayHandle);
    if (display != null && display.server == null && kind != Kind.PBUFFER) {
      return refuse(badNative(kind));
    }
    EglConfig config =
        display == null ? null : lookUp(display.configsByHandle, configHandle, EGL_BAD_CONFIG);
    if (display == null || config == null) {
      return 0;
    }
    int colorspace = given.take(EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR);
    if (colorspace != EGL_GL_COLORSPACE_LINEAR && colorspace != EGL_GL_COLORSPACE_SRGB) {
      return refuse(EGL_BAD_ATTRIBUTE);
    }
    given.take(EGL_VG_COLORSPACE, 0);
    given.take(EGL_VG_ALPHA_FORMAT, 0);
    NativeDrawable surface =
        kind == Kind.PBUFFER
            ? pbuffer(config.config(), given)
            : onServer(display, config.config(), kind, (int) xid, given);
    if (surface == null) {
      return 0;
    }
    surface.srgb = colorspace == EGL_GL_COLORSPACE_SRGB;
    long handle = Handles.unique();
    display.surfaces.put(handle, surface);
    return handle;
  }

  private static @Nullable NativeDrawable pbuffer(Config config, Attributes given) {
    int width = given.take(EGL_WIDTH, 0);
    int height = given.take(EGL_HEIGHT, 0);
    boolean largest = given.take(EGL_LARGEST_PBUFFER, 0) != 0;
    int textureFormat = given.take(EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE);
    int textureTarget = given.take(EGL_TEXTURE_TARGET, EGL_NO_TEXTURE);
    given.take(EGL_MIPMAP_TEXTURE, 0);
    if (!given.isEmpty() || textureFormat != EGL_NO_TEXTURE || textureTarget != EGL_NO_TEXTURE) {
      return none(EGL_BAD_ATTRIBUTE);
    }
    if (width < 0 || height < 0) {
      return none(EGL_BAD_PARAMETER);
    }
    NativeDrawable pbuffer = NativeDrawable.pbuffer(config, width, height, largest);
    return pbuffer == null ? none(EGL_BAD_ALLOC) : pbuffer;
  }

  private static @Nullable NativeDrawable onServer(
      EglDisplay display, Config config, Kind kind, int xid, Attributes given) {
    boolean single =
        kind == Kind.PIXMAP || given.take(EGL_RENDER_BUFFER, EGL_BACK_BUFFER) == EGL_SINGLE_BUFFER;
    XServer server = display.server;
    if (!given.isEmpty() || server == null) {
      return none(EGL_BAD_ATTRIBUTE);
    }
    for (NativeDrawable other : display.surfaces.all()) {
      if (other.xid == xid && xid != 0) {
        return none(EGL_BAD_ALLOC);
      }
    }
    X11.sync(display.xDisplay);
    Config buffers = single ? config.singleBuffered() : config;
    NativeDrawable surface = null;
    if (kind == Kind.PIXMAP) {
      surface = NativeDrawable.pixmap(server, xid, buffers);
    } else if (X11.watchWindow(server.connection, xid) != 0) {
      surface = NativeDrawable.window(server, xid, buffers);
    }
    return surface == null ? none(badNative(kind)) : surface;
  }

  private static @Nullable NativeDrawable none(int error) {
    fail(error);
    return null;
  }
}
