package org.glazegl.vk.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glazegl.vk.device.Gpu;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;

/**
 * The set and pipeline layouts of a device. Programs share them, so that a change of program leaves
 * equal sets bound. Shapes of layout are few, so they are kept until the device closes.
 */
final class Layouts {
  private final Gpu gpu;
  private final Map<List<Long>, SetLayout> setLayouts = new HashMap<>();
  private final Map<List<SetLayout>, Long> pipelineLayouts = new HashMap<>();

  Layouts(Gpu gpu) {
    this.gpu = gpu;
  }

  synchronized SetLayout setLayout(Descriptor[] descriptors) {
    List<Long> key = new ArrayList<>();
    for (Descriptor descriptor : descriptors) {
      key.add(descriptor.layoutKey());
    }
    SetLayout layout = setLayouts.get(key);
    if (layout == null) {
      layout = new SetLayout(gpu, descriptors, setLayouts.size());
      setLayouts.put(key, layout);
    }
    return layout;
  }

  synchronized long pipelineLayout(SetLayout[] sets) {
    List<SetLayout> key = List.of(sets);
    Long known = pipelineLayouts.get(key);
    if (known != null) {
      return known;
    }
    try (MemoryStack stack = stackPush()) {
      LongBuffer handles = stack.mallocLong(sets.length);
      for (int i = 0; i < sets.length; i++) {
        handles.put(i, sets[i].handle);
      }
      VkPipelineLayoutCreateInfo info =
          VkPipelineLayoutCreateInfo.calloc(stack).sType$Default().pSetLayouts(handles);
      LongBuffer layout = stack.callocLong(1);
      Gpu.check(
          gpu.calls.createPipelineLayout(info.address(), memAddress(layout)), "a pipeline layout");
      pipelineLayouts.put(key, layout.get(0));
      return layout.get(0);
    }
  }

  synchronized void close() {
    for (long layout : pipelineLayouts.values()) {
      gpu.calls.destroyPipelineLayout(layout);
    }
    for (SetLayout layout : setLayouts.values()) {
      layout.destroy(gpu);
    }
  }
}
