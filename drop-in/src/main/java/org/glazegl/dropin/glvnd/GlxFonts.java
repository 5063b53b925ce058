package org.glazegl.dropin.glvnd;

import static org.glazegl.dropin.glvnd.GlCalls.call;
import static org.lwjgl.opengl.GL21.*;
import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memPutByte;
import static org.lwjgl.system.MemoryUtil.nmemCallocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

/** Display lists that draw the characters of an X font. */
final class GlxFonts {
  private static final int[] ZEROED_UNPACK_STATE = {
    GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS
  };

  private GlxFonts() {}

  static void glXUseXFont(long font, int first, int count, int listBase) {
    long display = Binding.ofThread().display();
    long info = display == 0 ? 0 : X11.queryFont(display, font);
    if (info == 0) {
      if (display != 0) {
        GlxError.BAD_FONT.raise(display, GlxError.Request.USE_X_FONT, font);
      }
      return;
    }
    call("glPushClientAttrib", GL_CLIENT_PIXEL_STORE_BIT);
    call("glBindBuffer", GL_PIXEL_UNPACK_BUFFER, 0);
    call("glPixelStorei", GL_UNPACK_ALIGNMENT, 1);
    for (int name : ZEROED_UNPACK_STATE) {
      call("glPixelStorei", name, 0);
    }
    int[] metrics = new int[5];
    for (int i = 0; i < count; i++) {
      byte[] coverage = X11.glyph(display, info, first + i, metrics);
      long bits = pack(coverage, metrics[0], metrics[1]);
      call("glNewList", listBase + i, GL_COMPILE);
      call(
          "glBitmap",
          metrics[0],
          metrics[1],
          (float) metrics[2],
          (float) metrics[3],
          (float) metrics[4],
          0f,
          bits);
      call("glEndList");
      nmemFree(bits);
    }
    call("glPopClientAttrib");
    X11.freeFont(info);
  }

  private static long pack(byte[] coverage, int width, int height) {
    int rowBytes = (width + 7) / 8;
    long bits = nmemCallocChecked((long) rowBytes * height + 1, 1);
    for (int i = 0; i < coverage.length; i++) {
      int x = i % width;
      long at = bits + (long) (i / width) * rowBytes + x / 8;
      memPutByte(at, (byte) (memGetByte(at) | coverage[i] << (7 - x % 8)));
    }
    return bits;
  }
}
