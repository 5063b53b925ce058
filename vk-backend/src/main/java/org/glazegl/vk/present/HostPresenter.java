package org.glazegl.vk.present;

import java.util.Objects;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.device.Gpu;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.Resources;
import org.glazegl.vk.type.PixelWindow;
import org.jspecify.annotations.Nullable;

/**
 * Reads each frame back, and hands it to the window from a background thread. It suits a CPU
 * device, whose swapchain would hold the one queue, idle, while the window system copies the frame.
 */
public final class HostPresenter implements Presenter {
  private final Resources resources;
  private final Gpu gpu;
  private final PixelWindow window;
  private final FrameCopy copy;
  private final Region read = new Region();

  /** One is filled while the other is shown. */
  private final Parcel[] parcels = {new Parcel(), new Parcel()};

  private int next;
  private boolean closed;

  /** A frame on its way to the window. */
  private final class Parcel implements Runnable {
    private @Nullable Buffer pixels;
    private int width;
    private int height;

    void fill(CommandStream stream, Image frame) {
      long bytes = frame.desc.bytes(0);
      Buffer buffer = pixels;
      if (buffer == null || buffer.size() != bytes) {
        buffer = resources.createBuffer(bytes, BufferKind.READBACK, false);
        release();
        pixels = buffer;
      }
      width = frame.desc.width();
      height = frame.desc.height();
      stream.transfers.copy(read.setLevel(frame, 0), buffer, 0, 0, 0);
    }

    @Override
    public void run() {
      Buffer buffer = Objects.requireNonNull(pixels);
      buffer.awaitSubmitted(true);
      if (!gpu.queue.isStopped()) {
        buffer.invalidate(0, buffer.size());
        window.show(buffer.address(), width, height);
      }
    }

    void release() {
      if (pixels != null) {
        pixels.release();
      }
    }
  }

  /** Takes the window over. Frames must have the {@link #PREFERRED_FORMAT}, or its sRGB twin. */
  public HostPresenter(Resources resources, PixelWindow window) {
    this.resources = resources;
    this.window = window;
    gpu = resources.gpu;
    copy = new FrameCopy(resources);
  }

  /** Such a window has no refresh to wait for, and a swapchain would not wait either. */
  @Override
  public void setInterval(int refreshes) {}

  @Override
  public synchronized void present(CommandStream stream, Image frame) {
    if (closed || gpu.queue.isStopped()) {
      stream.flush();
      return;
    }
    Parcel parcel = parcels[next];
    parcel.fill(stream, copy.resolve(stream, frame));
    stream.flush();
    next ^= 1;
    gpu.presenting.start(parcel);
  }

  @Override
  public synchronized void close() {
    if (!closed && !gpu.queue.isShutDown()) {
      closed = true;
      gpu.presenting.settle();
      window.close();
      copy.close();
      for (Parcel parcel : parcels) {
        parcel.release();
      }
    }
  }
}
