package org.glazegl.vk.device;

import java.util.Set;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkPhysicalDeviceDriverProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceMaintenance4Properties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;
import org.lwjgl.vulkan.VkPhysicalDeviceProvokingVertexPropertiesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceTransformFeedbackPropertiesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT;

/** The property structures of a device's extensions. Those of absent extensions stay zero. */
final class PropertyChain {
  final VkPhysicalDeviceDriverProperties driver;
  final VkPhysicalDeviceMaintenance4Properties sizes;
  final VkPhysicalDeviceTransformFeedbackPropertiesEXT feedback;
  final VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT divisor;
  final VkPhysicalDeviceProvokingVertexPropertiesEXT provoking;
  final VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT library;

  PropertyChain(
      MemoryStack stack,
      VkPhysicalDeviceProperties2 head,
      Set<Feature> features,
      boolean meetsFloor) {
    driver = VkPhysicalDeviceDriverProperties.calloc(stack).sType$Default();
    sizes = VkPhysicalDeviceMaintenance4Properties.calloc(stack).sType$Default();
    feedback = VkPhysicalDeviceTransformFeedbackPropertiesEXT.calloc(stack).sType$Default();
    divisor = VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT.calloc(stack).sType$Default();
    provoking = VkPhysicalDeviceProvokingVertexPropertiesEXT.calloc(stack).sType$Default();
    library = VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT.calloc(stack).sType$Default();
    if (meetsFloor) {
      head.pNext(driver).pNext(sizes);
    }
    if (features.contains(Feature.TRANSFORM_FEEDBACK)) {
      head.pNext(feedback);
    }
    if (features.contains(Feature.VERTEX_ATTRIBUTE_INSTANCE_RATE_DIVISOR)) {
      head.pNext(divisor);
    }
    if (features.contains(Feature.PROVOKING_VERTEX_LAST)) {
      head.pNext(provoking);
    }
    if (features.contains(Feature.GRAPHICS_PIPELINE_LIBRARY)) {
      head.pNext(library);
    }
  }
}
