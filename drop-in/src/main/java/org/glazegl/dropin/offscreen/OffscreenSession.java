package org.glazegl.dropin.offscreen;

import static java.lang.invoke.MethodType.methodType;
import static org.lwjgl.opengl.GL12.GL_BGRA;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memCallocInt;
import static org.lwjgl.system.MemoryUtil.memFree;

import java.lang.invoke.MethodHandle;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Objects;
import org.glazegl.dropin.agent.call.CommandLinker;
import org.glazegl.dropin.agent.call.FunctionAddresses;
import org.glazegl.dropin.agent.window.Contexts;
import org.glazegl.dropin.glvnd.NativeCommands;
import org.glazegl.frontend.ContextRequest;
import org.glazegl.frontend.Drawable;
import org.glazegl.frontend.Driver;
import org.glazegl.frontend.FramebufferConfig;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.context.Current;
import org.glazegl.frontend.state.core.Version;
import org.glazegl.vk.device.NoDeviceException;
import org.jspecify.annotations.Nullable;

/** A context and its offscreen framebuffer. {@code OffscreenContext} documents the methods. */
public final class OffscreenSession {
  private static final FramebufferConfig CONFIG = new FramebufferConfig(true, 8, 24, 8, 0, 0, true);

  private final Driver driver;
  private final Context context;
  private final Drawable drawable;

  /** Reads the frame with default state, whatever the program has done to its own. */
  private @Nullable Context reader;

  private boolean closed;

  private OffscreenSession(Driver driver, Context context, Drawable drawable) {
    this.driver = driver;
    this.context = context;
    this.drawable = drawable;
  }

  public static OffscreenSession open(int width, int height, boolean core) {
    Driver driver;
    try {
      driver = Contexts.driver();
    } catch (NoDeviceException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
    int limit =
        Math.min(
            driver.capabilities().limits.maxFramebufferWidth,
            driver.capabilities().limits.maxFramebufferHeight);
    if (Math.min(width, height) < 1 || Math.max(width, height) > limit) {
      throw new IllegalArgumentException(
          "Each side must be from 1 to " + limit + " pixels, not " + width + " by " + height);
    }
    ContextRequest request =
        core
            ? new ContextRequest(Version.GL_3_2, true, false, false, false, false)
            : ContextRequest.LEGACY;
    Context context = driver.createContext(request, null);
    if (context == null) {
      throw new IllegalStateException(Contexts.versionRefusal(driver, 3, 2));
    }
    return new OffscreenSession(driver, context, driver.createOffscreen(CONFIG, width, height));
  }

  /** Only an LWJGL that the agent has not rewritten asks this, and it will call the address. */
  public static long functionAddress(ByteBuffer name) {
    if (!NativeCommands.available()) {
      throw new IllegalStateException(
          "This glaze.jar has no native library for this platform. Start Java with -javaagent:glaze.jar.");
    }
    return FunctionAddresses.of(name);
  }

  public void makeCurrent() {
    if (closed) {
      throw new IllegalStateException("The context is closed");
    }
    if (!Driver.makeCurrent(context, drawable, drawable)) {
      throw new IllegalStateException("The context is current on another thread");
    }
  }

  public int[] readPixels() throws Throwable {
    if (!context.equals(Current.context())) {
      throw new IllegalStateException("The context is not current on this thread");
    }
    if (reader == null) {
      reader = Objects.requireNonNull(driver.createContext(ContextRequest.LEGACY, null));
    }
    int width = drawable.width();
    int height = drawable.height();
    MethodHandle glReadPixels =
        CommandLinker.link(
            "glReadPixels",
            methodType(
                void.class,
                int.class,
                int.class,
                int.class,
                int.class,
                int.class,
                int.class,
                long.class));
    int[] pixels = new int[Math.multiplyExact(width, height)];
    IntBuffer bottomUp = memCallocInt(pixels.length);
    Driver.makeCurrent(reader, drawable, drawable);
    try {
      glReadPixels.invokeExact(
          0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, memAddress(bottomUp));
      for (int y = 0; y < height; y++) {
        bottomUp.get((height - 1 - y) * width, pixels, y * width, width);
      }
      return pixels;
    } finally {
      Driver.makeCurrent(context, drawable, drawable);
      memFree(bottomUp);
    }
  }

  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (context.equals(Current.context())) {
      Driver.makeCurrent(null, null, null);
    }
    if (reader != null) {
      Driver.destroy(reader);
    }
    Driver.destroy(context);
    drawable.destroy();
  }
}
