package org.glazegl.vk;

import java.util.List;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.DeviceChoice;
import org.glazegl.vk.device.DeviceOptions;
import org.glazegl.vk.device.Faults;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.device.Instance;
import org.glazegl.vk.device.NoDeviceException;
import org.glazegl.vk.pipeline.Descriptor;
import org.glazegl.vk.pipeline.DriverCache;
import org.glazegl.vk.pipeline.Pipelines;
import org.glazegl.vk.pipeline.Program;
import org.glazegl.vk.pipeline.ShaderCode;
import org.glazegl.vk.present.HostPresenter;
import org.glazegl.vk.present.Presenter;
import org.glazegl.vk.present.Swapchain;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.resource.Resources;
import org.glazegl.vk.resource.Sampler;
import org.glazegl.vk.resource.SamplerDesc;
import org.glazegl.vk.type.PixelWindow;
import org.glazegl.vk.type.SurfaceSource;

/**
 * An open Vulkan device, which makes everything else. All of its streams share its resources and
 * its one queue. Safe to use from any thread; whatever creates an object may throw {@link
 * OutOfDeviceMemoryException}.
 */
public final class Device {
  private final Gpu gpu;
  private final Resources resources;
  private final Pipelines pipelines;

  private Device(Gpu gpu) {
    this.gpu = gpu;
    resources = new Resources(gpu);
    pipelines = new Pipelines(resources);
  }

  /** Opens the device that the options choose. */
  public static Device open(DeviceOptions options) throws NoDeviceException {
    Instance instance = new Instance(options.disabled(), options.validation());
    try {
      return new Device(
          new Gpu(
              instance,
              DeviceChoice.choose(instance.devices(options.disabled()), options.device())));
    } catch (NoDeviceException e) {
      instance.close();
      throw e;
    }
  }

  /**
   * Describes every device without opening one; the position in the list is the index that options
   * take. {@link DeviceChoice} tells which one would be opened.
   */
  public static List<Capabilities> list(DeviceOptions options) throws NoDeviceException {
    Instance instance = new Instance(options.disabled(), false);
    List<Capabilities> devices = instance.devices(options.disabled());
    for (Capabilities device : devices) {
      device.detach();
    }
    instance.close();
    return devices;
  }

  public Capabilities capabilities() {
    return gpu.capabilities;
  }

  /** A buffer of zeros. */
  public Buffer createBuffer(long size, BufferKind kind) {
    return resources.createBuffer(size, kind, true);
  }

  /** A buffer that the caller will overwrite entirely before anything reads it. */
  public Buffer createUnfilledBuffer(long size, BufferKind kind) {
    return resources.createBuffer(size, kind, false);
  }

  /** An image of zeros. */
  public Image createImage(ImageDesc desc) {
    return resources.createImage(desc);
  }

  /** The shared sampler for a description. This takes a lock, so callers keep the result. */
  public Sampler sampler(SamplerDesc desc) {
    return resources.sampler(desc);
  }

  /** A program; its pipelines are compiled as draws need them. */
  public Program createProgram(List<ShaderCode> stages, List<Descriptor> descriptors) {
    return pipelines.createProgram(stages, descriptors);
  }

  public CommandStream createStream() {
    return new CommandStream(resources, pipelines);
  }

  public Presenter createPresenter(SurfaceSource window) {
    PixelWindow direct = gpu.capabilities.runsOnCpu ? window.openForPixels() : null;
    return direct == null ? new Swapchain(resources, window) : new HostPresenter(resources, direct);
  }

  public DriverCache pipelineCache() {
    return pipelines.cache;
  }

  /** How many pipelines draws have had to wait for. */
  public long pipelineCount() {
    return pipelines.compiledCount();
  }

  /** The memory of all buffers and images. */
  public long memoryInUse() {
    return gpu.allocator.bytesInUse();
  }

  /** How many buffers, images, samplers, programs and pipelines exist. */
  public int resourceCount() {
    return resources.lifetimes.liveCount();
  }

  /** Whether the device was lost. Calls still return, but nothing runs and nothing waits. */
  public boolean isLost() {
    return gpu.queue.isLost();
  }

  /** Whether the process is exiting, so that the driver may be gone and nothing may be recorded. */
  public boolean isShutDown() {
    return gpu.queue.isShutDown();
  }

  public Faults faults() {
    return gpu.faults;
  }

  /**
   * Leaves no work in the driver, for the exit of the process. Nothing is destroyed, so threads
   * that are still drawing come to no harm; their work is dropped.
   */
  public void shutDown() {
    pipelines.stop();
    gpu.presenting.stop();
    gpu.queue.stop();
  }

  /**
   * Destroys the device with all of its resources. Its streams and presenters must be closed first.
   */
  public void close() {
    shutDown();
    resources.close();
    pipelines.close();
    gpu.close();
  }
}
