package org.glazegl.frontend.api.imaging;

import static org.glazegl.frontend.api.imaging.Tables.IMAGING;
import static org.glazegl.frontend.api.imaging.Tables.ROBUST;
import static org.lwjgl.opengl.ARBImaging.GL_HISTOGRAM;
import static org.lwjgl.opengl.ARBImaging.GL_HISTOGRAM_ALPHA_SIZE;
import static org.lwjgl.opengl.ARBImaging.GL_HISTOGRAM_BLUE_SIZE;
import static org.lwjgl.opengl.ARBImaging.GL_HISTOGRAM_FORMAT;
import static org.lwjgl.opengl.ARBImaging.GL_HISTOGRAM_GREEN_SIZE;
import static org.lwjgl.opengl.ARBImaging.GL_HISTOGRAM_LUMINANCE_SIZE;
import static org.lwjgl.opengl.ARBImaging.GL_HISTOGRAM_RED_SIZE;
import static org.lwjgl.opengl.ARBImaging.GL_HISTOGRAM_SINK;
import static org.lwjgl.opengl.ARBImaging.GL_HISTOGRAM_WIDTH;
import static org.lwjgl.opengl.ARBImaging.GL_MINMAX;
import static org.lwjgl.opengl.ARBImaging.GL_MINMAX_FORMAT;
import static org.lwjgl.opengl.ARBImaging.GL_MINMAX_SINK;
import static org.lwjgl.opengl.ARBImaging.GL_PROXY_HISTOGRAM;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.api.pixel.ClientPixels;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.imaging.Imaging;
import org.glazegl.frontend.state.imaging.Table;
import org.glazegl.frontend.state.imaging.TableFormat;

/** The histogram and the minmax table. */
final class StatisticsCommands {
  private StatisticsCommands() {}

  static boolean isProxy(int target) {
    return target == GL_PROXY_HISTOGRAM;
  }

  private static boolean validTarget(Context gl, int target, int expected) {
    return target == expected || gl.errors.invalidEnum("target", target);
  }

  @Command(extension = IMAGING, legacy = true, listIf = "!isProxy(target)")
  static void glHistogram(Context gl, int target, int width, int internalformat, boolean sink) {
    Imaging imaging = gl.pixelTransfer.imaging;
    boolean proxy = isProxy(target);
    Table table = proxy ? imaging.proxyHistogram : imaging.histogram;
    TableFormat base =
        proxy || validTarget(gl, target, GL_HISTOGRAM)
            ? Tables.format(gl, internalformat, false)
            : null;
    if (base != null && Tables.validWidth(gl, table, proxy, width)) {
      table.define(internalformat, base, width, proxy ? 0 : 1);
      table.sink = sink;
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glResetHistogram(Context gl, int target) {
    if (validTarget(gl, target, GL_HISTOGRAM)) {
      gl.pixelTransfer.imaging.resetHistogram();
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glGetHistogram(
      Context gl, int target, boolean reset, int format, int type, long values) {
    getHistogram(gl, target, reset, format, type, ClientPixels.UNBOUNDED, values);
  }

  @Command(extension = ROBUST, legacy = true, alias = "ARB")
  static void glGetnHistogram(
      Context gl, int target, boolean reset, int format, int type, int bufSize, long values) {
    getHistogram(gl, target, reset, format, type, bufSize, values);
  }

  private static void getHistogram(
      Context gl, int target, boolean reset, int format, int type, long bufSize, long pointer) {
    Imaging imaging = gl.pixelTransfer.imaging;
    if (validTarget(gl, target, GL_HISTOGRAM)
        && Tables.get(gl, imaging.histogram, 1, format, type, bufSize, pointer)
        && reset) {
      imaging.resetHistogram();
    }
  }

  @Command(extension = IMAGING, legacy = true, name = "glGetHistogramParameter{f,i}v")
  static void glGetHistogramParameter(
      Context gl, @Suffix Scalar type, int target, int pname, long params) {
    if (!(isProxy(target) || validTarget(gl, target, GL_HISTOGRAM))
        || !gl.errors.given("params", params)) {
      return;
    }
    Table table =
        isProxy(target)
            ? gl.pixelTransfer.imaging.proxyHistogram
            : gl.pixelTransfer.imaging.histogram;
    switch (pname) {
      case GL_HISTOGRAM_WIDTH -> type.writeInt(params, 0, table.width());
      case GL_HISTOGRAM_FORMAT -> type.writeInt(params, 0, table.internalFormat());
      case GL_HISTOGRAM_SINK -> type.writeInt(params, 0, table.sink ? 1 : 0);
      case GL_HISTOGRAM_RED_SIZE,
          GL_HISTOGRAM_GREEN_SIZE,
          GL_HISTOGRAM_BLUE_SIZE,
          GL_HISTOGRAM_ALPHA_SIZE,
          GL_HISTOGRAM_LUMINANCE_SIZE ->
          type.writeInt(params, 0, Tables.bits(table, pname - GL_HISTOGRAM_RED_SIZE));
      default -> gl.errors.invalidEnum("pname", pname);
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glMinmax(Context gl, int target, int internalformat, boolean sink) {
    TableFormat base =
        validTarget(gl, target, GL_MINMAX) ? Tables.format(gl, internalformat, false) : null;
    if (base != null) {
      Imaging imaging = gl.pixelTransfer.imaging;
      imaging.minmax.define(internalformat, base, 2, 1);
      imaging.minmax.sink = sink;
      imaging.resetMinmax();
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glResetMinmax(Context gl, int target) {
    if (validTarget(gl, target, GL_MINMAX)) {
      gl.pixelTransfer.imaging.resetMinmax();
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glGetMinmax(
      Context gl, int target, boolean reset, int format, int type, long values) {
    getMinmax(gl, target, reset, format, type, ClientPixels.UNBOUNDED, values);
  }

  @Command(extension = ROBUST, legacy = true, alias = "ARB")
  static void glGetnMinmax(
      Context gl, int target, boolean reset, int format, int type, int bufSize, long values) {
    getMinmax(gl, target, reset, format, type, bufSize, values);
  }

  private static void getMinmax(
      Context gl, int target, boolean reset, int format, int type, long bufSize, long pointer) {
    Imaging imaging = gl.pixelTransfer.imaging;
    if (validTarget(gl, target, GL_MINMAX)
        && Tables.get(gl, imaging.minmax, 1, format, type, bufSize, pointer)
        && reset) {
      imaging.resetMinmax();
    }
  }

  @Command(extension = IMAGING, legacy = true, name = "glGetMinmaxParameter{f,i}v")
  static void glGetMinmaxParameter(
      Context gl, @Suffix Scalar type, int target, int pname, long params) {
    if (!validTarget(gl, target, GL_MINMAX) || !gl.errors.given("params", params)) {
      return;
    }
    Table table = gl.pixelTransfer.imaging.minmax;
    switch (pname) {
      case GL_MINMAX_FORMAT -> type.writeInt(params, 0, table.internalFormat());
      case GL_MINMAX_SINK -> type.writeInt(params, 0, table.sink ? 1 : 0);
      default -> gl.errors.invalidEnum("pname", pname);
    }
  }
}
