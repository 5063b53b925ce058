package org.glazegl.vk.pipeline;

import static org.lwjgl.vulkan.EXTExtendedDynamicState3.VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT;
import static org.lwjgl.vulkan.EXTExtendedDynamicState3.VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT;
import static org.lwjgl.vulkan.EXTExtendedDynamicState3.VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT;
import static org.lwjgl.vulkan.EXTGraphicsPipelineLibrary.VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_OUTPUT_INTERFACE_BIT_EXT;
import static org.lwjgl.vulkan.EXTGraphicsPipelineLibrary.VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_SHADER_BIT_EXT;
import static org.lwjgl.vulkan.EXTGraphicsPipelineLibrary.VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT;
import static org.lwjgl.vulkan.EXTGraphicsPipelineLibrary.VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT;
import static org.lwjgl.vulkan.EXTLineRasterization.VK_DYNAMIC_STATE_LINE_STIPPLE_EXT;
import static org.lwjgl.vulkan.EXTProvokingVertex.VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT;
import static org.lwjgl.vulkan.EXTVertexInputDynamicState.VK_DYNAMIC_STATE_VERTEX_INPUT_EXT;
import static org.lwjgl.vulkan.KHRPipelineLibrary.VK_PIPELINE_CREATE_LIBRARY_BIT_KHR;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_BLEND_CONSTANTS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_DEPTH_BIAS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_LINE_WIDTH;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_REFERENCE;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_WRITE_MASK;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_VERTEX_INPUT_RATE_INSTANCE;
import static org.lwjgl.vulkan.VK10.VK_VERTEX_INPUT_RATE_VERTEX;
import static org.lwjgl.vulkan.VK11.VK_TESSELLATION_DOMAIN_ORIGIN_LOWER_LEFT;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_CULL_MODE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_COMPARE_OP;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_FRONT_FACE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_STENCIL_OP;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT;

import java.nio.IntBuffer;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.LineMode;
import org.glazegl.vk.type.ShaderStage;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineLibraryCreateInfoEXT;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDepthStencilStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDynamicStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineMultisampleStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationLineStateCreateInfoEXT;
import org.lwjgl.vulkan.VkPipelineRasterizationProvokingVertexStateCreateInfoEXT;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRenderingCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkPipelineTessellationDomainOriginStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineTessellationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputDivisorStateCreateInfoEXT;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineViewportDepthClipControlCreateInfoEXT;
import org.lwjgl.vulkan.VkPipelineViewportStateCreateInfo;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription;
import org.lwjgl.vulkan.VkVertexInputBindingDescription;
import org.lwjgl.vulkan.VkVertexInputBindingDivisorDescriptionEXT;

/** Spells a key out as a {@code VkGraphicsPipelineCreateInfo}, whole or as one library's part. */
final class PipelineInfo {
  static final int VERTEX_INPUT = VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT;
  static final int PRE_RASTER = VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT;
  static final int FRAGMENT = VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_SHADER_BIT_EXT;
  static final int OUTPUT = VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_OUTPUT_INTERFACE_BIT_EXT;
  static final int WHOLE = VERTEX_INPUT | PRE_RASTER | FRAGMENT | OUTPUT;

  private static final Format[] FORMATS = Format.values();
  private static final int MAX_DYNAMIC_STATES = 32;

  private final MemoryStack stack;
  private final Pipelines owner;
  private final Program program;
  private final PipelineKey key;
  private final VkGraphicsPipelineCreateInfo info;
  private final IntBuffer dynamic;

  PipelineInfo(MemoryStack stack, Pipelines owner, Program program, PipelineKey key) {
    this.stack = stack;
    this.owner = owner;
    this.program = program;
    this.key = key;
    info = VkGraphicsPipelineCreateInfo.calloc(stack).sType$Default();
    dynamic = stack.mallocInt(MAX_DYNAMIC_STATES);
  }

  /** Fills in the parts, and returns the structure's address. */
  long build(int parts) {
    VkPipelineRenderingCreateInfo rendering =
        VkPipelineRenderingCreateInfo.calloc(stack).sType$Default();
    info.pNext(rendering);
    if (parts != WHOLE) {
      info.flags(VK_PIPELINE_CREATE_LIBRARY_BIT_KHR)
          .pNext(VkGraphicsPipelineLibraryCreateInfoEXT.calloc(stack).sType$Default().flags(parts));
    }
    if ((parts & VERTEX_INPUT) != 0) {
      addVertexInput();
    }
    if ((parts & PRE_RASTER) != 0) {
      addPreRaster();
    }
    if ((parts & FRAGMENT) != 0) {
      addDepthStencil();
    }
    if ((parts & (PRE_RASTER | FRAGMENT)) != 0) {
      addStages(parts);
    }
    if ((parts & (FRAGMENT | OUTPUT)) != 0) {
      addMultisample();
    }
    if ((parts & OUTPUT) != 0) {
      addFormats(rendering);
      addBlending();
    }
    info.pDynamicState(
        VkPipelineDynamicStateCreateInfo.calloc(stack)
            .sType$Default()
            .pDynamicStates(dynamic.flip()));
    return info.address();
  }

  private void addStages(int parts) {
    int fragment = ShaderStage.FRAGMENT.bit();
    int mask =
        program.stages
            & (((parts & PRE_RASTER) != 0 ? ~fragment : 0)
                | ((parts & FRAGMENT) != 0 ? fragment : 0));
    VkPipelineShaderStageCreateInfo.Buffer stages =
        VkPipelineShaderStageCreateInfo.calloc(Integer.bitCount(mask), stack);
    for (int i = 0; mask != 0; i++, mask &= mask - 1) {
      stages
          .get(i)
          .sType$Default()
          .stage(Integer.lowestOneBit(mask))
          .module(program.modules[Integer.numberOfTrailingZeros(mask)])
          .pName(stack.ASCII("main"));
    }
    info.stageCount(stages.remaining()).pStages(stages).layout(program.layout);
  }

  private void addVertexInput() {
    dynamic.put(VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY).put(VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE);
    info.pInputAssemblyState(
        VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
            .sType$Default()
            .topology(key.words[PipelineKey.TOPOLOGY]));
    VkPipelineVertexInputStateCreateInfo input =
        VkPipelineVertexInputStateCreateInfo.calloc(stack).sType$Default();
    info.pVertexInputState(input);
    if (owner.dynamicVertexInput) {
      dynamic.put(VK_DYNAMIC_STATE_VERTEX_INPUT_EXT);
    } else if (key.length > PipelineKey.ATTRIBUTES) {
      addAttributes(input);
    }
  }

  private void addAttributes(VkPipelineVertexInputStateCreateInfo input) {
    int count = (key.length - PipelineKey.ATTRIBUTES) / PipelineKey.ATTRIBUTE_WORDS;
    VkVertexInputAttributeDescription.Buffer attributes =
        VkVertexInputAttributeDescription.calloc(count, stack);
    VkVertexInputBindingDescription.Buffer bindings =
        VkVertexInputBindingDescription.calloc(count, stack);
    VkVertexInputBindingDivisorDescriptionEXT.Buffer divisors =
        VkVertexInputBindingDivisorDescriptionEXT.calloc(count, stack);
    int described = 0;
    for (int location = 0; location < count; location++) {
      int at = PipelineKey.ATTRIBUTES + location * PipelineKey.ATTRIBUTE_WORDS;
      int binding = key.words[at] >> PipelineKey.ATTRIBUTE_BINDING_SHIFT;
      int divisor = key.words[at + 3];
      attributes.get(location).set(location, binding, key.words[at] & 0xFFFF, key.words[at + 1]);
      if ((described & 1 << binding) == 0) {
        described |= 1 << binding;
        bindings
            .get()
            .set(
                binding,
                key.words[at + 2],
                divisor != 0 ? VK_VERTEX_INPUT_RATE_INSTANCE : VK_VERTEX_INPUT_RATE_VERTEX);
        if (divisor > 1) {
          divisors.get().binding(binding).divisor(divisor);
        }
      }
    }
    input.pVertexAttributeDescriptions(attributes).pVertexBindingDescriptions(bindings.flip());
    if (divisors.flip().hasRemaining()) {
      input.pNext(
          VkPipelineVertexInputDivisorStateCreateInfoEXT.calloc(stack)
              .sType$Default()
              .pVertexBindingDivisors(divisors));
    }
  }

  private void addPreRaster() {
    dynamic
        .put(VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT)
        .put(VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT)
        .put(VK_DYNAMIC_STATE_LINE_WIDTH)
        .put(VK_DYNAMIC_STATE_DEPTH_BIAS)
        .put(VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE)
        .put(VK_DYNAMIC_STATE_CULL_MODE)
        .put(VK_DYNAMIC_STATE_FRONT_FACE)
        .put(VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE);
    int raster = key.words[PipelineKey.RASTER];
    VkPipelineViewportStateCreateInfo viewport =
        VkPipelineViewportStateCreateInfo.calloc(stack).sType$Default();
    if ((raster & PipelineKey.NEGATIVE_ONE_TO_ONE) != 0) {
      viewport.pNext(
          VkPipelineViewportDepthClipControlCreateInfoEXT.calloc(stack)
              .sType$Default()
              .negativeOneToOne(true));
    }
    VkPipelineRasterizationStateCreateInfo state =
        VkPipelineRasterizationStateCreateInfo.calloc(stack)
            .sType$Default()
            .depthClampEnable((raster & PipelineKey.DEPTH_CLAMP) != 0)
            .polygonMode(raster >> PipelineKey.POLYGON_MODE_SHIFT & 3)
            .lineWidth(1);
    if ((raster & PipelineKey.PROVOKING_LAST) != 0) {
      state.pNext(
          VkPipelineRasterizationProvokingVertexStateCreateInfoEXT.calloc(stack)
              .sType$Default()
              .provokingVertexMode(VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT));
    }
    int lineMode = raster >> PipelineKey.LINE_MODE_SHIFT & 3;
    if (lineMode != LineMode.DEFAULT.ordinal()) {
      state.pNext(
          VkPipelineRasterizationLineStateCreateInfoEXT.calloc(stack)
              .sType$Default()
              .lineRasterizationMode(lineMode)
              .stippledLineEnable((raster & PipelineKey.LINE_STIPPLE) != 0)
              .lineStippleFactor(1));
    }
    if (owner.dynamicLineStipple) {
      dynamic.put(VK_DYNAMIC_STATE_LINE_STIPPLE_EXT);
    }
    info.pViewportState(viewport).pRasterizationState(state);
    if (program.has(ShaderStage.TESSELLATION_CONTROL)) {
      info.pTessellationState(
          VkPipelineTessellationStateCreateInfo.calloc(stack)
              .sType$Default()
              .patchControlPoints(raster >> PipelineKey.PATCH_SIZE_SHIFT)
              .pNext(
                  VkPipelineTessellationDomainOriginStateCreateInfo.calloc(stack)
                      .sType$Default()
                      .domainOrigin(VK_TESSELLATION_DOMAIN_ORIGIN_LOWER_LEFT)));
    }
  }

  private void addDepthStencil() {
    dynamic
        .put(VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE)
        .put(VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE)
        .put(VK_DYNAMIC_STATE_DEPTH_COMPARE_OP)
        .put(VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE)
        .put(VK_DYNAMIC_STATE_STENCIL_OP)
        .put(VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK)
        .put(VK_DYNAMIC_STATE_STENCIL_WRITE_MASK)
        .put(VK_DYNAMIC_STATE_STENCIL_REFERENCE);
    info.pDepthStencilState(
        VkPipelineDepthStencilStateCreateInfo.calloc(stack).sType$Default().maxDepthBounds(1));
  }

  private void addMultisample() {
    info.pMultisampleState(
        VkPipelineMultisampleStateCreateInfo.calloc(stack)
            .sType$Default()
            .rasterizationSamples(key.words[PipelineKey.MULTISAMPLE] & 0xFF)
            .sampleShadingEnable(key.words[PipelineKey.SAMPLE_SHADING] != 0)
            .minSampleShading(Float.intBitsToFloat(key.words[PipelineKey.SAMPLE_SHADING]))
            .pSampleMask(stack.ints(key.words[PipelineKey.SAMPLE_MASK], -1))
            .alphaToCoverageEnable(key.has(PipelineKey.MULTISAMPLE, PipelineKey.ALPHA_TO_COVERAGE))
            .alphaToOneEnable(key.has(PipelineKey.MULTISAMPLE, PipelineKey.ALPHA_TO_ONE)));
  }

  private int colorCount() {
    return key.words[PipelineKey.OUTPUT] & 0xFF;
  }

  private void addFormats(VkPipelineRenderingCreateInfo rendering) {
    IntBuffer colors = stack.callocInt(colorCount());
    for (int i = 0; i < colorCount(); i++) {
      int format = key.words[PipelineKey.COLOR_FORMATS + i / 4] >> (i % 4 * 8) & 0xFF;
      colors.put(i, format == 0 ? VK_FORMAT_UNDEFINED : FORMATS[format - 1].code());
    }
    rendering.colorAttachmentCount(colorCount()).pColorAttachmentFormats(colors);
    int depth = key.words[PipelineKey.OUTPUT] >> PipelineKey.DEPTH_FORMAT_SHIFT;
    if (depth != 0) {
      Format format = FORMATS[depth - 1];
      rendering.depthAttachmentFormat(format.depthBits() > 0 ? format.code() : VK_FORMAT_UNDEFINED);
      rendering.stencilAttachmentFormat(
          format.stencilBits() > 0 ? format.code() : VK_FORMAT_UNDEFINED);
    }
  }

  private void addBlending() {
    dynamic.put(VK_DYNAMIC_STATE_BLEND_CONSTANTS);
    if (owner.dynamicBlend && colorCount() > 0) {
      dynamic
          .put(VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT)
          .put(VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT)
          .put(VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT);
    }
    VkPipelineColorBlendAttachmentState.Buffer attachments =
        VkPipelineColorBlendAttachmentState.calloc(colorCount(), stack);
    for (int i = 0; i < colorCount(); i++) {
      int word = key.words[PipelineKey.BLEND + i];
      VkPipelineColorBlendAttachmentState attachment = attachments.get(i);
      attachment
          .blendEnable((word & BlendWord.ENABLED) != 0)
          .colorWriteMask(word >> BlendWord.MASK_SHIFT);
      BlendWord.writeEquation(
          word, attachment.address() + VkPipelineColorBlendAttachmentState.SRCCOLORBLENDFACTOR);
    }
    int logicOp = key.words[PipelineKey.OUTPUT] >> PipelineKey.LOGIC_OP_SHIFT & 0xFF;
    info.pColorBlendState(
        VkPipelineColorBlendStateCreateInfo.calloc(stack)
            .sType$Default()
            .logicOpEnable(logicOp != 0)
            .logicOp(Math.max(logicOp - 1, 0))
            .attachmentCount(colorCount())
            .pAttachments(attachments));
  }
}
