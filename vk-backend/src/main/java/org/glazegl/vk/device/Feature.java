package org.glazegl.vk.device;

/** Something optional that a device may offer. Each one that it offers is enabled. */
public enum Feature {
  ROBUST_BUFFER_ACCESS(FeatureGroup.CORE, 0, "robustBufferAccess"),
  FULL_DRAW_INDEX_UINT32(FeatureGroup.CORE, 1, "fullDrawIndexUint32"),
  IMAGE_CUBE_ARRAY(FeatureGroup.CORE, 2, "imageCubeArray"),
  INDEPENDENT_BLEND(FeatureGroup.CORE, 3, "independentBlend"),
  GEOMETRY_SHADER(FeatureGroup.CORE, 4, "geometryShader"),
  TESSELLATION_SHADER(FeatureGroup.CORE, 5, "tessellationShader"),
  SAMPLE_RATE_SHADING(FeatureGroup.CORE, 6, "sampleRateShading"),
  DUAL_SRC_BLEND(FeatureGroup.CORE, 7, "dualSrcBlend"),
  LOGIC_OP(FeatureGroup.CORE, 8, "logicOp"),
  MULTI_DRAW_INDIRECT(FeatureGroup.CORE, 9, "multiDrawIndirect"),
  DRAW_INDIRECT_FIRST_INSTANCE(FeatureGroup.CORE, 10, "drawIndirectFirstInstance"),
  DEPTH_CLAMP(FeatureGroup.CORE, 11, "depthClamp"),
  DEPTH_BIAS_CLAMP(FeatureGroup.CORE, 12, "depthBiasClamp"),
  FILL_MODE_NON_SOLID(FeatureGroup.CORE, 13, "fillModeNonSolid"),
  WIDE_LINES(FeatureGroup.CORE, 15, "wideLines"),
  LARGE_POINTS(FeatureGroup.CORE, 16, "largePoints"),
  ALPHA_TO_ONE(FeatureGroup.CORE, 17, "alphaToOne"),
  MULTI_VIEWPORT(FeatureGroup.CORE, 18, "multiViewport"),
  SAMPLER_ANISOTROPY(FeatureGroup.CORE, 19, "samplerAnisotropy"),
  TEXTURE_COMPRESSION_ETC2(FeatureGroup.CORE, 20, "textureCompressionETC2"),
  TEXTURE_COMPRESSION_BC(FeatureGroup.CORE, 22, "textureCompressionBC"),
  OCCLUSION_QUERY_PRECISE(FeatureGroup.CORE, 23, "occlusionQueryPrecise"),
  PIPELINE_STATISTICS_QUERY(FeatureGroup.CORE, 24, "pipelineStatisticsQuery"),
  VERTEX_PIPELINE_STORES_AND_ATOMICS(FeatureGroup.CORE, 25, "vertexPipelineStoresAndAtomics"),
  FRAGMENT_STORES_AND_ATOMICS(FeatureGroup.CORE, 26, "fragmentStoresAndAtomics"),
  SHADER_TESSELLATION_AND_GEOMETRY_POINT_SIZE(
      FeatureGroup.CORE, 27, "shaderTessellationAndGeometryPointSize"),
  SHADER_IMAGE_GATHER_EXTENDED(FeatureGroup.CORE, 28, "shaderImageGatherExtended"),
  SHADER_STORAGE_IMAGE_EXTENDED_FORMATS(FeatureGroup.CORE, 29, "shaderStorageImageExtendedFormats"),
  SHADER_STORAGE_IMAGE_MULTISAMPLE(FeatureGroup.CORE, 30, "shaderStorageImageMultisample"),
  SHADER_STORAGE_IMAGE_READ_WITHOUT_FORMAT(
      FeatureGroup.CORE, 31, "shaderStorageImageReadWithoutFormat"),
  SHADER_STORAGE_IMAGE_WRITE_WITHOUT_FORMAT(
      FeatureGroup.CORE, 32, "shaderStorageImageWriteWithoutFormat"),
  SHADER_UNIFORM_BUFFER_ARRAY_DYNAMIC_INDEXING(
      FeatureGroup.CORE, 33, "shaderUniformBufferArrayDynamicIndexing"),
  SHADER_SAMPLED_IMAGE_ARRAY_DYNAMIC_INDEXING(
      FeatureGroup.CORE, 34, "shaderSampledImageArrayDynamicIndexing"),
  SHADER_STORAGE_BUFFER_ARRAY_DYNAMIC_INDEXING(
      FeatureGroup.CORE, 35, "shaderStorageBufferArrayDynamicIndexing"),
  SHADER_STORAGE_IMAGE_ARRAY_DYNAMIC_INDEXING(
      FeatureGroup.CORE, 36, "shaderStorageImageArrayDynamicIndexing"),
  SHADER_CLIP_DISTANCE(FeatureGroup.CORE, 37, "shaderClipDistance"),
  SHADER_CULL_DISTANCE(FeatureGroup.CORE, 38, "shaderCullDistance"),
  SHADER_FLOAT64(FeatureGroup.CORE, 39, "shaderFloat64"),
  SHADER_INT64(FeatureGroup.CORE, 40, "shaderInt64"),
  SHADER_DRAW_PARAMETERS(FeatureGroup.VULKAN_1_1, 11, "shaderDrawParameters"),
  SAMPLER_MIRROR_CLAMP_TO_EDGE(FeatureGroup.VULKAN_1_2, 0, "samplerMirrorClampToEdge"),
  SCALAR_BLOCK_LAYOUT(FeatureGroup.VULKAN_1_2, 31, "scalarBlockLayout"),
  UNIFORM_BUFFER_STANDARD_LAYOUT(FeatureGroup.VULKAN_1_2, 33, "uniformBufferStandardLayout"),
  HOST_QUERY_RESET(FeatureGroup.VULKAN_1_2, 36, "hostQueryReset"),
  TIMELINE_SEMAPHORE(FeatureGroup.VULKAN_1_2, 37, "timelineSemaphore"),
  SHADER_OUTPUT_VIEWPORT_INDEX(FeatureGroup.VULKAN_1_2, 44, "shaderOutputViewportIndex"),
  SHADER_OUTPUT_LAYER(FeatureGroup.VULKAN_1_2, 45, "shaderOutputLayer"),
  ROBUST_IMAGE_ACCESS(FeatureGroup.VULKAN_1_3, 0, "robustImageAccess"),
  SHADER_DEMOTE_TO_HELPER_INVOCATION(FeatureGroup.VULKAN_1_3, 5, "shaderDemoteToHelperInvocation"),
  SHADER_TERMINATE_INVOCATION(FeatureGroup.VULKAN_1_3, 6, "shaderTerminateInvocation"),
  SYNCHRONIZATION2(FeatureGroup.VULKAN_1_3, 9, "synchronization2"),
  SHADER_ZERO_INITIALIZE_WORKGROUP_MEMORY(
      FeatureGroup.VULKAN_1_3, 11, "shaderZeroInitializeWorkgroupMemory"),
  DYNAMIC_RENDERING(FeatureGroup.VULKAN_1_3, 12, "dynamicRendering"),
  MAINTENANCE4(FeatureGroup.VULKAN_1_3, 14, "maintenance4"),
  BORDER_COLOR_SWIZZLE(FeatureGroup.BORDER_COLOR_SWIZZLE, 0, "borderColorSwizzle"),
  BORDER_COLOR_SWIZZLE_FROM_IMAGE(
      FeatureGroup.BORDER_COLOR_SWIZZLE, 1, "borderColorSwizzleFromImage"),
  CONDITIONAL_RENDERING(FeatureGroup.CONDITIONAL_RENDERING, 0, "conditionalRendering"),
  CUSTOM_BORDER_COLORS(FeatureGroup.CUSTOM_BORDER_COLOR, 0, "customBorderColors"),
  CUSTOM_BORDER_COLOR_WITHOUT_FORMAT(
      FeatureGroup.CUSTOM_BORDER_COLOR, 1, "customBorderColorWithoutFormat"),
  DEPTH_CLIP_CONTROL(FeatureGroup.DEPTH_CLIP_CONTROL, 0, "depthClipControl"),
  DYNAMIC_BLEND_ENABLE(
      FeatureGroup.EXTENDED_DYNAMIC_STATE3, 8, "extendedDynamicState3ColorBlendEnable"),
  DYNAMIC_BLEND_EQUATION(
      FeatureGroup.EXTENDED_DYNAMIC_STATE3, 9, "extendedDynamicState3ColorBlendEquation"),
  DYNAMIC_WRITE_MASK(
      FeatureGroup.EXTENDED_DYNAMIC_STATE3, 10, "extendedDynamicState3ColorWriteMask"),
  FORMAT_A4R4G4B4(FeatureGroup.FORMATS_4444, 0, "formatA4R4G4B4"),
  FORMAT_A4B4G4R4(FeatureGroup.FORMATS_4444, 1, "formatA4B4G4R4"),
  GRAPHICS_PIPELINE_LIBRARY(FeatureGroup.GRAPHICS_PIPELINE_LIBRARY, 0, "graphicsPipelineLibrary"),
  IMAGE_2D_VIEW_OF_3D(FeatureGroup.IMAGE_2D_VIEW_OF_3D, 0, "image2DViewOf3D"),
  INDEX_TYPE_UINT8(FeatureGroup.INDEX_TYPE_UINT8, 0, "indexTypeUint8"),
  RECTANGULAR_LINES(FeatureGroup.LINE_RASTERIZATION, 0, "rectangularLines"),
  BRESENHAM_LINES(FeatureGroup.LINE_RASTERIZATION, 1, "bresenhamLines"),
  SMOOTH_LINES(FeatureGroup.LINE_RASTERIZATION, 2, "smoothLines"),
  STIPPLED_RECTANGULAR_LINES(FeatureGroup.LINE_RASTERIZATION, 3, "stippledRectangularLines"),
  STIPPLED_BRESENHAM_LINES(FeatureGroup.LINE_RASTERIZATION, 4, "stippledBresenhamLines"),
  STIPPLED_SMOOTH_LINES(FeatureGroup.LINE_RASTERIZATION, 5, "stippledSmoothLines"),
  NON_SEAMLESS_CUBE_MAP(FeatureGroup.NON_SEAMLESS_CUBE_MAP, 0, "nonSeamlessCubeMap"),
  PRIMITIVE_TOPOLOGY_LIST_RESTART(
      FeatureGroup.PRIMITIVE_TOPOLOGY_LIST_RESTART, 0, "primitiveTopologyListRestart"),
  PRIMITIVE_TOPOLOGY_PATCH_LIST_RESTART(
      FeatureGroup.PRIMITIVE_TOPOLOGY_LIST_RESTART, 1, "primitiveTopologyPatchListRestart"),
  PRIMITIVES_GENERATED_QUERY(
      FeatureGroup.PRIMITIVES_GENERATED_QUERY, 0, "primitivesGeneratedQuery"),
  PRIMITIVES_GENERATED_QUERY_WITH_RASTERIZER_DISCARD(
      FeatureGroup.PRIMITIVES_GENERATED_QUERY, 1, "primitivesGeneratedQueryWithRasterizerDiscard"),
  PRIMITIVES_GENERATED_QUERY_WITH_NON_ZERO_STREAMS(
      FeatureGroup.PRIMITIVES_GENERATED_QUERY, 2, "primitivesGeneratedQueryWithNonZeroStreams"),
  PROVOKING_VERTEX_LAST(FeatureGroup.PROVOKING_VERTEX, 0, "provokingVertexLast"),
  TRANSFORM_FEEDBACK_PRESERVES_PROVOKING_VERTEX(
      FeatureGroup.PROVOKING_VERTEX, 1, "transformFeedbackPreservesProvokingVertex"),
  ROBUST_BUFFER_ACCESS2(FeatureGroup.ROBUSTNESS2, 0, "robustBufferAccess2"),
  ROBUST_IMAGE_ACCESS2(FeatureGroup.ROBUSTNESS2, 1, "robustImageAccess2"),
  NULL_DESCRIPTOR(FeatureGroup.ROBUSTNESS2, 2, "nullDescriptor"),
  TRANSFORM_FEEDBACK(FeatureGroup.TRANSFORM_FEEDBACK, 0, "transformFeedback"),
  GEOMETRY_STREAMS(FeatureGroup.TRANSFORM_FEEDBACK, 1, "geometryStreams"),
  VERTEX_ATTRIBUTE_INSTANCE_RATE_DIVISOR(
      FeatureGroup.VERTEX_ATTRIBUTE_DIVISOR, 0, "vertexAttributeInstanceRateDivisor"),
  VERTEX_INPUT_DYNAMIC_STATE(FeatureGroup.VERTEX_INPUT_DYNAMIC_STATE, 0, "vertexInputDynamicState"),
  CALIBRATED_TIMESTAMPS(FeatureGroup.CALIBRATED_TIMESTAMPS, 0, "VK_EXT_calibrated_timestamps"),
  SWAPCHAIN(FeatureGroup.SWAPCHAIN, 0, "VK_KHR_swapchain"),
  PIPELINE_LIBRARY(FeatureGroup.PIPELINE_LIBRARY, 0, "VK_KHR_pipeline_library"),
  SHADER_STENCIL_EXPORT(FeatureGroup.SHADER_STENCIL_EXPORT, 0, "VK_EXT_shader_stencil_export");

  final FeatureGroup group;

  /** The position of the feature among the booleans of its group's structure. */
  final int index;

  private final String vulkanName;

  Feature(FeatureGroup group, int index, String vulkanName) {
    this.group = group;
    this.index = index;
    this.vulkanName = vulkanName;
  }

  /** The name that Vulkan gives the feature, and by which it can be disabled. */
  public String vulkanName() {
    return vulkanName;
  }

  /**
   * What a user should look for in a driver: the extension where there is one, else the feature.
   */
  public String requirement() {
    return group.extension != null ? group.extension : vulkanName;
  }
}
