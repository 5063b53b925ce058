package org.glazegl.dropin.glvnd;

import static org.glazegl.dropin.glvnd.EglDisplays.*;
import static org.lwjgl.egl.EGL15.*;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.List;

/** Listing, choosing and querying EGL's configs. */
final class EglConfigs {
  private EglConfigs() {}

  static boolean eglGetConfigs(long displayHandle, long array, int capacity, long count) {
    EglDisplay display = initialized(displayHandle);
    return display != null && handOver(display.configs, array, capacity, count);
  }

  static boolean eglChooseConfig(
      long displayHandle, long list, long array, int capacity, long count) {
    EglDisplay display = initialized(displayHandle);
    if (display == null) {
      return false;
    }
    Attributes wanted = Attributes.read(list, EGL_NONE);
    for (int name : wanted.names()) {
      if (name != EGL_MATCH_NATIVE_PIXMAP
          && display.configs.get(0).get(name) == ConfigChoice.UNKNOWN) {
        return fail(EGL_BAD_ATTRIBUTE);
      }
    }
    return handOver(
        new EglConfig.Choice(wanted).choose(display.configs, EGL_CONFIG_ID),
        array,
        capacity,
        count);
  }

  static boolean eglGetConfigAttrib(long displayHandle, long handle, int name, long value) {
    EglDisplay display = initialized(displayHandle);
    EglConfig config =
        display == null ? null : lookUp(display.configsByHandle, handle, EGL_BAD_CONFIG);
    return config != null && answer(config.get(name), value);
  }

  private static boolean handOver(List<EglConfig> configs, long array, int capacity, long count) {
    if (count == 0) {
      return fail(EGL_BAD_PARAMETER);
    }
    int length = array == 0 ? configs.size() : Math.min(configs.size(), Math.max(capacity, 0));
    for (int i = 0; array != 0 && i < length; i++) {
      memPutAddress(array + (long) i * Long.BYTES, configs.get(i).handle());
    }
    memPutInt(count, length);
    return true;
  }
}
