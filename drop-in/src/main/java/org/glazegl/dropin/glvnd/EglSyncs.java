package org.glazegl.dropin.glvnd;

import static org.glazegl.dropin.glvnd.EglDisplays.*;
import static org.lwjgl.egl.EGL15.*;
import static org.lwjgl.system.MemoryUtil.memPutLong;

/**
 * EGL's fences. Making one waits for the commands before it, so each is signalled from the start.
 */
final class EglSyncs {
  private EglSyncs() {}

  static long eglCreateSync(long displayHandle, int type, long list) {
    EglDisplay display = initialized(displayHandle);
    if (display == null) {
      return 0;
    }
    if (type != EGL_SYNC_FENCE) {
      return refuse(EGL_BAD_PARAMETER);
    }
    if (!Attributes.readWide(list, EGL_NONE).isEmpty()) {
      return refuse(EGL_BAD_ATTRIBUTE);
    }
    Binding thread = Binding.ofThread();
    if (thread.context() == null) {
      return refuse(EGL_BAD_MATCH);
    }
    thread.waitForGl();
    long handle = Handles.unique();
    display.syncs.put(handle, true);
    return handle;
  }

  static boolean eglDestroySync(long displayHandle, long handle) {
    EglDisplay display = initialized(displayHandle);
    return display != null && (display.syncs.remove(handle) != null || fail(EGL_BAD_PARAMETER));
  }

  static int eglClientWaitSync(long display, long handle, int flags, long timeout) {
    return exists(display, handle) ? EGL_CONDITION_SATISFIED : EGL_FALSE;
  }

  static boolean eglWaitSync(long display, long handle, int flags) {
    return exists(display, handle)
        && (flags == 0 || fail(EGL_BAD_PARAMETER))
        && (Binding.ofThread().context() != null || fail(EGL_BAD_MATCH));
  }

  static boolean eglGetSyncAttrib(long display, long handle, int name, long value) {
    if (!exists(display, handle) || (value == 0 && !fail(EGL_BAD_PARAMETER))) {
      return false;
    }
    switch (name) {
      case EGL_SYNC_TYPE -> memPutLong(value, EGL_SYNC_FENCE);
      case EGL_SYNC_STATUS -> memPutLong(value, EGL_SIGNALED);
      case EGL_SYNC_CONDITION -> memPutLong(value, EGL_SYNC_PRIOR_COMMANDS_COMPLETE);
      default -> {
        return fail(EGL_BAD_ATTRIBUTE);
      }
    }
    return true;
  }

  private static boolean exists(long displayHandle, long handle) {
    EglDisplay display = initialized(displayHandle);
    return display != null && lookUp(display.syncs, handle, EGL_BAD_PARAMETER) != null;
  }
}
