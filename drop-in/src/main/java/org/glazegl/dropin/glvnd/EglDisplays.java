package org.glazegl.dropin.glvnd;

import static org.lwjgl.egl.EGL15.*;
import static org.lwjgl.egl.KHRPlatformX11.*;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.jspecify.annotations.Nullable;

/** EGL's displays, and the error that each call leaves on its thread. */
final class EglDisplays {
  private static final int EGL_PLATFORM_SURFACELESS_MESA = 0x31DD;
  private static final String EXTENSIONS =
      "EGL_EXT_buffer_age EGL_KHR_create_context"
          + " EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace EGL_KHR_no_config_context EGL_KHR_surfaceless_context"
          + " EGL_MESA_configless_context";
  private static final String CLIENT_EXTENSIONS =
      "EGL_EXT_client_extensions EGL_EXT_platform_base EGL_KHR_client_get_all_proc_addresses";

  private static final Handles<EglDisplay> ALL = new Handles<>();

  private EglDisplays() {}

  static int eglGetError() {
    Binding thread = Binding.ofThread();
    int error = thread.eglError;
    succeed();
    return error;
  }

  static synchronized long eglGetPlatformDisplay(int platform, long nativeDisplay, long list) {
    succeed();
    if (platform == EGL_NONE) {
      platform =
          System.getenv("DISPLAY") == null ? EGL_PLATFORM_SURFACELESS_MESA : EGL_PLATFORM_X11_KHR;
    }
    boolean x11 = platform == EGL_PLATFORM_X11_KHR;
    if (!x11 && (platform != EGL_PLATFORM_SURFACELESS_MESA || nativeDisplay != 0)) {
      return refuse(EGL_BAD_PARAMETER);
    }
    Attributes attributes = Attributes.readWide(list, EGL_NONE);
    int screen = x11 ? attributes.take(EGL_PLATFORM_X11_SCREEN_KHR, -1) : -1;
    if (!attributes.isEmpty()) {
      return refuse(EGL_BAD_ATTRIBUTE);
    }
    for (EglDisplay known : ALL.all()) {
      if (known.platform == platform
          && known.nativeDisplay == nativeDisplay
          && known.requestedScreen == screen) {
        return known.handle;
      }
    }
    EglDisplay display = new EglDisplay(platform, nativeDisplay, screen);
    ALL.put(display.handle, display);
    return display.handle;
  }

  static boolean eglInitialize(long handle, long major, long minor) {
    EglDisplay display = known(handle);
    if (display == null) {
      return false;
    }
    if (display.platform != EGL_PLATFORM_X11_KHR) {
      display.initialize(0, 0);
    } else if (!display.initializeOnX11()) {
      return fail(EGL_NOT_INITIALIZED);
    }
    if (major != 0) {
      memPutInt(major, 1);
    }
    if (minor != 0) {
      memPutInt(minor, 5);
    }
    return true;
  }

  static boolean eglTerminate(long handle) {
    EglDisplay display = known(handle);
    if (display != null) {
      display.terminate();
    }
    return display != null;
  }

  static long eglQueryString(long handle, int name) {
    succeed();
    if (handle == 0 && name == EGL_EXTENSIONS) {
      return StaticStrings.of(CLIENT_EXTENSIONS);
    }
    if (initialized(handle) == null) {
      return 0;
    }
    return switch (name) {
      case EGL_VENDOR -> StaticStrings.of("Glaze");
      case EGL_VERSION -> StaticStrings.of("1.5 Glaze");
      case EGL_CLIENT_APIS -> StaticStrings.of("OpenGL");
      case EGL_EXTENSIONS -> StaticStrings.of(EXTENSIONS);
      default -> refuse(EGL_BAD_PARAMETER);
    };
  }

  /** Begins a call: clears the thread's error, or sets it and gives null. */
  static @Nullable EglDisplay initialized(long handle) {
    EglDisplay display = known(handle);
    if (display != null && !display.initialized) {
      fail(EGL_NOT_INITIALIZED);
      return null;
    }
    return display;
  }

  /** Looks up one of a display's objects, setting {@code error} if there is none. */
  static <T> @Nullable T lookUp(Handles<T> objects, long handle, int error) {
    T object = objects.get(handle);
    if (object == null) {
      fail(error);
    }
    return object;
  }

  /** Stores the answer to a query, or sets the error for a name that has none. */
  static boolean answer(int answer, long value) {
    if (answer == ConfigChoice.UNKNOWN || value == 0) {
      return fail(value == 0 ? EGL_BAD_PARAMETER : EGL_BAD_ATTRIBUTE);
    }
    memPutInt(value, answer);
    return true;
  }

  static boolean succeed() {
    Binding.ofThread().eglError = EGL_SUCCESS;
    return true;
  }

  static boolean fail(int error) {
    Binding.ofThread().eglError = error;
    return false;
  }

  /** Like {@link #fail}, for a call that returns a handle. */
  static long refuse(int error) {
    fail(error);
    return 0;
  }

  private static @Nullable EglDisplay known(long handle) {
    succeed();
    return lookUp(ALL, handle, EGL_BAD_DISPLAY);
  }
}
