package org.glazegl.vk.call;

import static org.lwjgl.system.MemoryUtil.NULL;

import org.lwjgl.system.JNI;

/** The Vulkan functions of an instance and its physical devices. */
public final class InstanceCalls {
  private final long instance;
  private final long destroyInstance;
  private final long enumeratePhysicalDevices;
  private final long enumerateDeviceExtensionProperties;
  private final long getProperties2;
  private final long getFeatures2;
  private final long getMemoryProperties;
  private final long getQueueFamilyProperties;
  private final long getFormatProperties;
  private final long getImageFormatProperties;
  private final long createDevice;
  private final long createDebugUtilsMessenger;
  private final long destroyDebugUtilsMessenger;
  private final long destroySurface;
  private final long getSurfaceSupport;
  private final long getSurfaceCapabilities;
  private final long getSurfaceFormats;
  private final long getSurfacePresentModes;

  public InstanceCalls(Lookup lookup) {
    instance = lookup.handle();
    destroyInstance = lookup.find("vkDestroyInstance");
    enumeratePhysicalDevices = lookup.find("vkEnumeratePhysicalDevices");
    enumerateDeviceExtensionProperties = lookup.find("vkEnumerateDeviceExtensionProperties");
    getProperties2 = lookup.find("vkGetPhysicalDeviceProperties2");
    getFeatures2 = lookup.find("vkGetPhysicalDeviceFeatures2");
    getMemoryProperties = lookup.find("vkGetPhysicalDeviceMemoryProperties");
    getQueueFamilyProperties = lookup.find("vkGetPhysicalDeviceQueueFamilyProperties");
    getFormatProperties = lookup.find("vkGetPhysicalDeviceFormatProperties");
    getImageFormatProperties = lookup.find("vkGetPhysicalDeviceImageFormatProperties");
    createDevice = lookup.find("vkCreateDevice");
    createDebugUtilsMessenger = lookup.find("vkCreateDebugUtilsMessengerEXT");
    destroyDebugUtilsMessenger = lookup.find("vkDestroyDebugUtilsMessengerEXT");
    destroySurface = lookup.find("vkDestroySurfaceKHR");
    getSurfaceSupport = lookup.find("vkGetPhysicalDeviceSurfaceSupportKHR");
    getSurfaceCapabilities = lookup.find("vkGetPhysicalDeviceSurfaceCapabilitiesKHR");
    getSurfaceFormats = lookup.find("vkGetPhysicalDeviceSurfaceFormatsKHR");
    getSurfacePresentModes = lookup.find("vkGetPhysicalDeviceSurfacePresentModesKHR");
  }

  public void destroyInstance() {
    JNI.callPPV(instance, NULL, destroyInstance);
  }

  public int enumeratePhysicalDevices(long pPhysicalDeviceCount, long pPhysicalDevices) {
    return JNI.callPPPI(instance, pPhysicalDeviceCount, pPhysicalDevices, enumeratePhysicalDevices);
  }

  public int enumerateDeviceExtensionProperties(
      long physicalDevice, long pLayerName, long pPropertyCount, long pProperties) {
    return JNI.callPPPPI(
        physicalDevice,
        pLayerName,
        pPropertyCount,
        pProperties,
        enumerateDeviceExtensionProperties);
  }

  public void getProperties2(long physicalDevice, long pProperties) {
    JNI.callPPV(physicalDevice, pProperties, getProperties2);
  }

  public void getFeatures2(long physicalDevice, long pFeatures) {
    JNI.callPPV(physicalDevice, pFeatures, getFeatures2);
  }

  public void getMemoryProperties(long physicalDevice, long pMemoryProperties) {
    JNI.callPPV(physicalDevice, pMemoryProperties, getMemoryProperties);
  }

  public void getQueueFamilyProperties(
      long physicalDevice, long pQueueFamilyPropertyCount, long pQueueFamilyProperties) {
    JNI.callPPPV(
        physicalDevice,
        pQueueFamilyPropertyCount,
        pQueueFamilyProperties,
        getQueueFamilyProperties);
  }

  public void getFormatProperties(long physicalDevice, int format, long pFormatProperties) {
    JNI.callPPV(physicalDevice, format, pFormatProperties, getFormatProperties);
  }

  public int getImageFormatProperties(
      long physicalDevice,
      int format,
      int type,
      int tiling,
      int usage,
      int flags,
      long pImageFormatProperties) {
    return JNI.callPPI(
        physicalDevice,
        format,
        type,
        tiling,
        usage,
        flags,
        pImageFormatProperties,
        getImageFormatProperties);
  }

  public int createDevice(long physicalDevice, long pCreateInfo, long pDevice) {
    return JNI.callPPPPI(physicalDevice, pCreateInfo, NULL, pDevice, createDevice);
  }

  public int createDebugUtilsMessenger(long pCreateInfo, long pMessenger) {
    return JNI.callPPPPI(instance, pCreateInfo, NULL, pMessenger, createDebugUtilsMessenger);
  }

  public void destroyDebugUtilsMessenger(long messenger) {
    JNI.callPJPV(instance, messenger, NULL, destroyDebugUtilsMessenger);
  }

  public void destroySurface(long surface) {
    JNI.callPJPV(instance, surface, NULL, destroySurface);
  }

  public int getSurfaceSupport(
      long physicalDevice, int queueFamilyIndex, long surface, long pSupported) {
    return JNI.callPJPI(physicalDevice, queueFamilyIndex, surface, pSupported, getSurfaceSupport);
  }

  public int getSurfaceCapabilities(long physicalDevice, long surface, long pSurfaceCapabilities) {
    return JNI.callPJPI(physicalDevice, surface, pSurfaceCapabilities, getSurfaceCapabilities);
  }

  public int getSurfaceFormats(
      long physicalDevice, long surface, long pSurfaceFormatCount, long pSurfaceFormats) {
    return JNI.callPJPPI(
        physicalDevice, surface, pSurfaceFormatCount, pSurfaceFormats, getSurfaceFormats);
  }

  public int getSurfacePresentModes(
      long physicalDevice, long surface, long pPresentModeCount, long pPresentModes) {
    return JNI.callPJPPI(
        physicalDevice, surface, pPresentModeCount, pPresentModes, getSurfacePresentModes);
  }
}
