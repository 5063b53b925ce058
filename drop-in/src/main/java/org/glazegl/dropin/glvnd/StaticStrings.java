package org.glazegl.dropin.glvnd;

import static org.lwjgl.system.MemoryUtil.memASCII;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.util.HashMap;
import java.util.Map;

/** C strings that stay valid for as long as the process runs. */
final class StaticStrings {
  private static final Map<String, Long> ADDRESSES = new HashMap<>();

  private StaticStrings() {}

  static synchronized long of(String text) {
    Long address = ADDRESSES.get(text);
    if (address == null) {
      address = memAddress(memASCII(text));
      ADDRESSES.put(text, address);
    }
    return address;
  }
}
