package org.glazegl.vk.resource;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memSet;
import static org.lwjgl.vulkan.EXTConditionalRendering.VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT;
import static org.lwjgl.vulkan.EXTImage2dViewOf3d.VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT;
import static org.lwjgl.vulkan.EXTTransformFeedback.VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT;
import static org.lwjgl.vulkan.EXTTransformFeedback.VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_INDEX_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_STORAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_HOST_CACHED_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
import static org.lwjgl.vulkan.VK11.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
import static org.lwjgl.vulkan.VK11.VK_IMAGE_CREATE_EXTENDED_USAGE_BIT;

import java.util.concurrent.atomic.AtomicLong;
import org.glazegl.vk.device.Allocator;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.lifetime.Lifetimes;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ImageType;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageFormatListCreateInfo;

/** Makes the buffers, images and samplers of one device. Safe to use from any thread. */
public final class Resources {
  private static final int DEVICE_LOCAL = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
  private static final int VISIBLE = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
  private static final int COHERENT = VISIBLE | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
  private static final int CACHED = VK_MEMORY_PROPERTY_HOST_CACHED_BIT;
  private static final int CORE_BUFFER_USAGE =
      VK_BUFFER_USAGE_TRANSFER_SRC_BIT
          | VK_BUFFER_USAGE_TRANSFER_DST_BIT
          | VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT
          | VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT
          | VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT
          | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT
          | VK_BUFFER_USAGE_INDEX_BUFFER_BIT
          | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT
          | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;

  public final Gpu gpu;
  public final Lifetimes lifetimes;
  public final Placeholders placeholders = new Placeholders(this);
  final BufferPool pool;
  private final Samplers samplers = new Samplers(this);
  private final AtomicLong lastId = new AtomicLong();
  private final int bufferUsage;

  public Resources(Gpu gpu) {
    this.gpu = gpu;
    lifetimes = new Lifetimes(gpu);
    pool = new BufferPool(gpu.allocator);
    int usage = CORE_BUFFER_USAGE;
    if (gpu.capabilities.has(Feature.TRANSFORM_FEEDBACK)) {
      usage |=
          VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT
              | VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT;
    }
    if (gpu.capabilities.has(Feature.CONDITIONAL_RENDERING)) {
      usage |= VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT;
    }
    bufferUsage = usage;
  }

  long nextId() {
    return lastId.incrementAndGet();
  }

  /** A buffer that is all zeros if {@code zeroed}, and otherwise only past its size. */
  public Buffer createBuffer(long size, BufferKind kind, boolean zeroed) {
    checkFits(size);
    long capacity = BufferPool.capacityFor(size);
    if (capacity > gpu.capabilities.limits.maxBufferSize) {
      throw new OutOfDeviceMemoryException("the device has no buffers of " + size + " bytes");
    }
    Buffer buffer = pool.take(kind, capacity);
    if (buffer == null) {
      buffer = new Buffer(this, allocateBuffer(capacity, kind), kind, capacity);
    }
    buffer.setSize(size);
    if (buffer.address() != NULL) {
      long start = zeroed ? 0 : size;
      memSet(buffer.address() + start, 0, capacity - start);
      buffer.flush(start, capacity - start);
    }
    buffer.setFresh(buffer.address() == NULL);
    return lifetimes.adopt(buffer);
  }

  private Allocator.Allocation allocateBuffer(long capacity, BufferKind kind) {
    try (MemoryStack stack = stackPush()) {
      long info =
          VkBufferCreateInfo.calloc(stack)
              .sType$Default()
              .size(capacity)
              .usage(bufferUsage)
              .address();
      if (kind == BufferKind.DEVICE) {
        return gpu.capabilities.unifiedMemory
            ? allocate(info, COHERENT, CACHED, true, capacity)
            : allocate(info, 0, 0, true, capacity);
      }
      return kind == BufferKind.UPLOAD
          ? allocate(info, COHERENT, 0, false, capacity)
          : allocate(info, VISIBLE, CACHED, false, capacity);
    }
  }

  public Image createImage(ImageDesc desc) {
    checkFits(desc.bytes(0));
    Format format = desc.format();
    Format twin = format == format.srgb() ? format.linear() : format.srgb();
    boolean hasTwin = twin != format && gpu.capabilities.supports(twin, FormatUse.SAMPLED);
    int usage = gpu.capabilities.imageUsage(format);
    int flags = desc.has(ImageDesc.CUBE) ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0;
    boolean mutable = desc.has(ImageDesc.MUTABLE) && format.aspects() == Aspect.COLOR;
    if (mutable || hasTwin) {
      flags |= VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
    }
    if (desc.has(ImageDesc.STORAGE) && canStore(desc)) {
      if (gpu.capabilities.supports(format, FormatUse.STORAGE_IMAGE)) {
        usage |= VK_IMAGE_USAGE_STORAGE_BIT;
      } else if (mutable) {
        usage |= VK_IMAGE_USAGE_STORAGE_BIT;
        flags |= VK_IMAGE_CREATE_EXTENDED_USAGE_BIT;
      }
    }
    if (desc.type() == ImageType.TYPE_3D) {
      flags |=
          (usage & VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT) != 0
              ? VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT
              : 0;
      if ((usage & VK_IMAGE_USAGE_STORAGE_BIT) != 0
          && gpu.capabilities.has(Feature.IMAGE_2D_VIEW_OF_3D)) {
        flags |= VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT;
      }
    }
    try (MemoryStack stack = stackPush()) {
      VkImageCreateInfo info =
          VkImageCreateInfo.calloc(stack)
              .sType$Default()
              .flags(flags)
              .imageType(desc.type().ordinal())
              .format(format.code())
              .mipLevels(desc.levels())
              .arrayLayers(desc.layers())
              .samples(desc.samples())
              .usage(usage);
      info.extent().set(desc.width(), desc.height(), desc.depth());
      if (hasTwin && !mutable) {
        // With a list of its formats, a mutable image keeps its compression.
        info.pNext(
            VkImageFormatListCreateInfo.calloc(stack)
                .sType$Default()
                .pViewFormats(stack.ints(format.code(), twin.code())));
      }
      return lifetimes.adopt(
          new Image(this, allocate(info.address(), 0, 0, true, desc.bytes(0)), desc, usage));
    }
  }

  private boolean canStore(ImageDesc desc) {
    Format format = desc.format();
    return format.aspects() == Aspect.COLOR
        && !format.isCompressed()
        && Integer.bitCount(format.blockBytes()) == 1
        && (desc.samples() == 1
            || (gpu.capabilities.limits.storageImageSampleCounts & desc.samples()) != 0);
  }

  private void checkFits(long bytes) {
    if (bytes > gpu.capabilities.largestHeapBytes - (gpu.capabilities.largestHeapBytes >> 2)) {
      throw new OutOfDeviceMemoryException("no heap of the device can hold " + bytes + " bytes");
    }
  }

  /** Tries the best memory; then that again with garbage freed; then any memory that will do. */
  private Allocator.Allocation allocate(
      long info, int required, int preferred, boolean local, long bytes) {
    int best = required | (local ? DEVICE_LOCAL : 0);
    Allocator.Allocation allocation = gpu.allocator.allocate(info, best, preferred);
    if (allocation == null) {
      if (lifetimes.garbageBytes() > 0) {
        gpu.queue.waitIdle();
        lifetimes.collect();
      }
      pool.clear();
      allocation = gpu.allocator.allocate(info, best, preferred);
    }
    if (allocation == null && local) {
      allocation = gpu.allocator.allocate(info, required, preferred);
    }
    if (allocation == null) {
      throw new OutOfDeviceMemoryException(
          "neither device nor system memory has room for " + bytes + " bytes");
    }
    return allocation;
  }

  public Sampler sampler(SamplerDesc desc) {
    return samplers.get(desc);
  }

  /** Destroys every resource. The device must be idle. */
  public void close() {
    lifetimes.close();
    pool.clear();
  }
}
