package org.glazegl.vk.device;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT;
import static org.lwjgl.vulkan.VK10.VK_FALSE;

import java.nio.LongBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import org.glazegl.vk.call.InstanceCalls;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCallbackDataEXT;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCallbackEXT;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCreateInfoEXT;
import org.lwjgl.vulkan.VkValidationFeaturesEXT;

/** Prints and counts the messages of the validation layer. */
public final class Validation {
  static final String LAYER = "VK_LAYER_KHRONOS_validation";

  private static final AtomicInteger MESSAGES = new AtomicInteger();

  private final InstanceCalls calls;
  private final VkDebugUtilsMessengerCallbackEXT callback;
  private final long messenger;

  Validation(InstanceCalls calls) {
    this.calls = calls;
    callback = VkDebugUtilsMessengerCallbackEXT.create(Validation::report);
    try (MemoryStack stack = stackPush()) {
      VkDebugUtilsMessengerCreateInfoEXT info =
          VkDebugUtilsMessengerCreateInfoEXT.calloc(stack)
              .sType$Default()
              .messageSeverity(VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT)
              .messageType(VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT)
              .pfnUserCallback(callback);
      LongBuffer handle = stack.callocLong(1);
      calls.createDebugUtilsMessenger(info.address(), memAddress(handle));
      messenger = handle.get(0);
    }
  }

  /** How many errors the layer has reported in this process. */
  public static int messageCount() {
    return MESSAGES.get();
  }

  /** The structure that turns on synchronization validation, to chain to an instance's. */
  static long synchronization(MemoryStack stack) {
    return VkValidationFeaturesEXT.calloc(stack)
        .sType$Default()
        .pEnabledValidationFeatures(
            stack.ints(VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT))
        .address();
  }

  @SuppressWarnings("UnusedVariable") // The signature is Vulkan's.
  private static int report(int severity, int types, long data, long user) {
    MESSAGES.incrementAndGet();
    System.err.println(VkDebugUtilsMessengerCallbackDataEXT.npMessageString(data));
    return VK_FALSE;
  }

  void close() {
    calls.destroyDebugUtilsMessenger(messenger);
    callback.free();
  }
}
