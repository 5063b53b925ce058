package org.glazegl.frontend.api.pixel;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL30.GL_FIXED_ONLY;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.imaging.PixelTransfer;
import org.glazegl.frontend.state.pixel.PixelEncoder;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.raster.ColorParams;

/** glReadPixels. */
final class ReadPixelsCommands {
  private ReadPixelsCommands() {}

  @Command(since = GL_1_0)
  static void glReadPixels(
      Context gl, int x, int y, int width, int height, int format, int type, long pixels) {
    read(gl, x, y, width, height, format, type, ClientPixels.UNBOUNDED, pixels);
  }

  @Command(
      extension = "ARB_robustness",
      alias = {"ARB", "KHR"})
  static void glReadnPixels(
      Context gl,
      int x,
      int y,
      int width,
      int height,
      int format,
      int type,
      int bufSize,
      long pixels) {
    read(gl, x, y, width, height, format, type, bufSize, pixels);
  }

  private static void read(
      Context gl,
      int x,
      int y,
      int width,
      int height,
      int format,
      int type,
      long bufSize,
      long pointer) {
    PixelLayout layout =
        ClientPixels.validSize(gl, width, height) ? ClientPixels.layout(gl, format, type) : null;
    if (layout == null || !gl.readTarget.check(layout.kind)) {
      return;
    }
    PixelKind kind = layout.kind;
    PixelTransfer operations = gl.pixelTransfer;
    PixelImage target =
        ClientPixels.pack(
            gl,
            layout,
            2,
            operations.resultWidth(kind, 2, width),
            operations.resultHeight(kind, 2, height),
            1,
            bufSize,
            pointer);
    if (target == null || !target.hasData()) {
      return;
    }
    int flags =
        PixelEncoder.SUM_LUMINANCE
            | (kind == PixelKind.COLOR && clamps(gl) ? PixelEncoder.CLAMP : 0);
    if (operations.changes(kind, 2)) {
      gl.pixels.convert(
          gl.pixels.transfer(gl.readTarget.read(kind, x, y, width, height), 2), target, flags);
    } else {
      gl.readTarget.readInto(x, y, target, flags);
    }
  }

  private static boolean clamps(Context gl) {
    int mode = gl.values.get(ColorParams.CLAMP_READ_COLOR);
    return mode == GL_FIXED_ONLY
        ? !gl.readTarget.format(PixelKind.COLOR).isFloat()
        : mode == GL_TRUE;
  }
}
