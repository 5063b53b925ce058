package org.glazegl.dropin.glvnd;

import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetLong;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A GLX or EGL attribute list. Taking the known names out of it leaves the invalid ones. */
final class Attributes {
  private final Map<Integer, Integer> values = new HashMap<>();

  /** Reads pairs of {@code int} up to {@code end}; a null list is empty. */
  static Attributes read(long list, int end) {
    Attributes attributes = new Attributes();
    for (long at = list; at != 0 && memGetInt(at) != end; at += 2 * Integer.BYTES) {
      attributes.put(memGetInt(at), memGetInt(at + Integer.BYTES));
    }
    return attributes;
  }

  /** Like {@link #read}, but goes no further than an unknown name, which may have no value. */
  static Attributes readKnown(long list, int end, Set<Integer> known) {
    Attributes attributes = new Attributes();
    for (long at = list; at != 0 && memGetInt(at) != end; at += 2 * Integer.BYTES) {
      attributes.put(memGetInt(at), memGetInt(at + Integer.BYTES));
      if (!known.contains(memGetInt(at))) {
        break;
      }
    }
    return attributes;
  }

  /** Reads pairs of {@code EGLAttrib}, none of which holds a pointer. */
  static Attributes readWide(long list, int end) {
    Attributes attributes = new Attributes();
    for (long at = list; at != 0 && memGetLong(at) != end; at += 2 * Long.BYTES) {
      attributes.put((int) memGetLong(at), (int) memGetLong(at + Long.BYTES));
    }
    return attributes;
  }

  void put(int name, int value) {
    values.put(name, value);
  }

  void putDefault(int name, int value) {
    values.putIfAbsent(name, value);
  }

  int get(int name, int fallback) {
    return values.getOrDefault(name, fallback);
  }

  int take(int name, int fallback) {
    Integer value = values.remove(name);
    return value == null ? fallback : value;
  }

  Set<Integer> names() {
    return values.keySet();
  }

  boolean isEmpty() {
    return values.isEmpty();
  }
}
