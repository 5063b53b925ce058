package org.glazegl.vk.device;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_HEAP_DEVICE_LOCAL_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_HOST_CACHED_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;

import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.Set;
import org.glazegl.vk.call.InstanceCalls;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.ImageType;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkMemoryHeap;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;

/**
 * What one device offers, less what the options disable. Everything that chooses between a feature
 * and its fallback asks here. Safe to read from any thread.
 */
public final class Capabilities {
  private static final Feature[] REQUIRED = {
    Feature.DYNAMIC_RENDERING,
    Feature.SYNCHRONIZATION2,
    Feature.TIMELINE_SEMAPHORE,
    Feature.HOST_QUERY_RESET
  };

  /** Pairs of a feature and one without which it is useless or may not be enabled. */
  private static final Feature[][] DEPENDENCIES = {
    {Feature.ROBUST_BUFFER_ACCESS2, Feature.ROBUST_BUFFER_ACCESS},
    {Feature.GRAPHICS_PIPELINE_LIBRARY, Feature.PIPELINE_LIBRARY},
    {Feature.CUSTOM_BORDER_COLORS, Feature.CUSTOM_BORDER_COLOR_WITHOUT_FORMAT},
    {Feature.BORDER_COLOR_SWIZZLE, Feature.CUSTOM_BORDER_COLORS},
    {Feature.BORDER_COLOR_SWIZZLE_FROM_IMAGE, Feature.CUSTOM_BORDER_COLORS},
    {Feature.GEOMETRY_STREAMS, Feature.TRANSFORM_FEEDBACK},
    {Feature.PRIMITIVES_GENERATED_QUERY, Feature.TRANSFORM_FEEDBACK},
    {
      Feature.PRIMITIVES_GENERATED_QUERY_WITH_RASTERIZER_DISCARD, Feature.PRIMITIVES_GENERATED_QUERY
    },
    {Feature.PRIMITIVES_GENERATED_QUERY_WITH_NON_ZERO_STREAMS, Feature.PRIMITIVES_GENERATED_QUERY},
    {Feature.TRANSFORM_FEEDBACK_PRESERVES_PROVOKING_VERTEX, Feature.TRANSFORM_FEEDBACK}
  };

  public final String name;

  /** The driver's name and version; empty on a device below the floor. */
  public final String driver;

  /** The Vulkan version, as in {@code 1.3.230}. */
  public final String apiVersion;

  public final DeviceKind kind;
  public final int vendorId;
  public final int deviceId;

  /**
   * Differs between any two devices or drivers whose compiled pipelines differ; fit for a file
   * name.
   */
  public final String cacheKey;

  public final Limits limits;

  /** The size of the largest heap of device memory. */
  public final long memoryBytes;

  /** The size of the largest heap of any kind, which no one object can exceed. */
  public final long largestHeapBytes;

  /** Whether the host can reach all of device memory at full speed. */
  public final boolean unifiedMemory;

  /** Whether the device is the CPU, where its work takes time from the program's own. */
  public final boolean runsOnCpu;

  final long physicalDevice;
  final boolean posesAsDiscrete;
  final boolean portabilitySubset;
  final QueueFamilies queueFamilies;
  private final boolean meetsFloor;
  private final EnumSet<Feature> features = EnumSet.noneOf(Feature.class);
  private final FormatSupport formats;

  Capabilities(InstanceCalls calls, long physicalDevice, Set<String> disabled) {
    this.physicalDevice = physicalDevice;
    posesAsDiscrete = disabled.contains(Pose.UNIFIED_MEMORY);
    queueFamilies = new QueueFamilies(calls, physicalDevice);
    Set<String> extensions =
        NameLists.read(
            new NameLists.Enumeration() {
              @Override
              void call(long count, long properties) {
                calls.enumerateDeviceExtensionProperties(physicalDevice, NULL, count, properties);
              }
            });
    portabilitySubset = extensions.contains("VK_KHR_portability_subset");
    try (MemoryStack stack = stackPush()) {
      VkPhysicalDeviceProperties2 query = VkPhysicalDeviceProperties2.calloc(stack).sType$Default();
      calls.getProperties2(physicalDevice, query.address());
      VkPhysicalDeviceProperties properties = query.properties();
      int version = properties.apiVersion();
      name = properties.deviceNameString();
      apiVersion = (version >> 22) + "." + (version >> 12 & 0x3FF) + "." + (version & 0xFFF);
      kind = DeviceKind.of(properties.deviceType());
      vendorId = properties.vendorID();
      deviceId = properties.deviceID();
      cacheKey = cacheKey(properties);
      meetsFloor = version >= Instance.API_VERSION;
      if (meetsFloor) {
        readFeatures(calls, extensions, disabled);
      }
      PropertyChain chain = new PropertyChain(stack, query, features, meetsFloor);
      calls.getProperties2(physicalDevice, query.address());
      driver = (chain.driver.driverNameString() + " " + chain.driver.driverInfoString()).strip();
      limits = new Limits(properties.limits(), chain, queueFamilies.timestampBits, posesAsDiscrete);

      VkPhysicalDeviceMemoryProperties memory = VkPhysicalDeviceMemoryProperties.calloc(stack);
      calls.getMemoryProperties(physicalDevice, memory.address());
      memoryBytes = largestHeap(memory, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT);
      largestHeapBytes = largestHeap(memory, 0);
      unifiedMemory =
          !posesAsDiscrete && kind != DeviceKind.DISCRETE && hasCachedDeviceMemory(memory);
    }
    runsOnCpu = kind == DeviceKind.CPU && !posesAsDiscrete;
    formats = new FormatSupport(calls, physicalDevice, features, disabled);
  }

  private void readFeatures(InstanceCalls calls, Set<String> extensions, Set<String> disabled) {
    EnumSet<FeatureGroup> groups = EnumSet.noneOf(FeatureGroup.class);
    for (FeatureGroup group : FeatureGroup.values()) {
      boolean bare = disabled.contains(Pose.EXTENSIONS) && group != FeatureGroup.SWAPCHAIN;
      String extension = group.extension;
      if (extension == null
          || (extensions.contains(extension) && !disabled.contains(extension) && !bare)) {
        groups.add(group);
      }
    }
    try (MemoryStack stack = stackPush()) {
      FeatureChain chain = new FeatureChain(stack, groups);
      calls.getFeatures2(physicalDevice, chain.address());
      for (Feature feature : Feature.values()) {
        if (groups.contains(feature.group)
            && chain.get(feature)
            && !disabled.contains(feature.vulkanName())) {
          features.add(feature);
        }
      }
    }
    for (Feature[] dependency : DEPENDENCIES) {
      if (!features.contains(dependency[1])) {
        features.remove(dependency[0]);
      }
    }
  }

  private static String cacheKey(VkPhysicalDeviceProperties properties) {
    ByteBuffer uuid = properties.pipelineCacheUUID();
    return Integer.toHexString(properties.vendorID())
        + "-"
        + Integer.toHexString(properties.deviceID())
        + "-"
        + Integer.toHexString(properties.driverVersion())
        + "-"
        + Long.toHexString(uuid.getLong(0))
        + Long.toHexString(uuid.getLong(Long.BYTES));
  }

  private static long largestHeap(VkPhysicalDeviceMemoryProperties memory, int flags) {
    long largest = 0;
    for (int i = 0; i < memory.memoryHeapCount(); i++) {
      VkMemoryHeap heap = memory.memoryHeaps(i);
      if ((heap.flags() & flags) == flags) {
        largest = Math.max(largest, heap.size());
      }
    }
    return largest;
  }

  private static boolean hasCachedDeviceMemory(VkPhysicalDeviceMemoryProperties memory) {
    int wanted =
        VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT
            | VK_MEMORY_PROPERTY_HOST_CACHED_BIT
            | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
    for (int i = 0; i < memory.memoryTypeCount(); i++) {
      if ((memory.memoryTypes(i).propertyFlags() & wanted) == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Why the device cannot be used at all, or null when it can. */
  public @Nullable String obstacle() {
    if (!meetsFloor) {
      return "its driver has Vulkan " + apiVersion + ", and Glaze needs 1.3";
    } else if (queueFamilies.graphics < 0) {
      return "it has no queue for graphics and compute";
    }
    for (Feature feature : REQUIRED) {
      if (!has(feature)) {
        return "it lacks the Vulkan feature " + feature.vulkanName();
      }
    }
    return null;
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public boolean supports(Format format, FormatUse use) {
    return formats.supports(format, use);
  }

  /**
   * The sample counts that 2D images of the format can have, as a mask of the counts themselves.
   */
  public int sampleCounts(Format format) {
    return formats.sampleCounts(format);
  }

  /** Whether an image of this type can have the format; not every 2D format works in 1D or 3D. */
  public boolean supports(Format format, ImageType type) {
    return formats.supports(format, type);
  }

  /** The {@code VkImageUsageFlags} that images and views of the format can have, storage apart. */
  public int imageUsage(Format format) {
    return formats.usage(format);
  }

  /**
   * Asks the driver everything that is otherwise asked lazily, so that this outlives the instance.
   */
  public void detach() {
    formats.queryAll();
  }
}
