package org.glazegl.vk.call;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.vulkan.VK10.VK_ERROR_OUT_OF_DEVICE_MEMORY;

import java.util.function.BooleanSupplier;
import org.lwjgl.system.JNI;

/** The Vulkan functions of a device and its queues. */
public final class DeviceCalls {
  private final long device;
  private final BooleanSupplier outOfMemory;
  private final long destroyDevice;
  private final long getDeviceQueue;
  private final long queueSubmit2;
  private final long queueWaitIdle;
  private final long queuePresent;
  private final long createSemaphore;
  private final long destroySemaphore;
  private final long getSemaphoreCounterValue;
  private final long waitSemaphores;
  private final long createCommandPool;
  private final long destroyCommandPool;
  private final long resetCommandPool;
  private final long allocateCommandBuffers;
  private final long createImageView;
  private final long destroyImageView;
  private final long createBufferView;
  private final long destroyBufferView;
  private final long createSampler;
  private final long destroySampler;
  private final long createShaderModule;
  private final long destroyShaderModule;
  private final long createPipelineCache;
  private final long destroyPipelineCache;
  private final long getPipelineCacheData;
  private final long createGraphicsPipelines;
  private final long createComputePipelines;
  private final long destroyPipeline;
  private final long createPipelineLayout;
  private final long destroyPipelineLayout;
  private final long createDescriptorSetLayout;
  private final long destroyDescriptorSetLayout;
  private final long createDescriptorUpdateTemplate;
  private final long destroyDescriptorUpdateTemplate;
  private final long updateDescriptorSetWithTemplate;
  private final long createDescriptorPool;
  private final long destroyDescriptorPool;
  private final long resetDescriptorPool;
  private final long allocateDescriptorSets;
  private final long createQueryPool;
  private final long destroyQueryPool;
  private final long resetQueryPool;
  private final long getQueryPoolResults;
  private final long getCalibratedTimestamps;
  private final long createSwapchain;
  private final long destroySwapchain;
  private final long getSwapchainImages;
  private final long acquireNextImage;

  /** Whatever creates an object first asks {@code outOfMemory} whether it is to fail instead. */
  public DeviceCalls(Lookup lookup, BooleanSupplier outOfMemory) {
    this.outOfMemory = outOfMemory;
    device = lookup.handle();
    destroyDevice = lookup.find("vkDestroyDevice");
    getDeviceQueue = lookup.find("vkGetDeviceQueue");
    queueSubmit2 = lookup.find("vkQueueSubmit2");
    queueWaitIdle = lookup.find("vkQueueWaitIdle");
    queuePresent = lookup.find("vkQueuePresentKHR");
    createSemaphore = lookup.find("vkCreateSemaphore");
    destroySemaphore = lookup.find("vkDestroySemaphore");
    getSemaphoreCounterValue = lookup.find("vkGetSemaphoreCounterValue");
    waitSemaphores = lookup.find("vkWaitSemaphores");
    createCommandPool = lookup.find("vkCreateCommandPool");
    destroyCommandPool = lookup.find("vkDestroyCommandPool");
    resetCommandPool = lookup.find("vkResetCommandPool");
    allocateCommandBuffers = lookup.find("vkAllocateCommandBuffers");
    createImageView = lookup.find("vkCreateImageView");
    destroyImageView = lookup.find("vkDestroyImageView");
    createBufferView = lookup.find("vkCreateBufferView");
    destroyBufferView = lookup.find("vkDestroyBufferView");
    createSampler = lookup.find("vkCreateSampler");
    destroySampler = lookup.find("vkDestroySampler");
    createShaderModule = lookup.find("vkCreateShaderModule");
    destroyShaderModule = lookup.find("vkDestroyShaderModule");
    createPipelineCache = lookup.find("vkCreatePipelineCache");
    destroyPipelineCache = lookup.find("vkDestroyPipelineCache");
    getPipelineCacheData = lookup.find("vkGetPipelineCacheData");
    createGraphicsPipelines = lookup.find("vkCreateGraphicsPipelines");
    createComputePipelines = lookup.find("vkCreateComputePipelines");
    destroyPipeline = lookup.find("vkDestroyPipeline");
    createPipelineLayout = lookup.find("vkCreatePipelineLayout");
    destroyPipelineLayout = lookup.find("vkDestroyPipelineLayout");
    createDescriptorSetLayout = lookup.find("vkCreateDescriptorSetLayout");
    destroyDescriptorSetLayout = lookup.find("vkDestroyDescriptorSetLayout");
    createDescriptorUpdateTemplate = lookup.find("vkCreateDescriptorUpdateTemplate");
    destroyDescriptorUpdateTemplate = lookup.find("vkDestroyDescriptorUpdateTemplate");
    updateDescriptorSetWithTemplate = lookup.find("vkUpdateDescriptorSetWithTemplate");
    createDescriptorPool = lookup.find("vkCreateDescriptorPool");
    destroyDescriptorPool = lookup.find("vkDestroyDescriptorPool");
    resetDescriptorPool = lookup.find("vkResetDescriptorPool");
    allocateDescriptorSets = lookup.find("vkAllocateDescriptorSets");
    createQueryPool = lookup.find("vkCreateQueryPool");
    destroyQueryPool = lookup.find("vkDestroyQueryPool");
    resetQueryPool = lookup.find("vkResetQueryPool");
    getQueryPoolResults = lookup.find("vkGetQueryPoolResults");
    getCalibratedTimestamps = lookup.find("vkGetCalibratedTimestampsEXT");
    createSwapchain = lookup.find("vkCreateSwapchainKHR");
    destroySwapchain = lookup.find("vkDestroySwapchainKHR");
    getSwapchainImages = lookup.find("vkGetSwapchainImagesKHR");
    acquireNextImage = lookup.find("vkAcquireNextImageKHR");
  }

  public void destroyDevice() {
    JNI.callPPV(device, NULL, destroyDevice);
  }

  public void getDeviceQueue(int queueFamilyIndex, int queueIndex, long pQueue) {
    JNI.callPPV(device, queueFamilyIndex, queueIndex, pQueue, getDeviceQueue);
  }

  public int queueSubmit2(long queue, int submitCount, long pSubmits, long fence) {
    return JNI.callPPJI(queue, submitCount, pSubmits, fence, queueSubmit2);
  }

  public int queueWaitIdle(long queue) {
    return JNI.callPI(queue, queueWaitIdle);
  }

  public int queuePresent(long queue, long pPresentInfo) {
    return JNI.callPPI(queue, pPresentInfo, queuePresent);
  }

  public int createSemaphore(long pCreateInfo, long pSemaphore) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pSemaphore, createSemaphore);
  }

  public void destroySemaphore(long semaphore) {
    JNI.callPJPV(device, semaphore, NULL, destroySemaphore);
  }

  public int getSemaphoreCounterValue(long semaphore, long pValue) {
    return JNI.callPJPI(device, semaphore, pValue, getSemaphoreCounterValue);
  }

  public int waitSemaphores(long pWaitInfo, long timeout) {
    return JNI.callPPJI(device, pWaitInfo, timeout, waitSemaphores);
  }

  public int createCommandPool(long pCreateInfo, long pCommandPool) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pCommandPool, createCommandPool);
  }

  public void destroyCommandPool(long commandPool) {
    JNI.callPJPV(device, commandPool, NULL, destroyCommandPool);
  }

  public int resetCommandPool(long commandPool, int flags) {
    return JNI.callPJI(device, commandPool, flags, resetCommandPool);
  }

  public int allocateCommandBuffers(long pAllocateInfo, long pCommandBuffers) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPI(device, pAllocateInfo, pCommandBuffers, allocateCommandBuffers);
  }

  public int createImageView(long pCreateInfo, long pView) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pView, createImageView);
  }

  public void destroyImageView(long imageView) {
    JNI.callPJPV(device, imageView, NULL, destroyImageView);
  }

  public int createBufferView(long pCreateInfo, long pView) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pView, createBufferView);
  }

  public void destroyBufferView(long bufferView) {
    JNI.callPJPV(device, bufferView, NULL, destroyBufferView);
  }

  public int createSampler(long pCreateInfo, long pSampler) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pSampler, createSampler);
  }

  public void destroySampler(long sampler) {
    JNI.callPJPV(device, sampler, NULL, destroySampler);
  }

  public int createShaderModule(long pCreateInfo, long pShaderModule) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pShaderModule, createShaderModule);
  }

  public void destroyShaderModule(long shaderModule) {
    JNI.callPJPV(device, shaderModule, NULL, destroyShaderModule);
  }

  public int createPipelineCache(long pCreateInfo, long pPipelineCache) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pPipelineCache, createPipelineCache);
  }

  public void destroyPipelineCache(long pipelineCache) {
    JNI.callPJPV(device, pipelineCache, NULL, destroyPipelineCache);
  }

  public int getPipelineCacheData(long pipelineCache, long pDataSize, long pData) {
    return JNI.callPJPPI(device, pipelineCache, pDataSize, pData, getPipelineCacheData);
  }

  public int createGraphicsPipelines(
      long pipelineCache, int createInfoCount, long pCreateInfos, long pPipelines) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPJPPPI(
            device,
            pipelineCache,
            createInfoCount,
            pCreateInfos,
            NULL,
            pPipelines,
            createGraphicsPipelines);
  }

  public int createComputePipelines(
      long pipelineCache, int createInfoCount, long pCreateInfos, long pPipelines) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPJPPPI(
            device,
            pipelineCache,
            createInfoCount,
            pCreateInfos,
            NULL,
            pPipelines,
            createComputePipelines);
  }

  public void destroyPipeline(long pipeline) {
    JNI.callPJPV(device, pipeline, NULL, destroyPipeline);
  }

  public int createPipelineLayout(long pCreateInfo, long pPipelineLayout) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pPipelineLayout, createPipelineLayout);
  }

  public void destroyPipelineLayout(long pipelineLayout) {
    JNI.callPJPV(device, pipelineLayout, NULL, destroyPipelineLayout);
  }

  public int createDescriptorSetLayout(long pCreateInfo, long pSetLayout) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pSetLayout, createDescriptorSetLayout);
  }

  public void destroyDescriptorSetLayout(long descriptorSetLayout) {
    JNI.callPJPV(device, descriptorSetLayout, NULL, destroyDescriptorSetLayout);
  }

  public int createDescriptorUpdateTemplate(long pCreateInfo, long pDescriptorUpdateTemplate) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(
            device, pCreateInfo, NULL, pDescriptorUpdateTemplate, createDescriptorUpdateTemplate);
  }

  public void destroyDescriptorUpdateTemplate(long descriptorUpdateTemplate) {
    JNI.callPJPV(device, descriptorUpdateTemplate, NULL, destroyDescriptorUpdateTemplate);
  }

  public void updateDescriptorSetWithTemplate(
      long descriptorSet, long descriptorUpdateTemplate, long pData) {
    JNI.callPJJPV(
        device, descriptorSet, descriptorUpdateTemplate, pData, updateDescriptorSetWithTemplate);
  }

  public int createDescriptorPool(long pCreateInfo, long pDescriptorPool) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pDescriptorPool, createDescriptorPool);
  }

  public void destroyDescriptorPool(long descriptorPool) {
    JNI.callPJPV(device, descriptorPool, NULL, destroyDescriptorPool);
  }

  public int resetDescriptorPool(long descriptorPool, int flags) {
    return JNI.callPJI(device, descriptorPool, flags, resetDescriptorPool);
  }

  public int allocateDescriptorSets(long pAllocateInfo, long pDescriptorSets) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPI(device, pAllocateInfo, pDescriptorSets, allocateDescriptorSets);
  }

  public int createQueryPool(long pCreateInfo, long pQueryPool) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pQueryPool, createQueryPool);
  }

  public void destroyQueryPool(long queryPool) {
    JNI.callPJPV(device, queryPool, NULL, destroyQueryPool);
  }

  public void resetQueryPool(long queryPool, int firstQuery, int queryCount) {
    JNI.callPJV(device, queryPool, firstQuery, queryCount, resetQueryPool);
  }

  public int getQueryPoolResults(
      long queryPool,
      int firstQuery,
      int queryCount,
      long dataSize,
      long pData,
      long stride,
      int flags) {
    return JNI.callPJPPJI(
        device,
        queryPool,
        firstQuery,
        queryCount,
        dataSize,
        pData,
        stride,
        flags,
        getQueryPoolResults);
  }

  public int getCalibratedTimestamps(
      int timestampCount, long pTimestampInfos, long pTimestamps, long pMaxDeviation) {
    return JNI.callPPPPI(
        device,
        timestampCount,
        pTimestampInfos,
        pTimestamps,
        pMaxDeviation,
        getCalibratedTimestamps);
  }

  public int createSwapchain(long pCreateInfo, long pSwapchain) {
    return outOfMemory.getAsBoolean()
        ? VK_ERROR_OUT_OF_DEVICE_MEMORY
        : JNI.callPPPPI(device, pCreateInfo, NULL, pSwapchain, createSwapchain);
  }

  public void destroySwapchain(long swapchain) {
    JNI.callPJPV(device, swapchain, NULL, destroySwapchain);
  }

  public int getSwapchainImages(long swapchain, long pSwapchainImageCount, long pSwapchainImages) {
    return JNI.callPJPPI(
        device, swapchain, pSwapchainImageCount, pSwapchainImages, getSwapchainImages);
  }

  public int acquireNextImage(
      long swapchain, long timeout, long semaphore, long fence, long pImageIndex) {
    return JNI.callPJJJJPI(
        device, swapchain, timeout, semaphore, fence, pImageIndex, acquireNextImage);
  }
}
