package org.glazegl.vk.device;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;
import static org.lwjgl.vulkan.VK12.VK_SEMAPHORE_TYPE_TIMELINE;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.glazegl.vk.call.CommandCalls;
import org.glazegl.vk.call.DeviceCalls;
import org.glazegl.vk.call.Lookup;
import org.glazegl.vk.call.StateCalls;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkSemaphoreCreateInfo;
import org.lwjgl.vulkan.VkSemaphoreTypeCreateInfo;

/** An open Vulkan device with its function tables, as the rest of the backend uses it. */
public final class Gpu {
  private static final int M_TRIM_THRESHOLD = -1;
  private static final int M_TOP_PAD = -2;

  public final Instance instance;
  public final Capabilities capabilities;
  public final DeviceCalls calls;
  public final CommandCalls commands;
  public final StateCalls state;
  public final Allocator allocator;
  public final WorkQueue queue;
  public final Faults faults = new Faults();

  /** Shows the frames that go through the host, while the next is drawn. */
  public final BackgroundJob presenting = new BackgroundJob("Glaze presenter");

  /** Opens the device with every feature that its capabilities list. */
  public Gpu(Instance instance, Capabilities capabilities) throws NoDeviceException {
    this.instance = instance;
    this.capabilities = capabilities;
    if (capabilities.kind == DeviceKind.CPU && Platform.get() == Platform.LINUX) {
      keepFreedMemory();
    }
    Lookup lookup =
        new Lookup(instance.lookup.find("vkGetDeviceProcAddr"), create(instance, capabilities));
    calls = new DeviceCalls(lookup, faults.objectRefusal);
    commands = new CommandCalls(lookup);
    state = new StateCalls(lookup);
    allocator = new Allocator(instance, capabilities, lookup, faults);
    queue = new WorkQueue(calls, capabilities, faults);
  }

  /** glibc otherwise returns a CPU rasteriser's scene memory and faults it in again every frame. */
  private static void keepFreedMemory() {
    try (MemoryStack stack = stackPush()) {
      long mallopt = DynamicLinkLoader.ndlsym(NULL, memAddress(stack.ASCII("mallopt")));
      if (mallopt != NULL) {
        JNI.invokeI(M_TOP_PAD, 64 << 20, mallopt);
        JNI.invokeI(M_TRIM_THRESHOLD, 1 << 30, mallopt);
      }
    }
  }

  private static long create(Instance instance, Capabilities capabilities)
      throws NoDeviceException {
    EnumSet<FeatureGroup> groups = EnumSet.noneOf(FeatureGroup.class);
    List<String> extensions = new ArrayList<>();
    for (Feature feature : Feature.values()) {
      if (capabilities.has(feature)
          && groups.add(feature.group)
          && feature.group.extension != null) {
        extensions.add(feature.group.extension);
      }
    }
    if (capabilities.portabilitySubset) {
      extensions.add("VK_KHR_portability_subset");
    }
    try (MemoryStack stack = stackPush()) {
      FeatureChain features = new FeatureChain(stack, groups);
      for (Feature feature : Feature.values()) {
        if (capabilities.has(feature)) {
          features.set(feature);
        }
      }
      if (capabilities.portabilitySubset) {
        features.addPortabilitySubset(stack, instance.calls, capabilities.physicalDevice);
      }
      int families = capabilities.queueFamilies.opened;
      VkDeviceQueueCreateInfo.Buffer queues =
          VkDeviceQueueCreateInfo.calloc(Integer.bitCount(families), stack);
      for (int i = 0; families != 0; i++, families &= families - 1) {
        queues
            .get(i)
            .sType$Default()
            .queueFamilyIndex(Integer.numberOfTrailingZeros(families))
            .pQueuePriorities(stack.floats(1));
      }
      VkDeviceCreateInfo info =
          VkDeviceCreateInfo.calloc(stack)
              .sType$Default()
              .pNext(features.address())
              .pQueueCreateInfos(queues)
              .ppEnabledExtensionNames(NameLists.write(stack, extensions));
      PointerBuffer device = stack.callocPointer(1);
      int result =
          instance.calls.createDevice(
              capabilities.physicalDevice, info.address(), device.address());
      if (result != VK_SUCCESS) {
        throw new NoDeviceException(
            "The driver could not open "
                + capabilities.name
                + " (VkResult "
                + result
                + "). "
                + Instance.advice());
      }
      return device.get(0);
    }
  }

  /**
   * Throws when creating an object failed; given valid input, only a lack of memory can cause that.
   */
  public static void check(int result, String what) {
    if (result < 0) {
      throw new OutOfDeviceMemoryException(
          "Vulkan could not create " + what + " (VkResult " + result + ")");
    }
  }

  public long physicalDevice() {
    return capabilities.physicalDevice;
  }

  /** Creates a semaphore: a timeline that starts at 0, or a binary one. */
  public long createSemaphore(boolean timeline) {
    try (MemoryStack stack = stackPush()) {
      VkSemaphoreCreateInfo info = VkSemaphoreCreateInfo.calloc(stack).sType$Default();
      if (timeline) {
        info.pNext(
            VkSemaphoreTypeCreateInfo.calloc(stack)
                .sType$Default()
                .semaphoreType(VK_SEMAPHORE_TYPE_TIMELINE));
      }
      LongBuffer semaphore = stack.callocLong(1);
      check(calls.createSemaphore(info.address(), memAddress(semaphore)), "a semaphore");
      return semaphore.get(0);
    }
  }

  /** Destroys the device and its instance, after everything that was made from them. */
  public void close() {
    allocator.close();
    calls.destroyDevice();
    instance.close();
  }
}
