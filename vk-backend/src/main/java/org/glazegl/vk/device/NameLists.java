package org.glazegl.vk.device;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memASCII;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.nmemCallocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import java.nio.IntBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;

/** Reads and writes the lists of extension names that instances and devices are made with. */
final class NameLists {
  /** {@code VkExtensionProperties}: a name of 256 bytes, then a version. */
  private static final int PROPERTIES_SIZE = 260;

  /** A Vulkan function that fills an array, or counts it when given none. */
  abstract static class Enumeration {
    abstract void call(long count, long properties);
  }

  private NameLists() {}

  /** Some drivers have more extensions than LWJGL's stack can hold, so they go on the heap. */
  static Set<String> read(Enumeration enumeration) {
    Set<String> names = new HashSet<>();
    try (MemoryStack stack = stackPush()) {
      IntBuffer count = stack.callocInt(1);
      enumeration.call(memAddress(count), NULL);
      long properties = nmemCallocChecked(count.get(0) + 1L, PROPERTIES_SIZE);
      enumeration.call(memAddress(count), properties);
      for (int i = 0; i < count.get(0); i++) {
        names.add(memASCII(properties + (long) i * PROPERTIES_SIZE));
      }
      nmemFree(properties);
    }
    return names;
  }

  static PointerBuffer write(MemoryStack stack, List<String> names) {
    PointerBuffer pointers = stack.mallocPointer(names.size());
    for (String name : names) {
      pointers.put(stack.ASCII(name));
    }
    return pointers.flip();
  }
}
