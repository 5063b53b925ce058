package org.glazegl.frontend.api.pixel;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_BITMAP;
import static org.lwjgl.opengl.GL11.GL_BITMAP_TOKEN;
import static org.lwjgl.opengl.GL11.GL_COLOR;
import static org.lwjgl.opengl.GL11.GL_COLOR_INDEX;
import static org.lwjgl.opengl.GL11.GL_COPY_PIXEL_TOKEN;
import static org.lwjgl.opengl.GL11.GL_DEPTH;
import static org.lwjgl.opengl.GL11.GL_DRAW_PIXEL_TOKEN;
import static org.lwjgl.opengl.GL11.GL_RENDER;
import static org.lwjgl.opengl.GL11.GL_STENCIL;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL;

import org.glazegl.codegen.Captured;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.fixed.RasterPositionParams;
import org.glazegl.frontend.state.pixel.PixelFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.raster.RasterParams;

/** The commands that draw at the raster position. */
final class RectangleCommands {
  private RectangleCommands() {}

  @Command(since = GL_1_0, legacy = true)
  static void glDrawPixels(
      Context gl,
      int width,
      int height,
      int format,
      int type,
      @Captured("ClientPixels.capture(gl, 2, width, height, 1, format, type, pixels)")
          long pixels) {
    if (!ClientPixels.validSize(gl, width, height) || !admits(gl)) {
      return;
    }
    PixelFormat knownFormat = PixelFormat.of(format);
    if (knownFormat != null && knownFormat.kind == PixelKind.INTEGER) {
      gl.errors.invalidOperation("integer pixels cannot be drawn");
      return;
    }
    PixelLayout layout = ClientPixels.layout(gl, format, type);
    PixelImage image =
        layout != null && hasBuffers(gl, layout.kind)
            ? ClientPixels.unpack(gl, layout, 2, width, height, 1, pixels)
            : null;
    if (image != null && makesFragments(gl, GL_DRAW_PIXEL_TOKEN)) {
      gl.imageRectangles.draw(gl.pixels.transfer(image, 2));
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glCopyPixels(Context gl, int x, int y, int width, int height, int type) {
    PixelKind kind =
        switch (type) {
          case GL_COLOR -> PixelKind.COLOR;
          case GL_DEPTH -> PixelKind.DEPTH;
          case GL_STENCIL -> PixelKind.STENCIL;
          case GL_DEPTH_STENCIL -> PixelKind.DEPTH_STENCIL;
          default -> null;
        };
    if (kind == null) {
      gl.errors.invalidEnum("type", type);
    } else if (ClientPixels.validSize(gl, width, height)
        && admits(gl)
        && gl.readTarget.check(kind)
        && hasBuffers(gl, kind)
        && makesFragments(gl, GL_COPY_PIXEL_TOKEN)) {
      gl.imageRectangles.copy(gl.readTarget, kind, x, y, width, height);
    }
  }

  static long captureBitmap(Context gl, int width, int height, long pointer) {
    return ClientPixels.capture(gl, 2, width, height, 1, GL_COLOR_INDEX, GL_BITMAP, pointer);
  }

  @Command(since = GL_1_0, legacy = true)
  static void glBitmap(
      Context gl,
      int width,
      int height,
      float xorig,
      float yorig,
      float xmove,
      float ymove,
      @Captured("captureBitmap(gl, width, height, bitmap)") long bitmap) {
    PixelImage bits =
        ClientPixels.validSize(gl, width, height) && admits(gl)
            ? ClientPixels.unpack(gl, PixelLayout.BITS, 2, width, height, 1, bitmap)
            : null;
    if (bits == null || !gl.values.on(RasterPositionParams.VALID)) {
      return;
    }
    if (makesFragments(gl, GL_BITMAP_TOKEN) && bits.hasData()) {
      gl.pixelFragments.drawBitmap(gl.pixels.readable(bits), xorig, yorig);
    }
    Param position = RasterPositionParams.POSITION;
    gl.values.setFloat(position, 0, gl.values.getFloat(position, 0) + xmove);
    gl.values.setFloat(position, 1, gl.values.getFloat(position, 1) + ymove);
  }

  private static boolean admits(Context gl) {
    gl.noticeSharedChanges();
    return gl.setup.admitsFragments();
  }

  private static boolean hasBuffers(Context gl, PixelKind kind) {
    return ((!kind.hasDepth() || gl.drawTarget.depthBits > 0)
            && (!kind.hasStencil() || gl.drawTarget.stencilBits > 0))
        || gl.errors.invalidOperation("the draw framebuffer has no buffer for such pixels");
  }

  /** Whether to go on and rasterise. In feedback mode this reports the rectangle instead. */
  private static boolean makesFragments(Context gl, int token) {
    if (gl.fixed.renderMode() != GL_RENDER) {
      gl.fixed.pixelToken(token);
      return false;
    }
    return gl.values.on(RasterPositionParams.VALID)
        && !gl.values.on(RasterParams.RASTERIZER_DISCARD);
  }
}
