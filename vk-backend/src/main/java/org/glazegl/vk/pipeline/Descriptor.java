package org.glazegl.vk.pipeline;

import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;

import org.glazegl.vk.type.DescriptorType;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.Numeric;
import org.glazegl.vk.type.ShaderStage;
import org.glazegl.vk.type.ViewType;

/**
 * One binding of a program, visible to exactly one stage. Sets 0 and 1 hold only uniform buffers
 * that are filled through {@code Bindings.uniforms}; sets 2 and 3 hold anything.
 *
 * @param count the length of the array, or 1
 * @param written whether the shader may write to it
 * @param viewType the kind of image that the shader declares
 * @param format a format that the shader could read it in; a depth format marks a shadow sampler.
 *     This and the fields beside it only choose what stands in for an empty binding.
 */
public record Descriptor(
    int set,
    int binding,
    DescriptorType type,
    int count,
    ShaderStage stage,
    boolean written,
    ViewType viewType,
    Format format,
    boolean multisampled) {
  /** The number of descriptor sets. */
  public static final int SETS = 4;

  /** The sets before this one hold blocks from the uniform ring, bound with dynamic offsets. */
  public static final int FIRST_RESOURCE_SET = 2;

  /** A uniform or storage buffer. */
  public static Descriptor buffer(
      int set, int binding, DescriptorType type, int count, ShaderStage stage, boolean written) {
    return new Descriptor(
        set, binding, type, count, stage, written, ViewType.TYPE_2D, Format.R32_UINT, false);
  }

  /** A sampler, storage image or texel buffer whose texels are of the numeric class. */
  public static Descriptor texture(
      int set,
      int binding,
      DescriptorType type,
      ShaderStage stage,
      boolean written,
      ViewType viewType,
      Numeric numeric,
      boolean shadow,
      boolean multisampled) {
    Format color =
        numeric == Numeric.UINT
            ? Format.R32_UINT
            : numeric == Numeric.SINT ? Format.R32_SINT : Format.R32_SFLOAT;
    return new Descriptor(
        set,
        binding,
        type,
        1,
        stage,
        written,
        viewType,
        shadow ? Format.D16_UNORM : color,
        multisampled);
  }

  /** The {@code VkDescriptorType}. */
  int vulkanType() {
    return switch (type) {
      case UNIFORM_BUFFER ->
          set < FIRST_RESOURCE_SET
              ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC
              : VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
      case STORAGE_BUFFER -> VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
      case COMBINED_IMAGE_SAMPLER -> VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
      case UNIFORM_TEXEL_BUFFER -> VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;
      case STORAGE_IMAGE -> VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
      case STORAGE_TEXEL_BUFFER -> VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
    };
  }

  /** All that a set layout knows of the binding. */
  long layoutKey() {
    return (long) binding << 32 | (long) count << 8 | (long) vulkanType() << 4 | stage.ordinal();
  }
}
