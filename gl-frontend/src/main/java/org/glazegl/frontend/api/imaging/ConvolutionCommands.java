package org.glazegl.frontend.api.imaging;

import static org.glazegl.frontend.api.imaging.Tables.IMAGING;
import static org.glazegl.frontend.api.imaging.Tables.ROBUST;
import static org.lwjgl.opengl.ARBImaging.GL_CONSTANT_BORDER;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_1D;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_2D;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_BORDER_COLOR;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_BORDER_MODE;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_FILTER_BIAS;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_FILTER_SCALE;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_FORMAT;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_HEIGHT;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_WIDTH;
import static org.lwjgl.opengl.ARBImaging.GL_MAX_CONVOLUTION_HEIGHT;
import static org.lwjgl.opengl.ARBImaging.GL_MAX_CONVOLUTION_WIDTH;
import static org.lwjgl.opengl.ARBImaging.GL_REDUCE;
import static org.lwjgl.opengl.ARBImaging.GL_REPLICATE_BORDER;
import static org.lwjgl.opengl.ARBImaging.GL_SEPARABLE_2D;

import org.glazegl.codegen.Captured;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.api.pixel.ClientPixels;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.imaging.Imaging;
import org.glazegl.frontend.state.imaging.Table;
import org.glazegl.frontend.state.imaging.TableFormat;
import org.glazegl.frontend.state.imaging.TransferParams;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.jspecify.annotations.Nullable;

/** The 1D, 2D and separable convolution filters. */
final class ConvolutionCommands {
  private ConvolutionCommands() {}

  static long capture(
      Context gl, int dimensions, int width, int height, int format, int type, long pointer) {
    return fits(width) && fits(height)
        ? ClientPixels.capture(gl, dimensions, width, height, 1, format, type, pointer)
        : 0;
  }

  private static boolean fits(int extent) {
    return extent >= 0 && extent <= Imaging.MAX_FILTER_EXTENT;
  }

  private static Table filter(Context gl, int target) {
    return gl.pixelTransfer.imaging.filters[target - GL_CONVOLUTION_1D];
  }

  /**
   * The format of a filter whose target and size are right for the command; null after an error.
   */
  private static @Nullable TableFormat check(
      Context gl, int target, int expected, int internalformat, int width, int height) {
    boolean valid =
        (target == expected || gl.errors.invalidEnum("target", target))
            && ((fits(width) && fits(height))
                || gl.errors.invalidValue(
                    "the width or height of the filter is negative or above its limit"));
    return valid ? Tables.format(gl, internalformat, true) : null;
  }

  private static void define(
      Context gl,
      Table table,
      int target,
      int internalformat,
      TableFormat base,
      @Nullable PixelImage source) {
    if (source != null) {
      table.define(internalformat, base, source.width, source.height);
      if (source.hasData()) {
        gl.pixelTransfer.imaging.loadFilter(
            table, target - GL_CONVOLUTION_1D, gl.pixels.readable(source));
      }
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glConvolutionFilter1D(
      Context gl,
      int target,
      int internalformat,
      int width,
      int format,
      int type,
      @Captured("capture(gl, 1, width, 1, format, type, image)") long image) {
    TableFormat base = check(gl, target, GL_CONVOLUTION_1D, internalformat, width, 1);
    if (base != null) {
      define(
          gl,
          filter(gl, target),
          target,
          internalformat,
          base,
          Tables.unpack(gl, 1, width, 1, format, type, image));
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glConvolutionFilter2D(
      Context gl,
      int target,
      int internalformat,
      int width,
      int height,
      int format,
      int type,
      @Captured("capture(gl, 2, width, height, format, type, image)") long image) {
    TableFormat base = check(gl, target, GL_CONVOLUTION_2D, internalformat, width, height);
    if (base != null) {
      define(
          gl,
          filter(gl, target),
          target,
          internalformat,
          base,
          Tables.unpack(gl, 2, width, height, format, type, image));
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glSeparableFilter2D(
      Context gl,
      int target,
      int internalformat,
      int width,
      int height,
      int format,
      int type,
      @Captured("capture(gl, 1, width, 1, format, type, row)") long row,
      @Captured("capture(gl, 1, height, 1, format, type, column)") long column) {
    TableFormat base = check(gl, target, GL_SEPARABLE_2D, internalformat, width, height);
    if (base != null
        && Tables.unpack(gl, 1, width, 1, format, type, row) != null
        && Tables.unpack(gl, 1, height, 1, format, type, column) != null) {
      define(
          gl,
          filter(gl, target),
          target,
          internalformat,
          base,
          Tables.unpack(gl, 1, width, 1, format, type, row));
      define(
          gl,
          gl.pixelTransfer.imaging.separableColumn,
          target,
          internalformat,
          base,
          Tables.unpack(gl, 1, height, 1, format, type, column));
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glCopyConvolutionFilter1D(
      Context gl, int target, int internalformat, int x, int y, int width) {
    copy(gl, target, GL_CONVOLUTION_1D, internalformat, x, y, width, 1);
  }

  @Command(extension = IMAGING, legacy = true)
  static void glCopyConvolutionFilter2D(
      Context gl, int target, int internalformat, int x, int y, int width, int height) {
    copy(gl, target, GL_CONVOLUTION_2D, internalformat, x, y, width, height);
  }

  private static void copy(
      Context gl,
      int target,
      int expected,
      int internalformat,
      int x,
      int y,
      int width,
      int height) {
    TableFormat base = check(gl, target, expected, internalformat, width, height);
    if (base != null) {
      define(
          gl,
          filter(gl, target),
          target,
          internalformat,
          base,
          Tables.copy(gl, x, y, width, height));
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glGetConvolutionFilter(Context gl, int target, int format, int type, long image) {
    getFilter(gl, target, format, type, ClientPixels.UNBOUNDED, image);
  }

  @Command(extension = ROBUST, legacy = true, alias = "ARB")
  static void glGetnConvolutionFilter(
      Context gl, int target, int format, int type, int bufSize, long image) {
    getFilter(gl, target, format, type, bufSize, image);
  }

  private static void getFilter(
      Context gl, int target, int format, int type, long bufSize, long pointer) {
    if (target == GL_CONVOLUTION_1D
        || target == GL_CONVOLUTION_2D
        || gl.errors.invalidEnum("target", target)) {
      Tables.get(
          gl,
          filter(gl, target),
          target == GL_CONVOLUTION_1D ? 1 : 2,
          format,
          type,
          bufSize,
          pointer);
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glGetSeparableFilter(
      Context gl, int target, int format, int type, long row, long column, long span) {
    getSeparable(
        gl, target, format, type, ClientPixels.UNBOUNDED, row, ClientPixels.UNBOUNDED, column);
  }

  @Command(extension = ROBUST, legacy = true, alias = "ARB")
  static void glGetnSeparableFilter(
      Context gl,
      int target,
      int format,
      int type,
      int rowBufSize,
      long row,
      int columnBufSize,
      long column,
      long span) {
    getSeparable(gl, target, format, type, rowBufSize, row, columnBufSize, column);
  }

  private static void getSeparable(
      Context gl,
      int target,
      int format,
      int type,
      long rowSize,
      long row,
      long columnSize,
      long column) {
    Table columnFilter = gl.pixelTransfer.imaging.separableColumn;
    if ((target == GL_SEPARABLE_2D || gl.errors.invalidEnum("target", target))
        && Tables.pack(gl, columnFilter, 1, format, type, columnSize, column) != null
        && Tables.get(gl, filter(gl, target), 1, format, type, rowSize, row)) {
      Tables.get(gl, columnFilter, 1, format, type, columnSize, column);
    }
  }

  private static @Nullable Param parameter(int pname) {
    return switch (pname) {
      case GL_CONVOLUTION_BORDER_MODE -> TransferParams.BORDER_MODE;
      case GL_CONVOLUTION_BORDER_COLOR -> TransferParams.BORDER_COLOR;
      case GL_CONVOLUTION_FILTER_SCALE -> TransferParams.FILTER_SCALE;
      case GL_CONVOLUTION_FILTER_BIAS -> TransferParams.FILTER_BIAS;
      default -> null;
    };
  }

  static long parameterBytes(int pname) {
    Param parameter = parameter(pname);
    return parameter == null ? 0 : 4L * parameter.count();
  }

  private static boolean validTarget(Context gl, int target) {
    return (target >= GL_CONVOLUTION_1D && target <= GL_SEPARABLE_2D)
        || gl.errors.invalidEnum("target", target);
  }

  @Command(extension = IMAGING, legacy = true)
  static void glConvolutionParameteri(Context gl, int target, int pname, int param) {
    if (pname != GL_CONVOLUTION_BORDER_MODE) {
      gl.errors.invalidEnum("pname", pname);
    } else if (param != GL_REDUCE && param != GL_CONSTANT_BORDER && param != GL_REPLICATE_BORDER) {
      gl.errors.invalidEnum("the border mode", param);
    } else if (validTarget(gl, target)) {
      gl.values.set(TransferParams.BORDER_MODE, target - GL_CONVOLUTION_1D, param);
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glConvolutionParameterf(Context gl, int target, int pname, float param) {
    glConvolutionParameteri(gl, target, pname, Math.round(param));
  }

  @Command(extension = IMAGING, legacy = true, name = "glConvolutionParameter{f,i}v")
  static void glConvolutionParameter(
      Context gl,
      @Suffix Scalar type,
      int target,
      int pname,
      @Reads("parameterBytes(pname)") long params) {
    Param parameter = parameter(pname);
    if (parameter == null) {
      gl.errors.invalidEnum("pname", pname);
    } else if (validTarget(gl, target) && gl.errors.given("params", params)) {
      if (pname == GL_CONVOLUTION_BORDER_MODE) {
        glConvolutionParameteri(gl, target, pname, type.readInt(params, 0));
      } else {
        gl.values.load(parameter, target - GL_CONVOLUTION_1D, type, params);
      }
    }
  }

  @Command(extension = IMAGING, legacy = true, name = "glGetConvolutionParameter{f,i}v")
  static void glGetConvolutionParameter(
      Context gl, @Suffix Scalar type, int target, int pname, long params) {
    if (!validTarget(gl, target) || !gl.errors.given("params", params)) {
      return;
    }
    Param parameter = parameter(pname);
    Table filter = filter(gl, target);
    if (parameter != null) {
      gl.values.store(parameter, target - GL_CONVOLUTION_1D, type, params);
      return;
    }
    switch (pname) {
      case GL_CONVOLUTION_FORMAT -> type.writeInt(params, 0, filter.internalFormat());
      case GL_CONVOLUTION_WIDTH -> type.writeInt(params, 0, filter.width());
      case GL_CONVOLUTION_HEIGHT ->
          type.writeInt(
              params,
              0,
              target == GL_SEPARABLE_2D
                  ? gl.pixelTransfer.imaging.separableColumn.width()
                  : filter.height());
      case GL_MAX_CONVOLUTION_WIDTH, GL_MAX_CONVOLUTION_HEIGHT ->
          type.writeInt(params, 0, Imaging.MAX_FILTER_EXTENT);
      default -> gl.errors.invalidEnum("pname", pname);
    }
  }
}
