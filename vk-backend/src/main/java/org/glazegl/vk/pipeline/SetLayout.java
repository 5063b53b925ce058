package org.glazegl.vk.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import java.nio.LongBuffer;
import org.glazegl.vk.device.Gpu;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDescriptorUpdateTemplateCreateInfo;
import org.lwjgl.vulkan.VkDescriptorUpdateTemplateEntry;

/** A descriptor set layout and the template that fills its sets. Equal layouts are one object. */
public final class SetLayout {
  /** The size of each descriptor in a template's data, whatever its type. */
  public static final int ENTRY_BYTES = 24;

  public final long handle;

  /** Writes every descriptor in order of binding, then of array element; 0 for an empty set. */
  public final long template;

  /** Tells this layout from the others of its device. */
  public final int id;

  SetLayout(Gpu gpu, Descriptor[] descriptors, int id) {
    this.id = id;
    try (MemoryStack stack = stackPush()) {
      VkDescriptorSetLayoutBinding.Buffer bindings =
          VkDescriptorSetLayoutBinding.calloc(descriptors.length, stack);
      VkDescriptorUpdateTemplateEntry.Buffer entries =
          VkDescriptorUpdateTemplateEntry.calloc(descriptors.length, stack);
      long offset = 0;
      for (int i = 0; i < descriptors.length; i++) {
        Descriptor descriptor = descriptors[i];
        bindings
            .get(i)
            .binding(descriptor.binding())
            .descriptorType(descriptor.vulkanType())
            .descriptorCount(descriptor.count())
            .stageFlags(descriptor.stage().bit());
        entries
            .get(i)
            .set(
                descriptor.binding(),
                0,
                descriptor.count(),
                descriptor.vulkanType(),
                offset,
                ENTRY_BYTES);
        offset += (long) descriptor.count() * ENTRY_BYTES;
      }
      LongBuffer result = stack.callocLong(1);
      VkDescriptorSetLayoutCreateInfo info =
          VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(bindings);
      Gpu.check(
          gpu.calls.createDescriptorSetLayout(info.address(), memAddress(result)),
          "a descriptor set layout");
      handle = result.get(0);
      result.put(0, VK_NULL_HANDLE);
      if (descriptors.length > 0) {
        VkDescriptorUpdateTemplateCreateInfo templateInfo =
            VkDescriptorUpdateTemplateCreateInfo.calloc(stack)
                .sType$Default()
                .pDescriptorUpdateEntries(entries)
                .descriptorSetLayout(handle);
        int outcome =
            gpu.calls.createDescriptorUpdateTemplate(templateInfo.address(), memAddress(result));
        if (outcome < 0) {
          gpu.calls.destroyDescriptorSetLayout(handle);
        }
        Gpu.check(outcome, "a descriptor template");
      }
      template = result.get(0);
    }
  }

  void destroy(Gpu gpu) {
    if (template != VK_NULL_HANDLE) {
      gpu.calls.destroyDescriptorUpdateTemplate(template);
    }
    gpu.calls.destroyDescriptorSetLayout(handle);
  }
}
