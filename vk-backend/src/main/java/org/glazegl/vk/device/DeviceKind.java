package org.glazegl.vk.device;

import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_CPU;
import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU;
import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU;

/** What a device is made of, in the order in which devices are preferred. */
public enum DeviceKind {
  DISCRETE,
  INTEGRATED,
  VIRTUAL,
  OTHER,
  CPU;

  static DeviceKind of(int physicalDeviceType) {
    return switch (physicalDeviceType) {
      case VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU -> DISCRETE;
      case VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU -> INTEGRATED;
      case VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU -> VIRTUAL;
      case VK_PHYSICAL_DEVICE_TYPE_CPU -> CPU;
      default -> OTHER;
    };
  }
}
