package org.glazegl.frontend.api.imaging;

import static org.glazegl.frontend.api.imaging.Tables.IMAGING;
import static org.glazegl.frontend.api.imaging.Tables.ROBUST;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE_BIAS;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE_FORMAT;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE_INTENSITY_SIZE;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE_RED_SIZE;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE_SCALE;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE_WIDTH;
import static org.lwjgl.opengl.ARBImaging.GL_PROXY_COLOR_TABLE;

import org.glazegl.codegen.Captured;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.api.pixel.ClientPixels;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.imaging.Table;
import org.glazegl.frontend.state.imaging.TableFormat;
import org.glazegl.frontend.state.imaging.TransferParams;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.jspecify.annotations.Nullable;

/** The three colour tables and their proxies. */
final class ColorTableCommands {
  private static final int TABLES = 3;

  private ColorTableCommands() {}

  static boolean isProxy(int target) {
    return target >= GL_PROXY_COLOR_TABLE && target < GL_PROXY_COLOR_TABLE + TABLES;
  }

  private static boolean validTarget(Context gl, int target, boolean allowsProxy) {
    return (target >= GL_COLOR_TABLE && target < GL_COLOR_TABLE + TABLES)
        || (allowsProxy && isProxy(target))
        || gl.errors.invalidEnum("target", target);
  }

  private static Table table(Context gl, int target) {
    return gl.pixelTransfer.imaging.colorTables[target - GL_COLOR_TABLE];
  }

  static long capture(Context gl, int width, int format, int type, long pointer) {
    return ClientPixels.capture(gl, 1, width, 1, 1, format, type, pointer);
  }

  @Command(extension = IMAGING, legacy = true, listIf = "!isProxy(target)")
  static void glColorTable(
      Context gl,
      int target,
      int internalformat,
      int width,
      int format,
      int type,
      @Captured("capture(gl, width, format, type, table)") long table) {
    boolean proxy = isProxy(target);
    TableFormat base =
        validTarget(gl, target, true) ? Tables.format(gl, internalformat, true) : null;
    if (base == null
        || Tables.layout(gl, format, type) == null
        || !Tables.validWidth(gl, table(gl, target), proxy, width)) {
      return;
    }
    PixelImage source = proxy ? null : Tables.unpack(gl, 1, width, 1, format, type, table);
    if (proxy || source != null) {
      table(gl, target).define(internalformat, base, width, proxy ? 0 : 1);
      load(gl, target, 0, source);
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glCopyColorTable(
      Context gl, int target, int internalformat, int x, int y, int width) {
    TableFormat base =
        validTarget(gl, target, false) ? Tables.format(gl, internalformat, true) : null;
    PixelImage source =
        base != null && Tables.validWidth(gl, table(gl, target), false, width)
            ? Tables.copy(gl, x, y, width, 1)
            : null;
    if (base != null && source != null) {
      table(gl, target).define(internalformat, base, width, 1);
      load(gl, target, 0, source);
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glColorSubTable(
      Context gl,
      int target,
      int start,
      int count,
      int format,
      int type,
      @Captured("capture(gl, count, format, type, data)") long data) {
    if (validRange(gl, target, start, count)) {
      load(gl, target, start, Tables.unpack(gl, 1, count, 1, format, type, data));
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glCopyColorSubTable(Context gl, int target, int start, int x, int y, int width) {
    if (validRange(gl, target, start, width)) {
      load(gl, target, start, Tables.copy(gl, x, y, width, 1));
    }
  }

  private static boolean validRange(Context gl, int target, int start, int count) {
    return validTarget(gl, target, false)
        && ((start >= 0 && count >= 0 && count <= table(gl, target).width() - start)
            || gl.errors.invalidValue("the entries are not all in the table"));
  }

  private static void load(Context gl, int target, int start, @Nullable PixelImage source) {
    if (source != null && source.hasData()) {
      gl.pixelTransfer.imaging.loadColorTable(
          target - GL_COLOR_TABLE, start, gl.pixels.readable(source));
    }
  }

  @Command(extension = IMAGING, legacy = true)
  static void glGetColorTable(Context gl, int target, int format, int type, long table) {
    get(gl, target, format, type, ClientPixels.UNBOUNDED, table);
  }

  @Command(extension = ROBUST, legacy = true, alias = "ARB")
  static void glGetnColorTable(
      Context gl, int target, int format, int type, int bufSize, long table) {
    get(gl, target, format, type, bufSize, table);
  }

  private static void get(
      Context gl, int target, int format, int type, long bufSize, long pointer) {
    if (validTarget(gl, target, false)) {
      Tables.get(gl, table(gl, target), 1, format, type, bufSize, pointer);
    }
  }

  private static @Nullable Param parameter(int pname) {
    return pname == GL_COLOR_TABLE_SCALE
        ? TransferParams.COLOR_TABLE_SCALE
        : pname == GL_COLOR_TABLE_BIAS ? TransferParams.COLOR_TABLE_BIAS : null;
  }

  static long parameterBytes(int pname) {
    return parameter(pname) == null ? 0 : 16;
  }

  @Command(extension = IMAGING, legacy = true, name = "glColorTableParameter{f,i}v")
  static void glColorTableParameter(
      Context gl,
      @Suffix Scalar type,
      int target,
      int pname,
      @Reads("parameterBytes(pname)") long params) {
    Param parameter = parameter(pname);
    if (parameter == null) {
      gl.errors.invalidEnum("pname", pname);
    } else if (validTarget(gl, target, false) && gl.errors.given("params", params)) {
      gl.values.load(parameter, target - GL_COLOR_TABLE, type, params);
    }
  }

  @Command(extension = IMAGING, legacy = true, name = "glGetColorTableParameter{f,i}v")
  static void glGetColorTableParameter(
      Context gl, @Suffix Scalar type, int target, int pname, long params) {
    Param parameter = parameter(pname);
    if (!validTarget(gl, target, parameter == null) || !gl.errors.given("params", params)) {
      return;
    }
    Table table = table(gl, target);
    if (parameter != null) {
      gl.values.store(parameter, target - GL_COLOR_TABLE, type, params);
    } else if (pname == GL_COLOR_TABLE_FORMAT || pname == GL_COLOR_TABLE_WIDTH) {
      type.writeInt(
          params, 0, pname == GL_COLOR_TABLE_FORMAT ? table.internalFormat() : table.width());
    } else if (pname >= GL_COLOR_TABLE_RED_SIZE && pname <= GL_COLOR_TABLE_INTENSITY_SIZE) {
      type.writeInt(params, 0, Tables.bits(table, pname - GL_COLOR_TABLE_RED_SIZE));
    } else {
      gl.errors.invalidEnum("pname", pname);
    }
  }
}
