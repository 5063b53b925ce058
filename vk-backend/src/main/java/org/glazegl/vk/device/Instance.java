package org.glazegl.vk.device;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.KHRPortabilityEnumeration.VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR;
import static org.lwjgl.vulkan.VK10.VK_ERROR_LAYER_NOT_PRESENT;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.glazegl.vk.call.InstanceCalls;
import org.glazegl.vk.call.Lookup;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Library;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkInstanceCreateInfo;

/** The Vulkan loader and an instance of it, with every surface extension that it has. */
public final class Instance {
  /** Vulkan 1.3, the floor. */
  static final int API_VERSION = 1 << 22 | 3 << 12;

  private static final String PORTABILITY = "VK_KHR_portability_enumeration";
  private static final String[] WANTED_EXTENSIONS = {
    "VK_KHR_surface",
    "VK_KHR_xlib_surface",
    "VK_KHR_xcb_surface",
    "VK_KHR_wayland_surface",
    "VK_KHR_win32_surface",
    "VK_EXT_metal_surface",
    "VK_MVK_macos_surface",
    PORTABILITY
  };

  public final long handle;
  public final InstanceCalls calls;
  final Lookup lookup;
  private final @Nullable Validation validation;

  /** Loads the Vulkan loader and creates an instance. */
  public Instance(Set<String> disabled, boolean validate) throws NoDeviceException {
    Lookup global = new Lookup(loadLoader().getFunctionAddress("vkGetInstanceProcAddr"), NULL);
    handle = create(global, disabled, validate);
    lookup = new Lookup(global.getProcAddr(), handle);
    calls = new InstanceCalls(lookup);
    validation = validate ? new Validation(calls) : null;
  }

  private static SharedLibrary loadLoader() throws NoDeviceException {
    String name =
        switch (Platform.get()) {
          case WINDOWS -> "vulkan-1";
          case MACOSX -> "libvulkan.1.dylib";
          default -> "libvulkan.so.1";
        };
    try {
      return Library.loadNative(
          Instance.class, "org.lwjgl.vulkan", Configuration.VULKAN_LIBRARY_NAME, name);
    } catch (UnsatisfiedLinkError e) {
      throw new NoDeviceException("The Vulkan loader (" + name + ") was not found. " + advice(), e);
    }
  }

  /** How to get a Vulkan driver on this system. */
  static String advice() {
    return switch (Platform.get()) {
      case WINDOWS -> "Install the current graphics driver from the maker of your GPU.";
      case MACOSX -> "Install the Vulkan SDK, which includes the loader and MoltenVK.";
      default ->
          "Install the loader and a driver; on Debian or Ubuntu: "
              + "sudo apt install libvulkan1 mesa-vulkan-drivers (which also works with no GPU).";
    };
  }

  private static long create(Lookup global, Set<String> disabled, boolean validate)
      throws NoDeviceException {
    long enumerate = global.find("vkEnumerateInstanceExtensionProperties");
    Set<String> available =
        NameLists.read(
            new NameLists.Enumeration() {
              @Override
              void call(long count, long properties) {
                JNI.callPPPI(NULL, count, properties, enumerate);
              }
            });
    available.removeAll(disabled);
    List<String> extensions = new ArrayList<>();
    for (String name : WANTED_EXTENSIONS) {
      if (available.contains(name)) {
        extensions.add(name);
      }
    }
    try (MemoryStack stack = stackPush()) {
      VkInstanceCreateInfo info =
          VkInstanceCreateInfo.calloc(stack)
              .sType$Default()
              .flags(
                  available.contains(PORTABILITY)
                      ? VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR
                      : 0)
              .pApplicationInfo(
                  VkApplicationInfo.calloc(stack)
                      .sType$Default()
                      .pEngineName(stack.ASCII("Glaze"))
                      .apiVersion(API_VERSION));
      if (validate) {
        extensions.add("VK_EXT_debug_utils");
        extensions.add("VK_EXT_validation_features");
        info.ppEnabledLayerNames(NameLists.write(stack, List.of(Validation.LAYER)))
            .pNext(Validation.synchronization(stack));
      }
      info.ppEnabledExtensionNames(NameLists.write(stack, extensions));
      PointerBuffer instance = stack.callocPointer(1);
      int result =
          JNI.callPPPI(info.address(), NULL, instance.address(), global.find("vkCreateInstance"));
      if (result == VK_ERROR_LAYER_NOT_PRESENT && validate) {
        throw new NoDeviceException(
            "The Vulkan validation layer is not installed. On Debian or Ubuntu: "
                + "sudo apt install vulkan-validationlayers; elsewhere it is in the Vulkan SDK.");
      } else if (result != VK_SUCCESS) {
        throw new NoDeviceException(
            "No Vulkan 1.3 driver was found (VkResult " + result + "). " + advice());
      }
      return instance.get(0);
    }
  }

  /** Describes every device, usable or not, in the loader's order. */
  public List<Capabilities> devices(Set<String> disabled) {
    List<Capabilities> devices = new ArrayList<>();
    try (MemoryStack stack = stackPush()) {
      IntBuffer count = stack.callocInt(1);
      if (calls.enumeratePhysicalDevices(memAddress(count), NULL) < 0) {
        return devices;
      }
      PointerBuffer handles = stack.callocPointer(count.get(0));
      if (calls.enumeratePhysicalDevices(memAddress(count), handles.address()) < 0) {
        return devices;
      }
      for (int i = 0; i < count.get(0); i++) {
        devices.add(new Capabilities(calls, handles.get(i), disabled));
      }
    }
    return devices;
  }

  /** Destroys the instance, after everything that was made from it. */
  public void close() {
    if (validation != null) {
      validation.close();
    }
    calls.destroyInstance();
  }
}
