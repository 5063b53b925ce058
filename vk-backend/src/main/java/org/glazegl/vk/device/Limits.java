package org.glazegl.vk.device;

import org.lwjgl.vulkan.VkPhysicalDeviceLimits;

/**
 * A device's limits, under Vulkan's names. Unsigned values stop at {@link Integer#MAX_VALUE},
 * sample counts are masks of the counts themselves, and the limits of an absent extension are zero.
 */
public final class Limits {
  public final int maxImageDimension1D;
  public final int maxImageDimension2D;
  public final int maxImageDimension3D;
  public final int maxImageDimensionCube;
  public final int maxImageArrayLayers;
  public final int maxTexelBufferElements;
  public final int maxUniformBufferRange;
  public final int maxStorageBufferRange;
  public final int maxPerStageDescriptorSamplers;
  public final int maxPerStageDescriptorUniformBuffers;
  public final int maxPerStageDescriptorStorageBuffers;
  public final int maxPerStageDescriptorSampledImages;
  public final int maxPerStageDescriptorStorageImages;
  public final int maxDescriptorSetSamplers;
  public final int maxDescriptorSetUniformBuffers;
  public final int maxDescriptorSetStorageBuffers;
  public final int maxDescriptorSetSampledImages;
  public final int maxDescriptorSetStorageImages;
  public final int maxVertexInputAttributes;
  public final int maxVertexInputBindings;
  public final int maxVertexInputAttributeOffset;
  public final int maxVertexInputBindingStride;
  public final int maxVertexOutputComponents;
  public final int maxTessellationGenerationLevel;
  public final int maxTessellationPatchSize;
  public final int maxTessellationControlPerVertexInputComponents;
  public final int maxTessellationControlPerVertexOutputComponents;
  public final int maxTessellationControlPerPatchOutputComponents;
  public final int maxTessellationControlTotalOutputComponents;
  public final int maxTessellationEvaluationInputComponents;
  public final int maxTessellationEvaluationOutputComponents;
  public final int maxGeometryShaderInvocations;
  public final int maxGeometryInputComponents;
  public final int maxGeometryOutputComponents;
  public final int maxGeometryOutputVertices;
  public final int maxGeometryTotalOutputComponents;
  public final int maxFragmentInputComponents;
  public final int maxFragmentOutputAttachments;
  public final int maxFragmentCombinedOutputResources;
  public final int maxComputeSharedMemorySize;
  public final int maxComputeWorkGroupInvocations;
  public final int maxDrawIndexedIndexValue;
  public final int maxDrawIndirectCount;
  public final int maxViewports;
  public final int maxTexelOffset;
  public final int maxTexelGatherOffset;
  public final int maxFramebufferWidth;
  public final int maxFramebufferHeight;
  public final int maxFramebufferLayers;
  public final int maxColorAttachments;
  public final int subPixelPrecisionBits;
  public final int viewportSubPixelBits;
  public final int minTexelOffset;
  public final int minTexelGatherOffset;
  public final int subPixelInterpolationOffsetBits;
  public final int framebufferColorSampleCounts;
  public final int framebufferDepthSampleCounts;
  public final int framebufferStencilSampleCounts;
  public final int framebufferNoAttachmentsSampleCounts;
  public final int sampledImageColorSampleCounts;
  public final int sampledImageIntegerSampleCounts;
  public final int sampledImageDepthSampleCounts;
  public final int storageImageSampleCounts;
  public final int maxComputeWorkGroupCountX;
  public final int maxComputeWorkGroupCountY;
  public final int maxComputeWorkGroupCountZ;
  public final int maxComputeWorkGroupSizeX;
  public final int maxComputeWorkGroupSizeY;
  public final int maxComputeWorkGroupSizeZ;
  public final int maxViewportWidth;
  public final int maxViewportHeight;
  public final int minTexelBufferOffsetAlignment;
  public final int minUniformBufferOffsetAlignment;
  public final int minStorageBufferOffsetAlignment;
  public final float maxSamplerLodBias;
  public final float maxSamplerAnisotropy;
  public final float minInterpolationOffset;
  public final float maxInterpolationOffset;
  public final float pointSizeGranularity;
  public final float lineWidthGranularity;
  public final float timestampPeriod;
  public final float minViewportBounds;
  public final float maxViewportBounds;
  public final float maxPointSize;
  public final float maxLineWidth;
  public final int timestampValidBits;
  public final long maxBufferSize;
  public final int maxTransformFeedbackStreams;
  public final int maxTransformFeedbackBuffers;
  public final boolean transformFeedbackQueries;
  public final boolean transformFeedbackDraw;
  public final int maxVertexAttribDivisor;
  public final boolean provokingVertexModePerPipeline;
  public final boolean graphicsPipelineLibraryFastLinking;
  public final boolean graphicsPipelineLibraryIndependentInterpolationDecoration;

  Limits(
      VkPhysicalDeviceLimits core,
      PropertyChain chain,
      int timestampBits,
      boolean posesAsDiscrete) {
    int alignment = posesAsDiscrete ? 256 : 1;
    maxImageDimension1D = saturate(core.maxImageDimension1D());
    maxImageDimension2D = saturate(core.maxImageDimension2D());
    maxImageDimension3D = saturate(core.maxImageDimension3D());
    maxImageDimensionCube = saturate(core.maxImageDimensionCube());
    maxImageArrayLayers = saturate(core.maxImageArrayLayers());
    maxTexelBufferElements = saturate(core.maxTexelBufferElements());
    maxUniformBufferRange = saturate(core.maxUniformBufferRange());
    maxStorageBufferRange = saturate(core.maxStorageBufferRange());
    maxPerStageDescriptorSamplers = saturate(core.maxPerStageDescriptorSamplers());
    maxPerStageDescriptorUniformBuffers = saturate(core.maxPerStageDescriptorUniformBuffers());
    maxPerStageDescriptorStorageBuffers = saturate(core.maxPerStageDescriptorStorageBuffers());
    maxPerStageDescriptorSampledImages = saturate(core.maxPerStageDescriptorSampledImages());
    maxPerStageDescriptorStorageImages = saturate(core.maxPerStageDescriptorStorageImages());
    maxDescriptorSetSamplers = saturate(core.maxDescriptorSetSamplers());
    maxDescriptorSetUniformBuffers = saturate(core.maxDescriptorSetUniformBuffers());
    maxDescriptorSetStorageBuffers = saturate(core.maxDescriptorSetStorageBuffers());
    maxDescriptorSetSampledImages = saturate(core.maxDescriptorSetSampledImages());
    maxDescriptorSetStorageImages = saturate(core.maxDescriptorSetStorageImages());
    maxVertexInputAttributes = saturate(core.maxVertexInputAttributes());
    maxVertexInputBindings = saturate(core.maxVertexInputBindings());
    maxVertexInputAttributeOffset = saturate(core.maxVertexInputAttributeOffset());
    maxVertexInputBindingStride = saturate(core.maxVertexInputBindingStride());
    maxVertexOutputComponents = saturate(core.maxVertexOutputComponents());
    maxTessellationGenerationLevel = saturate(core.maxTessellationGenerationLevel());
    maxTessellationPatchSize = saturate(core.maxTessellationPatchSize());
    maxTessellationControlPerVertexInputComponents =
        saturate(core.maxTessellationControlPerVertexInputComponents());
    maxTessellationControlPerVertexOutputComponents =
        saturate(core.maxTessellationControlPerVertexOutputComponents());
    maxTessellationControlPerPatchOutputComponents =
        saturate(core.maxTessellationControlPerPatchOutputComponents());
    maxTessellationControlTotalOutputComponents =
        saturate(core.maxTessellationControlTotalOutputComponents());
    maxTessellationEvaluationInputComponents =
        saturate(core.maxTessellationEvaluationInputComponents());
    maxTessellationEvaluationOutputComponents =
        saturate(core.maxTessellationEvaluationOutputComponents());
    maxGeometryShaderInvocations = saturate(core.maxGeometryShaderInvocations());
    maxGeometryInputComponents = saturate(core.maxGeometryInputComponents());
    maxGeometryOutputComponents = saturate(core.maxGeometryOutputComponents());
    maxGeometryOutputVertices = saturate(core.maxGeometryOutputVertices());
    maxGeometryTotalOutputComponents = saturate(core.maxGeometryTotalOutputComponents());
    maxFragmentInputComponents = saturate(core.maxFragmentInputComponents());
    maxFragmentOutputAttachments = saturate(core.maxFragmentOutputAttachments());
    maxFragmentCombinedOutputResources = saturate(core.maxFragmentCombinedOutputResources());
    maxComputeSharedMemorySize = saturate(core.maxComputeSharedMemorySize());
    maxComputeWorkGroupInvocations = saturate(core.maxComputeWorkGroupInvocations());
    maxDrawIndexedIndexValue = saturate(core.maxDrawIndexedIndexValue());
    maxDrawIndirectCount = saturate(core.maxDrawIndirectCount());
    maxViewports = saturate(core.maxViewports());
    maxTexelOffset = saturate(core.maxTexelOffset());
    maxTexelGatherOffset = saturate(core.maxTexelGatherOffset());
    maxFramebufferWidth = saturate(core.maxFramebufferWidth());
    maxFramebufferHeight = saturate(core.maxFramebufferHeight());
    maxFramebufferLayers = saturate(core.maxFramebufferLayers());
    maxColorAttachments = saturate(core.maxColorAttachments());
    subPixelPrecisionBits = core.subPixelPrecisionBits();
    viewportSubPixelBits = core.viewportSubPixelBits();
    minTexelOffset = core.minTexelOffset();
    minTexelGatherOffset = core.minTexelGatherOffset();
    subPixelInterpolationOffsetBits = core.subPixelInterpolationOffsetBits();
    framebufferColorSampleCounts = core.framebufferColorSampleCounts();
    framebufferDepthSampleCounts = core.framebufferDepthSampleCounts();
    framebufferStencilSampleCounts = core.framebufferStencilSampleCounts();
    framebufferNoAttachmentsSampleCounts = core.framebufferNoAttachmentsSampleCounts();
    sampledImageColorSampleCounts = core.sampledImageColorSampleCounts();
    sampledImageIntegerSampleCounts = core.sampledImageIntegerSampleCounts();
    sampledImageDepthSampleCounts = core.sampledImageDepthSampleCounts();
    storageImageSampleCounts = core.storageImageSampleCounts();
    maxComputeWorkGroupCountX = saturate(core.maxComputeWorkGroupCount(0));
    maxComputeWorkGroupCountY = saturate(core.maxComputeWorkGroupCount(1));
    maxComputeWorkGroupCountZ = saturate(core.maxComputeWorkGroupCount(2));
    maxComputeWorkGroupSizeX = saturate(core.maxComputeWorkGroupSize(0));
    maxComputeWorkGroupSizeY = saturate(core.maxComputeWorkGroupSize(1));
    maxComputeWorkGroupSizeZ = saturate(core.maxComputeWorkGroupSize(2));
    maxViewportWidth = core.maxViewportDimensions(0);
    maxViewportHeight = core.maxViewportDimensions(1);
    minTexelBufferOffsetAlignment = (int) Math.max(core.minTexelBufferOffsetAlignment(), alignment);
    minUniformBufferOffsetAlignment =
        (int) Math.max(core.minUniformBufferOffsetAlignment(), alignment);
    minStorageBufferOffsetAlignment =
        (int) Math.max(core.minStorageBufferOffsetAlignment(), alignment);
    maxSamplerLodBias = core.maxSamplerLodBias();
    maxSamplerAnisotropy = core.maxSamplerAnisotropy();
    minInterpolationOffset = core.minInterpolationOffset();
    maxInterpolationOffset = core.maxInterpolationOffset();
    pointSizeGranularity = core.pointSizeGranularity();
    lineWidthGranularity = core.lineWidthGranularity();
    timestampPeriod = core.timestampPeriod();
    minViewportBounds = core.viewportBoundsRange(0);
    maxViewportBounds = core.viewportBoundsRange(1);
    maxPointSize = core.pointSizeRange(1);
    maxLineWidth = core.lineWidthRange(1);
    timestampValidBits = timestampBits;
    maxBufferSize = chain.sizes.maxBufferSize() < 0 ? Long.MAX_VALUE : chain.sizes.maxBufferSize();
    maxTransformFeedbackStreams = saturate(chain.feedback.maxTransformFeedbackStreams());
    maxTransformFeedbackBuffers = saturate(chain.feedback.maxTransformFeedbackBuffers());
    transformFeedbackQueries = chain.feedback.transformFeedbackQueries();
    transformFeedbackDraw = chain.feedback.transformFeedbackDraw();
    maxVertexAttribDivisor = Math.max(saturate(chain.divisor.maxVertexAttribDivisor()), 1);
    provokingVertexModePerPipeline = chain.provoking.provokingVertexModePerPipeline();
    graphicsPipelineLibraryFastLinking = chain.library.graphicsPipelineLibraryFastLinking();
    graphicsPipelineLibraryIndependentInterpolationDecoration =
        chain.library.graphicsPipelineLibraryIndependentInterpolationDecoration();
  }

  private static int saturate(int unsigned) {
    return unsigned < 0 ? Integer.MAX_VALUE : unsigned;
  }
}
