package org.glazegl.vk.call;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;

import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;

/**
 * Finds the Vulkan functions of one instance or device.
 *
 * @param getProcAddr {@code vkGetInstanceProcAddr} or {@code vkGetDeviceProcAddr}
 * @param handle the instance or device; 0 for the functions that need neither
 */
public record Lookup(long getProcAddr, long handle) {
  /** The function's address, or 0 when its extension is not enabled. */
  public long find(String name) {
    try (MemoryStack stack = stackPush()) {
      return JNI.callPPP(handle, memAddress(stack.ASCII(name)), getProcAddr);
    }
  }
}
