package org.glazegl.dropin.glvnd;

import static org.lwjgl.system.MemoryUtil.nmemAllocChecked;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Objects that the program knows by an opaque pointer. GLVND wants addresses that no other vendor
 * could use; these are also never used twice, so that a stale handle is always refused.
 */
final class Handles<T> {
  private static final int BLOCK = 4096;
  private static long next;
  private static long end;

  private final Map<Long, T> objects = new ConcurrentHashMap<>();

  static synchronized long unique() {
    if (next == end) {
      next = nmemAllocChecked(BLOCK);
      end = next + BLOCK;
    }
    next += Long.BYTES;
    return next - Long.BYTES;
  }

  void put(long handle, T object) {
    objects.put(handle, object);
  }

  @Nullable T get(long handle) {
    return objects.get(handle);
  }

  @Nullable T remove(long handle) {
    return objects.remove(handle);
  }

  /** A live view, from which objects may be removed. */
  Collection<T> all() {
    return objects.values();
  }
}
