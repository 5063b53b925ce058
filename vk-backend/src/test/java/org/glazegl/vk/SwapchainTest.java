package org.glazegl.vk;

import static org.glazegl.vk.Rig.BLUE;
import static org.glazegl.vk.Rig.SIZE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.KHRSurface.VK_ERROR_SURFACE_LOST_KHR;
import static org.lwjgl.vulkan.KHRSwapchain.VK_ERROR_OUT_OF_DATE_KHR;
import static org.lwjgl.vulkan.VK10.VK_TIMEOUT;

import java.nio.LongBuffer;
import java.util.List;
import org.glazegl.vk.Rig.Kind;
import org.glazegl.vk.call.Lookup;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.device.Validation;
import org.glazegl.vk.present.Presenter;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.SurfaceSource;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Library;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.linux.X11;
import org.lwjgl.vulkan.VkXlibSurfaceCreateInfoKHR;

class SwapchainTest {
  /** An X window, through the few functions of Xlib that the tests need. */
  private static final class Window implements SurfaceSource, AutoCloseable {

    private final long display = X11.nXOpenDisplay(NULL);
    private final long window;
    int size = SIZE;
    int surfaces;

    Window() {
      assumeTrue(display != NULL, "no X display");
      long root = X11.XRootWindow(display, X11.XDefaultScreen(display));
      window =
          X11.nXCreateWindow(display, root, 0, 0, SIZE, SIZE, 0, 0, X11.InputOutput, NULL, 0, NULL);
      JNI.invokePPI(display, window, function("XMapRaised"));
      sync();
    }

    private static long function(String name) {
      return X11.getLibrary().getFunctionAddress(name);
    }

    private void sync() {
      JNI.invokePI(display, 0, function("XSync"));
    }

    void resize(int newSize) {
      size = newSize;
      JNI.invokePPI(display, window, size, size, function("XResizeWindow"));
      sync();
    }

    @Override
    public long createSurface(long instance) {
      surfaces++;
      long getProcAddr =
          Library.loadNative(Window.class, "org.lwjgl.vulkan", "libvulkan.so.1")
              .getFunctionAddress("vkGetInstanceProcAddr");
      try (MemoryStack stack = stackPush()) {
        long info =
            VkXlibSurfaceCreateInfoKHR.calloc(stack)
                .sType$Default()
                .dpy(display)
                .window(window)
                .address();
        LongBuffer surface = stack.callocLong(1);
        JNI.callPPPPI(
            instance,
            info,
            NULL,
            memAddress(surface),
            new Lookup(getProcAddr, instance).find("vkCreateXlibSurfaceKHR"));
        return surface.get(0);
      }
    }

    @Override
    public int width() {
      return size;
    }

    @Override
    public int height() {
      return size;
    }

    @Override
    public void close() {
      X11.XDestroyWindow(display, window);
      X11.XCloseDisplay(display);
    }
  }

  @OnEveryDevice
  void everyKindOfFrameIsPresentedValidly(Kind kind) {
    try (Window window = new Window();
        Rig rig = kind.rig()) {
      Presenter swapchain = rig.device.createPresenter(window);
      swapchain.setInterval(0);
      for (Format format : List.of(Presenter.PREFERRED_FORMAT, Format.R8G8B8A8_SRGB)) {
        for (int samples : new int[] {1, 4}) {
          Image frame =
              rig.device.createImage(ImageDesc.plane(format, window.size, window.size, samples));
          rig.drawInto(frame);
          for (int i = 0; i < 4; i++) {
            rig.clear(0, 0, window.size, window.size, BLUE);
            swapchain.present(rig.stream, frame);
          }
          frame.release();
          window.resize(window.size + 3);
        }
      }
      swapchain.close();
      assertEquals(1, window.surfaces);
    }
  }

  @Test
  void presentingSurvivesOutOfDateLostAndMinimisedWindows() {
    try (Window window = new Window();
        Rig rig = Kind.NATIVE.rig()) {
      Presenter swapchain = rig.device.createPresenter(window);
      window.size = 0;
      rig.clear(0, 0, SIZE, SIZE, BLUE);
      swapchain.present(rig.stream, rig.target);
      assertEquals(0, window.surfaces);
      window.size = SIZE;
      for (int result :
          new int[] {VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_TIMEOUT}) {
        rig.device.faults().failAcquire(result);
        swapchain.present(rig.stream, rig.target);
        rig.device.faults().failPresent(result);
        swapchain.present(rig.stream, rig.target);
        swapchain.present(rig.stream, rig.target);
      }
      assertEquals(3, window.surfaces);
      swapchain.close();
      swapchain.present(rig.stream, rig.target);
      assertEquals(BLUE, rig.pixel(0, 0));
    }
  }

  @Test
  void presentingGoesOnAfterAnyAllocationFails() {
    Device device = Kind.NATIVE.open();
    int failures = 0;
    try (Window window = new Window();
        Rig rig = new Rig(device)) {
      for (int allowed = 0; failures == allowed; allowed++) {
        Presenter swapchain = device.createPresenter(window);
        device.faults().limitAllocations(allowed);
        try {
          swapchain.present(rig.stream, rig.target);
        } catch (OutOfDeviceMemoryException e) {
          failures++;
        }
        device.faults().limitAllocations(-1);
        rig.clear(0, 0, SIZE, SIZE, BLUE);
        swapchain.present(rig.stream, rig.target);
        swapchain.close();
      }
      assertEquals(BLUE, rig.pixel(0, 0));
    }
    assertTrue(failures >= 3, "only " + failures + " allocations failed");
    int messages = Validation.messageCount();
    device.close();
    assertEquals(messages, Validation.messageCount(), "objects were left behind");
  }
}
