package org.glazegl.vk.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.VK10.VK_ERROR_OUT_OF_DEVICE_MEMORY;
import static org.lwjgl.vulkan.VK10.VK_ERROR_OUT_OF_HOST_MEMORY;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.resource.Resources;
import org.glazegl.vk.type.ShaderStage;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineLibraryCreateInfoKHR;
import org.slf4j.LoggerFactory;

/**
 * Makes the programs and pipelines of one device. Where the driver links libraries quickly, a new
 * key costs only a link, and a background thread then compiles the whole pipeline for speed. A CPU
 * device has no core to spare for compiling twice, so it always compiles whole.
 */
public final class Pipelines {
  private static final int SHUTDOWN_WAIT_SECONDS = 10;

  /** A program that gets past this many starts afresh: some keys hold strides and fractions. */
  private static final int MAX_PIPELINES = 512;

  /**
   * In one map. A library must outlive what links it, so past this pipelines are compiled whole.
   */
  private static final int MAX_LIBRARIES = 1024;

  /** Drivers' compilers expect a main thread's stack. */
  private static final long OPTIMIZER_STACK_BYTES = 8 << 20;

  /** Which optional state is set by commands, and so is left out of keys. */
  public final boolean dynamicVertexInput;

  public final boolean dynamicBlend;
  public final boolean dynamicLineStipple;
  public final DriverCache cache;

  private final Resources resources;
  private final Gpu gpu;
  private final Layouts layouts;
  private final boolean linksLibraries;
  private final Map<PipelineKey, Long> interfaceLibraries = new HashMap<>();
  private final AtomicLong compiled = new AtomicLong();
  private @Nullable ExecutorService optimizer;
  private volatile boolean stopped;

  public Pipelines(Resources resources) {
    this.resources = resources;
    gpu = resources.gpu;
    layouts = new Layouts(gpu);
    cache = new DriverCache(gpu);
    Capabilities device = gpu.capabilities;
    dynamicVertexInput = device.has(Feature.VERTEX_INPUT_DYNAMIC_STATE);
    dynamicBlend =
        device.has(Feature.DYNAMIC_BLEND_ENABLE)
            && device.has(Feature.DYNAMIC_BLEND_EQUATION)
            && device.has(Feature.DYNAMIC_WRITE_MASK);
    dynamicLineStipple =
        device.has(Feature.STIPPLED_BRESENHAM_LINES)
            || device.has(Feature.STIPPLED_RECTANGULAR_LINES)
            || device.has(Feature.STIPPLED_SMOOTH_LINES);
    linksLibraries =
        !device.runsOnCpu
            && device.limits.graphicsPipelineLibraryFastLinking
            && device.limits.graphicsPipelineLibraryIndependentInterpolationDecoration;
  }

  public Program createProgram(List<ShaderCode> stages, List<Descriptor> descriptors) {
    return resources.lifetimes.adopt(new Program(resources, layouts, stages, descriptors));
  }

  /** How many pipelines draws have had to wait for. */
  public long compiledCount() {
    return compiled.get();
  }

  /**
   * The program's pipeline for a key, compiled now if need be. A compute program has one, for any
   * one key.
   */
  public Pipeline find(Program program, PipelineKey key) {
    Pipeline pipeline = program.recent;
    if (pipeline == null || !pipeline.key.equals(key)) {
      pipeline = program.pipelines.get(key);
      if (pipeline == null) {
        pipeline = compile(program, key.copy());
      }
      program.recent = pipeline;
    }
    return pipeline;
  }

  /** As {@link #find}, after the pipeline that it gave was found to be destroyed. */
  public Pipeline findAgain(Program program, PipelineKey key) {
    program.recent = null;
    return find(program, key);
  }

  private Pipeline compile(Program program, PipelineKey key) {
    synchronized (program.libraries) {
      Pipeline pipeline = program.pipelines.get(key);
      if (pipeline != null) {
        return pipeline;
      }
      boolean compute = program.has(ShaderStage.COMPUTE);
      long linked = linksLibraries && !compute ? link(program, key) : VK_NULL_HANDLE;
      long handle =
          linked != VK_NULL_HANDLE
              ? linked
              : compute ? createCompute(program) : create(program, key, PipelineInfo.WHOLE);
      if (program.pipelines.size() >= MAX_PIPELINES) {
        program.dropPipelines();
      }
      pipeline = resources.lifetimes.adopt(new Pipeline(resources, key, handle));
      program.pipelines.put(key, pipeline);
      compiled.incrementAndGet();
      if (linked != VK_NULL_HANDLE) {
        optimizeLater(program, pipeline);
      } else if (handle == VK_NULL_HANDLE) {
        LoggerFactory.getLogger(Pipelines.class)
            .error(
                "The Vulkan driver could not compile a pipeline; what it would draw is skipped.");
      }
      return pipeline;
    }
  }

  private long create(Program program, PipelineKey key, int parts) {
    try (MemoryStack stack = stackPush()) {
      return createGraphics(stack, new PipelineInfo(stack, this, program, key).build(parts));
    }
  }

  private long createGraphics(MemoryStack stack, long info) {
    LongBuffer pipeline = stack.callocLong(1);
    return created(
        gpu.calls.createGraphicsPipelines(cache.handle(), 1, info, memAddress(pipeline)), pipeline);
  }

  /** A lack of memory passes, so it throws; any other failure is the pipeline's for good. */
  private static long created(int result, LongBuffer pipeline) {
    if (result == VK_ERROR_OUT_OF_DEVICE_MEMORY || result == VK_ERROR_OUT_OF_HOST_MEMORY) {
      Gpu.check(result, "a pipeline");
    }
    return result == VK_SUCCESS ? pipeline.get(0) : VK_NULL_HANDLE;
  }

  private long createCompute(Program program) {
    try (MemoryStack stack = stackPush()) {
      VkComputePipelineCreateInfo info =
          VkComputePipelineCreateInfo.calloc(stack).sType$Default().layout(program.layout);
      info.stage()
          .sType$Default()
          .stage(ShaderStage.COMPUTE.bit())
          .module(program.modules[ShaderStage.COMPUTE.ordinal()])
          .pName(stack.ASCII("main"));
      LongBuffer pipeline = stack.callocLong(1);
      return created(
          gpu.calls.createComputePipelines(cache.handle(), 1, info.address(), memAddress(pipeline)),
          pipeline);
    }
  }

  private long link(Program program, PipelineKey key) {
    try (MemoryStack stack = stackPush()) {
      LongBuffer parts =
          stack.longs(
              library(
                  interfaceLibraries,
                  program,
                  key,
                  PipelineInfo.VERTEX_INPUT,
                  PipelineKey.TOPOLOGY,
                  key.length),
              library(
                  program.libraries,
                  program,
                  key,
                  PipelineInfo.PRE_RASTER,
                  PipelineKey.RASTER,
                  PipelineKey.MULTISAMPLE),
              library(
                  program.libraries,
                  program,
                  key,
                  PipelineInfo.FRAGMENT,
                  PipelineKey.MULTISAMPLE,
                  PipelineKey.OUTPUT),
              library(
                  interfaceLibraries,
                  program,
                  key,
                  PipelineInfo.OUTPUT,
                  PipelineKey.MULTISAMPLE,
                  PipelineKey.TOPOLOGY));
      for (int i = 0; i < parts.limit(); i++) {
        if (parts.get(i) == VK_NULL_HANDLE) {
          return VK_NULL_HANDLE;
        }
      }
      VkPipelineLibraryCreateInfoKHR libraries =
          VkPipelineLibraryCreateInfoKHR.calloc(stack).sType$Default().pLibraries(parts);
      return createGraphics(
          stack,
          VkGraphicsPipelineCreateInfo.calloc(stack)
              .sType$Default()
              .pNext(libraries)
              .layout(program.layout)
              .address());
    }
  }

  /**
   * The library of one part, which depends on the key's words from {@code from} up to {@code to}.
   */
  private long library(
      Map<PipelineKey, Long> libraries,
      Program program,
      PipelineKey key,
      int part,
      int from,
      int to) {
    PipelineKey slice = key.slice(part, from, to);
    synchronized (libraries) {
      Long library = libraries.get(slice);
      if (library == null && libraries.size() >= MAX_LIBRARIES) {
        return VK_NULL_HANDLE;
      } else if (library == null) {
        library = create(program, key, part);
        libraries.put(slice, library);
      }
      return library;
    }
  }

  private synchronized void optimizeLater(Program program, Pipeline pipeline) {
    if (stopped) {
      return;
    }
    if (optimizer == null) {
      optimizer = Executors.newSingleThreadExecutor(Pipelines::newOptimizerThread);
    }
    program.jobs.incrementAndGet();
    pipeline.optimizing = true;
    optimizer.execute(() -> optimize(program, pipeline));
  }

  private void optimize(Program program, Pipeline pipeline) {
    try {
      if (!stopped && program.pipelines.get(pipeline.key) == pipeline) {
        pipeline.setOptimized(create(program, pipeline.key, PipelineInfo.WHOLE));
      }
    } catch (OutOfDeviceMemoryException e) {
      // The linked pipeline goes on serving.
    } finally {
      pipeline.optimizing = false;
      program.jobs.decrementAndGet();
    }
  }

  private static Thread newOptimizerThread(Runnable work) {
    Thread thread = new Thread(null, work, "Glaze pipeline optimiser", OPTIMIZER_STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Ends background compilation, which must not be inside the driver when the process exits. */
  public synchronized void stop() {
    stopped = true;
    if (optimizer != null) {
      optimizer.shutdown();
      try {
        optimizer.awaitTermination(SHUTDOWN_WAIT_SECONDS, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Destroys what programs share, after the programs themselves. */
  public void close() {
    for (long library : interfaceLibraries.values()) {
      gpu.calls.destroyPipeline(library);
    }
    layouts.close();
    cache.close();
  }
}
