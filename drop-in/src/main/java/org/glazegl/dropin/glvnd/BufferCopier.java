package org.glazegl.dropin.glvnd;

import static org.glazegl.dropin.glvnd.GlCalls.call;
import static org.lwjgl.opengl.GL12.*;
import static org.lwjgl.system.MemoryUtil.nmemCallocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import java.util.Objects;
import org.glazegl.frontend.ContextRequest;
import org.glazegl.frontend.Drawable;
import org.glazegl.frontend.Driver;
import org.glazegl.frontend.context.Context;
import org.jspecify.annotations.Nullable;

/**
 * The copies that window systems make of a drawable's buffers: back to front, and to and from an X
 * pixmap, which Vulkan cannot draw in. They use a context of their own, and leave none current.
 */
final class BufferCopier {
  private static @Nullable Context context;

  private BufferCopier() {}

  static synchronized void load(Driver driver, XDrawable pixmap, Drawable buffers) {
    int width = buffers.width();
    int height = buffers.height();
    long pixels = nmemCallocChecked((long) width * height, Integer.BYTES);
    try {
      if (X11.getImage(pixmap.server.connection, pixmap.xid, width, height, pixels)) {
        bind(driver, buffers);
        call("glWindowPos2i", 0, 0);
        call("glDrawPixels", width, height, GL_BGRA, GL_UNSIGNED_BYTE, pixels);
      }
    } finally {
      Driver.makeCurrent(null, null, null);
      nmemFree(pixels);
    }
  }

  static synchronized void store(Driver driver, Drawable buffers, XDrawable pixmap) {
    int width = buffers.width();
    int height = buffers.height();
    long pixels = nmemCallocChecked((long) width * height, Integer.BYTES);
    try {
      bind(driver, buffers);
      call("glReadPixels", 0, 0, width, height, GL_BGRA, GL_UNSIGNED_BYTE, pixels);
      X11.putImage(pixmap.server.connection, pixmap.xid, pixmap.depth(), width, height, pixels);
    } finally {
      Driver.makeCurrent(null, null, null);
      nmemFree(pixels);
    }
  }

  /** Copies a rectangle of the back buffer to the front buffer, and shows that. */
  static synchronized void show(
      Driver driver, Drawable buffers, int x, int y, int width, int height) {
    try {
      bind(driver, buffers);
      call("glDrawBuffer", GL_FRONT);
      call(
          "glBlitFramebuffer",
          x,
          y,
          x + width,
          y + height,
          x,
          y,
          x + width,
          y + height,
          GL_COLOR_BUFFER_BIT,
          GL_NEAREST);
      call("glFlush");
    } finally {
      Driver.makeCurrent(null, null, null);
    }
  }

  private static void bind(Driver driver, Drawable buffers) {
    if (context == null) {
      context = Objects.requireNonNull(driver.createContext(ContextRequest.LEGACY, null));
    }
    Driver.makeCurrent(context, buffers, buffers);
    int buffer = buffers.config.doubleBuffered() ? GL_BACK : GL_FRONT;
    call("glDrawBuffer", buffer);
    call("glReadBuffer", buffer);
    call("glViewport", 0, 0, buffers.width(), buffers.height());
  }
}
