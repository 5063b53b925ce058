package org.glazegl.vk.device;

import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.EXT4444Formats;
import org.lwjgl.vulkan.EXTBorderColorSwizzle;
import org.lwjgl.vulkan.EXTConditionalRendering;
import org.lwjgl.vulkan.EXTCustomBorderColor;
import org.lwjgl.vulkan.EXTDepthClipControl;
import org.lwjgl.vulkan.EXTExtendedDynamicState3;
import org.lwjgl.vulkan.EXTGraphicsPipelineLibrary;
import org.lwjgl.vulkan.EXTImage2dViewOf3d;
import org.lwjgl.vulkan.EXTIndexTypeUint8;
import org.lwjgl.vulkan.EXTLineRasterization;
import org.lwjgl.vulkan.EXTNonSeamlessCubeMap;
import org.lwjgl.vulkan.EXTPrimitiveTopologyListRestart;
import org.lwjgl.vulkan.EXTPrimitivesGeneratedQuery;
import org.lwjgl.vulkan.EXTProvokingVertex;
import org.lwjgl.vulkan.EXTRobustness2;
import org.lwjgl.vulkan.EXTTransformFeedback;
import org.lwjgl.vulkan.EXTVertexAttributeDivisor;
import org.lwjgl.vulkan.EXTVertexInputDynamicState;
import org.lwjgl.vulkan.VK11;
import org.lwjgl.vulkan.VK12;
import org.lwjgl.vulkan.VK13;

/** A Vulkan feature structure, and the extension that brings it. */
enum FeatureGroup {
  CORE(VK11.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2, null),
  VULKAN_1_1(VK12.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES, null),
  VULKAN_1_2(VK12.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES, null),
  VULKAN_1_3(VK13.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES, null),
  BORDER_COLOR_SWIZZLE(
      EXTBorderColorSwizzle.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BORDER_COLOR_SWIZZLE_FEATURES_EXT,
      "VK_EXT_border_color_swizzle"),
  CONDITIONAL_RENDERING(
      EXTConditionalRendering.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CONDITIONAL_RENDERING_FEATURES_EXT,
      "VK_EXT_conditional_rendering"),
  CUSTOM_BORDER_COLOR(
      EXTCustomBorderColor.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT,
      "VK_EXT_custom_border_color"),
  DEPTH_CLIP_CONTROL(
      EXTDepthClipControl.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_CLIP_CONTROL_FEATURES_EXT,
      "VK_EXT_depth_clip_control"),
  EXTENDED_DYNAMIC_STATE3(
      EXTExtendedDynamicState3
          .VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_3_FEATURES_EXT,
      "VK_EXT_extended_dynamic_state3"),
  FORMATS_4444(
      EXT4444Formats.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_4444_FORMATS_FEATURES_EXT,
      "VK_EXT_4444_formats"),
  GRAPHICS_PIPELINE_LIBRARY(
      EXTGraphicsPipelineLibrary
          .VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_FEATURES_EXT,
      "VK_EXT_graphics_pipeline_library"),
  IMAGE_2D_VIEW_OF_3D(
      EXTImage2dViewOf3d.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_2D_VIEW_OF_3D_FEATURES_EXT,
      "VK_EXT_image_2d_view_of_3d"),
  INDEX_TYPE_UINT8(
      EXTIndexTypeUint8.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INDEX_TYPE_UINT8_FEATURES_EXT,
      "VK_EXT_index_type_uint8"),
  LINE_RASTERIZATION(
      EXTLineRasterization.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LINE_RASTERIZATION_FEATURES_EXT,
      "VK_EXT_line_rasterization"),
  NON_SEAMLESS_CUBE_MAP(
      EXTNonSeamlessCubeMap.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NON_SEAMLESS_CUBE_MAP_FEATURES_EXT,
      "VK_EXT_non_seamless_cube_map"),
  PRIMITIVE_TOPOLOGY_LIST_RESTART(
      EXTPrimitiveTopologyListRestart
          .VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIMITIVE_TOPOLOGY_LIST_RESTART_FEATURES_EXT,
      "VK_EXT_primitive_topology_list_restart"),
  PRIMITIVES_GENERATED_QUERY(
      EXTPrimitivesGeneratedQuery
          .VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIMITIVES_GENERATED_QUERY_FEATURES_EXT,
      "VK_EXT_primitives_generated_query"),
  PROVOKING_VERTEX(
      EXTProvokingVertex.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROVOKING_VERTEX_FEATURES_EXT,
      "VK_EXT_provoking_vertex"),
  ROBUSTNESS2(
      EXTRobustness2.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ROBUSTNESS_2_FEATURES_EXT,
      "VK_EXT_robustness2"),
  TRANSFORM_FEEDBACK(
      EXTTransformFeedback.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_FEATURES_EXT,
      "VK_EXT_transform_feedback"),
  VERTEX_ATTRIBUTE_DIVISOR(
      EXTVertexAttributeDivisor
          .VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_FEATURES_EXT,
      "VK_EXT_vertex_attribute_divisor"),
  VERTEX_INPUT_DYNAMIC_STATE(
      EXTVertexInputDynamicState
          .VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_INPUT_DYNAMIC_STATE_FEATURES_EXT,
      "VK_EXT_vertex_input_dynamic_state"),
  CALIBRATED_TIMESTAMPS(0, "VK_EXT_calibrated_timestamps"),
  SWAPCHAIN(0, "VK_KHR_swapchain"),
  PIPELINE_LIBRARY(0, "VK_KHR_pipeline_library"),
  SHADER_STENCIL_EXPORT(0, "VK_EXT_shader_stencil_export");

  /** The structure's {@code sType}; 0 for an extension that has no structure. */
  final int structureType;

  final @Nullable String extension;

  FeatureGroup(int structureType, @Nullable String extension) {
    this.structureType = structureType;
    this.extension = extension;
  }
}
