package org.glazegl.vk.present;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.KHRSurface.VK_ERROR_SURFACE_LOST_KHR;
import static org.lwjgl.vulkan.KHRSwapchain.VK_SUBOPTIMAL_KHR;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_NOT_READY;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Objects;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.lifetime.Timeline;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.Resources;
import org.glazegl.vk.type.Format;
import org.glazegl.vk.type.SurfaceSource;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkExtent2D;
import org.lwjgl.vulkan.VkPresentInfoKHR;
import org.lwjgl.vulkan.VkSurfaceCapabilitiesKHR;
import org.slf4j.LoggerFactory;

/**
 * Presents through Vulkan. It makes its surface and images at the first frame, and again whenever
 * they go out of date or are lost.
 */
public final class Swapchain implements Presenter {
  private static final int FRAMES_IN_FLIGHT = 2;
  private static final int ATTEMPTS = 3;
  private static final int MAX_INTERVAL = 8;

  /** A hidden window may never hand an image back. */
  private static final long ACQUIRE_TIMEOUT_NANOS = 1_000_000_000;

  private final Gpu gpu;
  private final SurfaceSource window;
  private final FrameCopy copy;
  private final MemoryStack arena = MemoryStack.create(256);
  private final VkPresentInfoKHR presentInfo = VkPresentInfoKHR.calloc(arena);
  private final IntBuffer imageIndex = arena.callocInt(1);
  private final LongBuffer presented = arena.callocLong(1);
  private final LongBuffer presentWait = arena.callocLong(1);

  /**
   * For each frame in flight: the semaphore of its image's acquisition, and the batch that waits
   * for it.
   */
  private final long[] acquired = new long[FRAMES_IN_FLIGHT];

  private final @Nullable Timeline[] timelines = new Timeline[FRAMES_IN_FLIGHT];
  private final long[] batches = new long[FRAMES_IN_FLIGHT];
  private int slot;

  private @Nullable Surface surface;
  private @Nullable SwapImages chain;
  private int interval = 1;
  private int frameWidth;
  private int frameHeight;
  private int refusals;
  private boolean stale;
  private boolean closed;
  private boolean complained;

  public Swapchain(Resources resources, SurfaceSource window) {
    gpu = resources.gpu;
    this.window = window;
    copy = new FrameCopy(resources);
    presentInfo
        .sType$Default()
        .pWaitSemaphores(presentWait)
        .swapchainCount(1)
        .pSwapchains(presented)
        .pImageIndices(imageIndex);
  }

  @Override
  public synchronized void setInterval(int refreshes) {
    stale |= Integer.signum(refreshes) != Integer.signum(interval);
    interval = refreshes;
  }

  @Override
  public synchronized void present(CommandStream stream, Image frame) {
    stale |= frame.desc.width() != frameWidth || frame.desc.height() != frameHeight;
    frameWidth = frame.desc.width();
    frameHeight = frame.desc.height();
    // Vulkan has no swap interval: a frame is held by showing it again.
    int showings = (int) Math.min(Math.max(Math.abs((long) interval), 1), MAX_INTERVAL);
    for (int i = 0; i < showings; i++) {
      show(stream, frame);
    }
  }

  private void show(CommandStream stream, Image frame) {
    // The frame goes first, so that the device never waits for the window before drawing it.
    stream.flush();
    slot = (slot + 1) % FRAMES_IN_FLIGHT;
    Timeline earlier = timelines[slot];
    if (earlier != null) {
      earlier.await(batches[slot], -1);
    }
    timelines[slot] = stream.timeline();
    batches[slot] = stream.timeline().submitted();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      SwapImages images = closed || gpu.queue.isStopped() ? null : currentImages();
      if (images == null) {
        return;
      }
      Image source = copy.prepare(stream, frame, images.format);
      long commands = stream.commandsReading(source);
      int result = commands == NULL ? VK_NOT_READY : acquire(images);
      if (result == VK_SUCCESS || result == VK_SUBOPTIMAL_KHR) {
        int index = imageIndex.get(0);
        copy.record(commands, source, images, index);
        batches[slot] = stream.submit(acquired[slot], images.drawn[index]);
        presented.put(0, images.handle);
        presentWait.put(0, images.drawn[index]);
        react(result);
        react(gpu.queue.present(Objects.requireNonNull(surface).family, presentInfo.address()));
        return;
      }
      react(result);
      if (result >= 0) {
        return;
      }
    }
  }

  private int acquire(SwapImages images) {
    images.createSemaphores();
    if (acquired[slot] == VK_NULL_HANDLE) {
      acquired[slot] = gpu.createSemaphore(false);
    }
    int injected = gpu.faults.takeAcquireResult();
    return injected != 0
        ? injected
        : gpu.queue.observe(
            gpu.calls.acquireNextImage(
                images.handle,
                ACQUIRE_TIMEOUT_NANOS,
                acquired[slot],
                VK_NULL_HANDLE,
                memAddress(imageIndex)));
  }

  private void react(int result) {
    if (result == VK_ERROR_SURFACE_LOST_KHR) {
      destroySurface();
    } else if (result < 0 || (result == VK_SUBOPTIMAL_KHR && hasOtherSize())) {
      stale = true;
    }
  }

  /** Some surfaces call every swapchain suboptimal; only a new size is worth new images. */
  private boolean hasOtherSize() {
    try (MemoryStack stack = stackPush()) {
      VkSurfaceCapabilitiesKHR allowed = VkSurfaceCapabilitiesKHR.calloc(stack);
      if (surface == null || chain == null || surface.query(allowed) != VK_SUCCESS) {
        return true;
      }
      VkExtent2D size = allowed.currentExtent();
      return size.width() != -1 && (size.width() != chain.width || size.height() != chain.height);
    }
  }

  private @Nullable SwapImages currentImages() {
    if (chain != null && !stale) {
      return chain;
    }
    destroyImages();
    stale = false;
    if (window.width() <= 0 || window.height() <= 0) {
      return null;
    } else if (surface == null) {
      long handle =
          gpu.capabilities.has(Feature.SWAPCHAIN)
              ? window.createSurface(gpu.instance.handle)
              : VK_NULL_HANDLE;
      if (handle == VK_NULL_HANDLE) {
        return complain("Vulkan could not make a surface for the window");
      }
      surface = new Surface(gpu, handle);
    }
    try (MemoryStack stack = stackPush()) {
      VkSurfaceCapabilitiesKHR allowed = VkSurfaceCapabilitiesKHR.calloc(stack);
      Format format = surface.format;
      if (format != null && surface.query(allowed) != VK_SUCCESS) {
        destroySurface();
      } else if (format == null
          || (allowed.supportedUsageFlags() & VK_IMAGE_USAGE_TRANSFER_DST_BIT) == 0) {
        return complain(
            gpu.capabilities.name + " cannot present to the window; another device may");
      } else {
        chain = SwapImages.create(gpu, surface, format, allowed, frameWidth, frameHeight, interval);
        if (chain == null
            && allowed.maxImageExtent().width() > 0
            && allowed.currentExtent().width() != 0
            && allowed.currentExtent().height() != 0) {
          // The surface may be what is lost; the next frame tries a new one.
          destroySurface();
          return ++refusals == ATTEMPTS
              ? complain("Vulkan could not make a swapchain for the window")
              : null;
        }
        refusals = 0;
      }
    }
    return chain;
  }

  private @Nullable SwapImages complain(String cause) {
    if (!complained) {
      complained = true;
      LoggerFactory.getLogger(Swapchain.class).error("Frames are not shown: {}.", cause);
    }
    return null;
  }

  private void destroyImages() {
    if (chain != null) {
      gpu.queue.waitIdle();
      chain.destroy();
      chain = null;
    }
  }

  private void destroySurface() {
    destroyImages();
    if (surface != null) {
      surface.destroy();
      surface = null;
    }
  }

  @Override
  public synchronized void close() {
    if (!closed && !gpu.queue.isShutDown()) {
      closed = true;
      destroySurface();
      for (long semaphore : acquired) {
        gpu.calls.destroySemaphore(semaphore);
      }
      copy.close();
    }
  }
}
