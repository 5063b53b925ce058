package org.glazegl.vk.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memFree;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.lifetime.Resource;
import org.glazegl.vk.resource.Resources;
import org.glazegl.vk.type.ShaderStage;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;

/** The stages that run together, or one compute stage, and every pipeline compiled from them. */
public final class Program extends Resource {
  private static final int STAGES = ShaderStage.values().length;

  /** The {@code VkPipelineLayout}. */
  public final long layout;

  /** The {@link ShaderStage#bit}s of its stages. */
  public final int stages;

  /** The sets that have descriptors, as a mask. */
  public final int usedSets;

  final long[] modules = new long[STAGES];
  final Map<PipelineKey, Pipeline> pipelines = new ConcurrentHashMap<>();

  /** Pipeline libraries of the program's stages, by the part of a key that they depend on. */
  final Map<PipelineKey, Long> libraries = new HashMap<>();

  /** Background compilations that are queued or running. */
  final AtomicInteger jobs = new AtomicInteger();

  /** The last one looked up, by any thread; its fields are final, so a race does no harm. */
  @Nullable Pipeline recent;

  private final Gpu gpu;
  private final Descriptor[][] descriptors = new Descriptor[Descriptor.SETS][];
  private final SetLayout[] setLayouts = new SetLayout[Descriptor.SETS];

  Program(Resources resources, Layouts layouts, List<ShaderCode> code, List<Descriptor> bindings) {
    super(resources.lifetimes);
    gpu = resources.gpu;
    int used = 0;
    for (int set = 0; set < Descriptor.SETS; set++) {
      descriptors[set] = inOrder(bindings, set);
      setLayouts[set] = layouts.setLayout(descriptors[set]);
      used |= descriptors[set].length > 0 ? 1 << set : 0;
    }
    usedSets = used;
    layout = layouts.pipelineLayout(setLayouts);
    int mask = 0;
    for (ShaderCode shader : code) {
      try {
        modules[shader.stage().ordinal()] = createModule(shader.spirv());
      } catch (OutOfDeviceMemoryException e) {
        destroyModules();
        throw e;
      }
      mask |= shader.stage().bit();
    }
    stages = mask;
  }

  private static Descriptor[] inOrder(List<Descriptor> bindings, int set) {
    List<Descriptor> sorted = new ArrayList<>();
    for (Descriptor descriptor : bindings) {
      if (descriptor.set() == set) {
        int index = sorted.size();
        while (index > 0 && sorted.get(index - 1).binding() > descriptor.binding()) {
          index--;
        }
        sorted.add(index, descriptor);
      }
    }
    return sorted.toArray(new Descriptor[0]);
  }

  private long createModule(byte[] spirv) {
    ByteBuffer words = memAlloc(spirv.length).put(spirv).flip();
    try (MemoryStack stack = stackPush()) {
      VkShaderModuleCreateInfo info =
          VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(words);
      LongBuffer module = stack.callocLong(1);
      Gpu.check(
          gpu.calls.createShaderModule(info.address(), memAddress(module)), "a shader module");
      return module.get(0);
    } finally {
      memFree(words);
    }
  }

  public boolean has(ShaderStage stage) {
    return (stages & stage.bit()) != 0;
  }

  /** The descriptors of a set, by rising binding. The caller must not change the array. */
  public Descriptor[] descriptors(int set) {
    return descriptors[set];
  }

  public SetLayout setLayout(int set) {
    return setLayouts[set];
  }

  /** Gives up every pipeline; each lasts until the commands that use it have run. */
  void dropPipelines() {
    List<Pipeline> dropped = new ArrayList<>(pipelines.values());
    pipelines.clear();
    for (Pipeline pipeline : dropped) {
      pipeline.release();
    }
  }

  @Override
  protected boolean isIdle() {
    return super.isIdle() && jobs.get() == 0;
  }

  @Override
  protected void destroy() {
    dropPipelines();
    for (long library : libraries.values()) {
      gpu.calls.destroyPipeline(library);
    }
    destroyModules();
  }

  private void destroyModules() {
    for (long module : modules) {
      gpu.calls.destroyShaderModule(module);
    }
  }
}
