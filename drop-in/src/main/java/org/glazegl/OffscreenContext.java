package org.glazegl;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.glazegl.dropin.boot.Boot;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;

/**
 * An OpenGL context on Glaze that draws to memory, for tests and batch rendering. It needs {@code
 * glaze.jar} and LWJGL 3's {@code lwjgl} and {@code lwjgl-opengl} on the class path, and no
 * display.
 *
 * <pre>{@code
 * try (OffscreenContext context = OffscreenContext.compatibility(64, 64)) {
 *   context.makeCurrent();
 *   glClearColor(1, 0, 0, 1);
 *   glClear(GL_COLOR_BUFFER_BIT);
 *   int[] pixels = context.readPixels();
 * }
 * }</pre>
 *
 * <p>The context has the highest version that the device allows. Its default framebuffer has 8-bit
 * RGBA colour, 24 bits of depth and 8 of stencil. One thread at a time may use an instance.
 *
 * <p>The first {@link #makeCurrent} points LWJGL's GL classes at Glaze for the rest of the JVM's
 * life, so they cannot be used with another driver afterwards. Without the agent, LWJGL's calls go
 * through Glaze's native library, which is built only for Linux.
 */
public final class OffscreenContext implements AutoCloseable {
  private static final String SESSION = "org.glazegl.dropin.offscreen.OffscreenSession";

  private static boolean lwjglRedirected;

  /** In Glaze's own class loader, and so reached by reflection. */
  private final Object session;

  private @Nullable GLCapabilities capabilities;

  private OffscreenContext(int width, int height, boolean core) {
    session =
        Objects.requireNonNull(
            call(method("open", int.class, int.class, boolean.class), null, width, height, core));
  }

  /**
   * Creates a context of the compatibility profile.
   *
   * @param width the framebuffer's width in pixels
   * @param height the framebuffer's height in pixels
   * @return the context, which is not yet current
   * @throws IllegalArgumentException if a size is not positive, or is more than the device allows
   * @throws IllegalStateException if there is no usable Vulkan device; the message says why
   */
  public static OffscreenContext compatibility(int width, int height) {
    return new OffscreenContext(width, height, false);
  }

  /**
   * Creates a context of the core profile.
   *
   * @param width the framebuffer's width in pixels
   * @param height the framebuffer's height in pixels
   * @return the context, which is not yet current
   * @throws IllegalArgumentException if a size is not positive, or is more than the device allows
   * @throws IllegalStateException if no Vulkan device can have OpenGL 3.2; the message says why
   */
  public static OffscreenContext core(int width, int height) {
    return new OffscreenContext(width, height, true);
  }

  /**
   * Makes LWJGL's GL classes act on this context, on the calling thread.
   *
   * @throws IllegalStateException if the context is closed or is current on another thread, or if
   *     this platform needs the agent and it is not there
   */
  public void makeCurrent() {
    redirectLwjgl();
    call(method("makeCurrent"), session);
    if (capabilities == null) {
      capabilities = GL.createCapabilities();
    } else {
      GL.setCapabilities(capabilities);
    }
  }

  /**
   * Waits for drawing to finish and reads the default framebuffer. GL state neither affects this
   * nor is changed by it.
   *
   * @return one {@code 0xAARRGGBB} value for each pixel, row by row from the top, as {@code
   *     BufferedImage.setRGB} takes them
   * @throws IllegalStateException if the context is not current on the calling thread
   */
  public int[] readPixels() {
    return (int[]) Objects.requireNonNull(call(method("readPixels"), session));
  }

  /**
   * Frees the context and all its objects. If it was current on the calling thread, none is now.
   * Closing it again does nothing.
   */
  @Override
  public void close() {
    call(method("close"), session);
  }

  private static synchronized void redirectLwjgl() {
    if (lwjglRedirected) {
      return;
    }
    Method lookUp = method("functionAddress", ByteBuffer.class);
    FunctionProvider provider = name -> (Long) Objects.requireNonNull(call(lookUp, null, name));
    // Otherwise LWJGL would load the system's GL library, and fail where there is none.
    Configuration.OPENGL_EXPLICIT_INIT.set(true);
    GL.destroy();
    GL.create(provider);
    lwjglRedirected = true;
  }

  private static Method method(String name, Class<?>... parameters) {
    try {
      return Boot.loader().loadClass(SESSION).getMethod(name, parameters);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("Glaze cannot start: " + e.getMessage(), e);
    }
  }

  private static @Nullable Object call(
      Method method, @Nullable Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
