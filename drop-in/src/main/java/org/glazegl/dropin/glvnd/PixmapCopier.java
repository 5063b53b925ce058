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
 * Vulkan cannot draw in an X pixmap, so GL draws in buffers that are copied to and from it. The
 * copies use a context of their own, whose state is always the default. They leave none current.
 */
final class PixmapCopier {
  private static @Nullable Context context;

  private PixmapCopier() {}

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
