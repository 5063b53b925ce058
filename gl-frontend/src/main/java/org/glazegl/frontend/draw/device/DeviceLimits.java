package org.glazegl.frontend.draw.device;

import java.util.List;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.link.ResourceLimits;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.Feature;

/** Turns a device's limits into GL's, less what Glaze itself takes of them. */
public final class DeviceLimits {
  private static final int STAGES = Stage.values().length;

  /** The stages of one pipeline, which share the device's limits on descriptors in all. */
  private static final int GRAPHICS_STAGES = STAGES - 1;

  /** A stage's default block is a uniform buffer too. */
  private static final int OWN_UNIFORM_BUFFERS = 1;

  private static final int MAX_SAMPLERS = Capacity.TEXTURE_UNITS / STAGES;

  private final Capabilities capabilities;
  private final org.glazegl.vk.device.Limits device;

  /** The limits that the shader compiler enforces. */
  public final Limits shader = Limits.defaults();

  public DeviceLimits(Capabilities capabilities) {
    this.capabilities = capabilities;
    device = capabilities.limits;
    limitResources();
    limitInterfaces();
    shader.set(
        Limit.MAX_SAMPLES,
        Integer.highestOneBit(
            device.framebufferColorSampleCounts
                & device.framebufferDepthSampleCounts
                & device.framebufferStencilSampleCounts));
    shader.set(Limit.MAX_VIEWPORTS, Math.min(Capacity.VIEWPORTS, device.maxViewports));
    shader.set(Limit.MIN_PROGRAM_TEXEL_OFFSET, device.minTexelOffset);
    shader.set(Limit.MAX_PROGRAM_TEXEL_OFFSET, device.maxTexelOffset);
    shader.set(Limit.MIN_PROGRAM_TEXTURE_GATHER_OFFSET, device.minTexelGatherOffset);
    shader.set(Limit.MAX_PROGRAM_TEXTURE_GATHER_OFFSET, device.maxTexelGatherOffset);
    shader.set(Limit.MAX_COMPUTE_WORK_GROUP_COUNT_X, device.maxComputeWorkGroupCountX);
    shader.set(Limit.MAX_COMPUTE_WORK_GROUP_COUNT_Y, device.maxComputeWorkGroupCountY);
    shader.set(Limit.MAX_COMPUTE_WORK_GROUP_COUNT_Z, device.maxComputeWorkGroupCountZ);
    lower(Limit.MAX_COMPUTE_WORK_GROUP_SIZE_X, device.maxComputeWorkGroupSizeX);
    lower(Limit.MAX_COMPUTE_WORK_GROUP_SIZE_Y, device.maxComputeWorkGroupSizeY);
    lower(Limit.MAX_COMPUTE_WORK_GROUP_SIZE_Z, device.maxComputeWorkGroupSizeZ);
    lower(Limit.MAX_COMPUTE_WORK_GROUP_INVOCATIONS, device.maxComputeWorkGroupInvocations);
    lower(Limit.MAX_COMPUTE_SHARED_MEMORY_SIZE, device.maxComputeSharedMemorySize);
  }

  private void limitResources() {
    int samplers =
        Math.min(
            MAX_SAMPLERS,
            Math.min(
                device.maxPerStageDescriptorSamplers, device.maxPerStageDescriptorSampledImages));
    samplers =
        Math.min(
            samplers,
            Math.min(device.maxDescriptorSetSamplers, device.maxDescriptorSetSampledImages)
                / GRAPHICS_STAGES);
    setAll(
        samplers,
        Limit.MAX_VERTEX_TEXTURE_IMAGE_UNITS,
        Limit.MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS,
        Limit.MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS,
        Limit.MAX_GEOMETRY_TEXTURE_IMAGE_UNITS,
        Limit.MAX_TEXTURE_IMAGE_UNITS,
        Limit.MAX_COMPUTE_TEXTURE_IMAGE_UNITS);
    shader.set(Limit.MAX_COMBINED_TEXTURE_IMAGE_UNITS, STAGES * samplers);
    int blocks =
        Math.min(
            Capacity.UNIFORM_BUFFER_BINDINGS / STAGES,
            device.maxPerStageDescriptorUniformBuffers - OWN_UNIFORM_BUFFERS);
    blocks =
        Math.min(
            blocks, device.maxDescriptorSetUniformBuffers / GRAPHICS_STAGES - OWN_UNIFORM_BUFFERS);
    setAll(
        blocks,
        Limit.MAX_VERTEX_UNIFORM_BLOCKS,
        Limit.MAX_TESS_CONTROL_UNIFORM_BLOCKS,
        Limit.MAX_TESS_EVALUATION_UNIFORM_BLOCKS,
        Limit.MAX_GEOMETRY_UNIFORM_BLOCKS,
        Limit.MAX_FRAGMENT_UNIFORM_BLOCKS,
        Limit.MAX_COMPUTE_UNIFORM_BLOCKS);
    shader.set(Limit.MAX_COMBINED_UNIFORM_BLOCKS, STAGES * blocks);
    lower(Limit.MAX_UNIFORM_BLOCK_SIZE, device.maxUniformBufferRange);
    setAll(
        ResourceLimits.uniformComponentsIn(shader.get(Limit.MAX_UNIFORM_BLOCK_SIZE)),
        Limit.MAX_VERTEX_UNIFORM_COMPONENTS,
        Limit.MAX_TESS_CONTROL_UNIFORM_COMPONENTS,
        Limit.MAX_TESS_EVALUATION_UNIFORM_COMPONENTS,
        Limit.MAX_GEOMETRY_UNIFORM_COMPONENTS,
        Limit.MAX_FRAGMENT_UNIFORM_COMPONENTS,
        Limit.MAX_COMPUTE_UNIFORM_COMPONENTS);
    lower(Limit.MAX_SHADER_STORAGE_BLOCK_SIZE, device.maxStorageBufferRange);
    shader.set(Limit.MAX_IMAGE_UNITS, Capacity.IMAGE_UNITS);
    lower(Limit.MAX_COMBINED_SHADER_OUTPUT_RESOURCES, device.maxFragmentCombinedOutputResources);
    // These two stages are where programs use images most.
    setAll(
        Math.min(Capacity.IMAGE_UNITS, device.maxPerStageDescriptorStorageImages),
        Limit.MAX_FRAGMENT_IMAGE_UNIFORMS,
        Limit.MAX_COMPUTE_IMAGE_UNIFORMS);
    if (!capabilities.has(Feature.VERTEX_PIPELINE_STORES_AND_ATOMICS)) {
      setAll(
          0,
          Limit.MAX_VERTEX_SHADER_STORAGE_BLOCKS,
          Limit.MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS,
          Limit.MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS,
          Limit.MAX_GEOMETRY_SHADER_STORAGE_BLOCKS,
          Limit.MAX_VERTEX_IMAGE_UNIFORMS,
          Limit.MAX_TESS_CONTROL_IMAGE_UNIFORMS,
          Limit.MAX_TESS_EVALUATION_IMAGE_UNIFORMS,
          Limit.MAX_GEOMETRY_IMAGE_UNIFORMS,
          Limit.MAX_VERTEX_ATOMIC_COUNTERS,
          Limit.MAX_TESS_CONTROL_ATOMIC_COUNTERS,
          Limit.MAX_TESS_EVALUATION_ATOMIC_COUNTERS,
          Limit.MAX_GEOMETRY_ATOMIC_COUNTERS,
          Limit.MAX_VERTEX_ATOMIC_COUNTER_BUFFERS,
          Limit.MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS,
          Limit.MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS,
          Limit.MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS);
    }
  }

  private void limitInterfaces() {
    shader.set(
        Limit.MAX_VERTEX_ATTRIBS,
        Math.min(
            Capacity.VERTEX_ATTRIBUTES,
            Math.min(device.maxVertexInputAttributes, device.maxVertexInputBindings)));
    lower(
        Limit.MAX_DRAW_BUFFERS,
        Math.min(device.maxColorAttachments, device.maxFragmentOutputAttachments));
    lower(Limit.MAX_VERTEX_OUTPUT_COMPONENTS, device.maxVertexOutputComponents);
    lower(Limit.MAX_FRAGMENT_INPUT_COMPONENTS, device.maxFragmentInputComponents);
    lower(
        Limit.MAX_VARYING_COMPONENTS,
        Math.min(device.maxVertexOutputComponents, device.maxFragmentInputComponents) - 4);
    lower(
        Limit.MAX_TESS_CONTROL_INPUT_COMPONENTS,
        device.maxTessellationControlPerVertexInputComponents);
    lower(
        Limit.MAX_TESS_CONTROL_OUTPUT_COMPONENTS,
        device.maxTessellationControlPerVertexOutputComponents);
    lower(
        Limit.MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS,
        device.maxTessellationControlTotalOutputComponents);
    lower(
        Limit.MAX_TESS_EVALUATION_INPUT_COMPONENTS,
        device.maxTessellationEvaluationInputComponents);
    lower(
        Limit.MAX_TESS_EVALUATION_OUTPUT_COMPONENTS,
        device.maxTessellationEvaluationOutputComponents);
    lower(Limit.MAX_TESS_PATCH_COMPONENTS, device.maxTessellationControlPerPatchOutputComponents);
    lower(Limit.MAX_PATCH_VERTICES, device.maxTessellationPatchSize);
    lower(Limit.MAX_TESS_GEN_LEVEL, device.maxTessellationGenerationLevel);
    lower(Limit.MAX_GEOMETRY_INPUT_COMPONENTS, device.maxGeometryInputComponents);
    lower(Limit.MAX_GEOMETRY_OUTPUT_COMPONENTS, device.maxGeometryOutputComponents);
    lower(Limit.MAX_GEOMETRY_OUTPUT_VERTICES, device.maxGeometryOutputVertices);
    lower(Limit.MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS, device.maxGeometryTotalOutputComponents);
    lower(Limit.MAX_GEOMETRY_SHADER_INVOCATIONS, device.maxGeometryShaderInvocations);
    lower(Limit.MAX_VERTEX_STREAMS, Math.max(1, device.maxTransformFeedbackStreams));
    lower(Limit.MAX_TRANSFORM_FEEDBACK_BUFFERS, device.maxTransformFeedbackBuffers);
    lower(Limit.MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS, device.maxTransformFeedbackBuffers);
  }

  private void lower(Limit limit, int ceiling) {
    shader.set(limit, Math.min(shader.get(limit), ceiling));
  }

  private void setAll(int value, Limit... limits) {
    for (Limit limit : limits) {
      shader.set(limit, value);
    }
  }

  /** Fills in a new context's limit rows. */
  public void copyTo(Values values) {
    LimitParams.copy(shader, values);
    values.set(LimitParams.MAX_VERTEX_ATTRIB_BINDINGS, shader.get(Limit.MAX_VERTEX_ATTRIBS));
    copyImageLimits(values);
    copyRasterLimits(values);
    values.set(LimitParams.UNIFORM_BUFFER_OFFSET_ALIGNMENT, device.minUniformBufferOffsetAlignment);
    values.set(
        LimitParams.SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT, device.minStorageBufferOffsetAlignment);
    values.set(LimitParams.TEXTURE_BUFFER_OFFSET_ALIGNMENT, device.minTexelBufferOffsetAlignment);
    int loose = shader.get(Limit.MAX_VERTEX_UNIFORM_COMPONENTS);
    values.set(LimitParams.MAX_VERTEX_UNIFORM_VECTORS, loose / 4);
    values.set(
        LimitParams.MAX_FRAGMENT_UNIFORM_VECTORS,
        shader.get(Limit.MAX_FRAGMENT_UNIFORM_COMPONENTS) / 4);
    values.set(LimitParams.MAX_VARYING_VECTORS, shader.get(Limit.MAX_VARYING_COMPONENTS) / 4);
    for (Param combined :
        List.of(
            LimitParams.MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS,
                LimitParams.MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS,
            LimitParams.MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS,
                LimitParams.MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS,
            LimitParams.MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS,
                LimitParams.MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS)) {
      values.set(
          combined,
          loose
              + shader.get(Limit.MAX_VERTEX_UNIFORM_BLOCKS)
                  * (shader.get(Limit.MAX_UNIFORM_BLOCK_SIZE) / 4));
    }
    Limit[] counts = {
      Limit.MAX_COMPUTE_WORK_GROUP_COUNT_X,
      Limit.MAX_COMPUTE_WORK_GROUP_COUNT_Y,
      Limit.MAX_COMPUTE_WORK_GROUP_COUNT_Z
    };
    Limit[] sizes = {
      Limit.MAX_COMPUTE_WORK_GROUP_SIZE_X,
      Limit.MAX_COMPUTE_WORK_GROUP_SIZE_Y,
      Limit.MAX_COMPUTE_WORK_GROUP_SIZE_Z
    };
    for (int axis = 0; axis < 3; axis++) {
      values.set(LimitParams.MAX_COMPUTE_WORK_GROUP_COUNT, axis, shader.get(counts[axis]));
      values.set(LimitParams.MAX_COMPUTE_WORK_GROUP_SIZE, axis, shader.get(sizes[axis]));
    }
  }

  private void copyImageLimits(Values values) {
    int plane = Math.min(device.maxImageDimension2D, device.maxImageDimension1D);
    values.set(LimitParams.MAX_TEXTURE_SIZE, plane);
    values.set(LimitParams.MAX_RECTANGLE_TEXTURE_SIZE, plane);
    values.set(LimitParams.MAX_3D_TEXTURE_SIZE, device.maxImageDimension3D);
    values.set(
        LimitParams.MAX_CUBE_MAP_TEXTURE_SIZE, Math.min(plane, device.maxImageDimensionCube));
    values.set(LimitParams.MAX_ARRAY_TEXTURE_LAYERS, device.maxImageArrayLayers);
    values.set(
        LimitParams.MAX_TEXTURE_BUFFER_SIZE, Math.min(1 << 27, device.maxTexelBufferElements));
    values.set(
        LimitParams.MAX_RENDERBUFFER_SIZE,
        Math.min(plane, Math.min(device.maxFramebufferWidth, device.maxFramebufferHeight)));
    values.set(LimitParams.MAX_FRAMEBUFFER_WIDTH, device.maxFramebufferWidth);
    values.set(LimitParams.MAX_FRAMEBUFFER_HEIGHT, device.maxFramebufferHeight);
    values.set(LimitParams.MAX_FRAMEBUFFER_LAYERS, device.maxFramebufferLayers);
    values.set(
        LimitParams.MAX_FRAMEBUFFER_SAMPLES,
        Integer.highestOneBit(device.framebufferNoAttachmentsSampleCounts));
    values.set(
        LimitParams.MAX_COLOR_TEXTURE_SAMPLES,
        Integer.highestOneBit(device.sampledImageColorSampleCounts));
    values.set(
        LimitParams.MAX_DEPTH_TEXTURE_SAMPLES,
        Integer.highestOneBit(device.sampledImageDepthSampleCounts));
    values.set(
        LimitParams.MAX_INTEGER_SAMPLES,
        Integer.highestOneBit(device.sampledImageIntegerSampleCounts));
    values.setFloat(LimitParams.MAX_TEXTURE_LOD_BIAS, device.maxSamplerLodBias);
    values.setFloat(LimitParams.MAX_TEXTURE_MAX_ANISOTROPY, device.maxSamplerAnisotropy);
  }

  private void copyRasterLimits(Values values) {
    values.set(LimitParams.MAX_VIEWPORT_DIMS, 0, device.maxViewportWidth);
    values.set(LimitParams.MAX_VIEWPORT_DIMS, 1, device.maxViewportHeight);
    setRange(
        values,
        LimitParams.VIEWPORT_BOUNDS_RANGE,
        device.minViewportBounds,
        device.maxViewportBounds);
    values.set(LimitParams.SUBPIXEL_BITS, device.subPixelPrecisionBits);
    values.set(LimitParams.VIEWPORT_SUBPIXEL_BITS, device.viewportSubPixelBits);
    values.set(
        LimitParams.FRAGMENT_INTERPOLATION_OFFSET_BITS, device.subPixelInterpolationOffsetBits);
    values.setFloat(LimitParams.MIN_FRAGMENT_INTERPOLATION_OFFSET, device.minInterpolationOffset);
    values.setFloat(LimitParams.MAX_FRAGMENT_INTERPOLATION_OFFSET, device.maxInterpolationOffset);
    float point = capabilities.has(Feature.LARGE_POINTS) ? device.maxPointSize : 1;
    float line = capabilities.has(Feature.WIDE_LINES) ? device.maxLineWidth : 1;
    setRange(values, LimitParams.POINT_SIZE_RANGE, 1, point);
    setRange(values, LimitParams.ALIASED_POINT_SIZE_RANGE, 1, point);
    setRange(values, LimitParams.LINE_WIDTH_RANGE, 1, line);
    setRange(values, LimitParams.ALIASED_LINE_WIDTH_RANGE, 1, line);
    values.setFloat(LimitParams.POINT_SIZE_GRANULARITY, device.pointSizeGranularity);
    values.setFloat(LimitParams.LINE_WIDTH_GRANULARITY, device.lineWidthGranularity);
    values.setFloat(RasterParams.POINT_SIZE_MAX, point);
  }

  private static void setRange(Values values, Param range, float least, float greatest) {
    values.setFloat(range, 0, least);
    values.setFloat(range, 1, greatest);
  }
}
