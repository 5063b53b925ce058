package org.glazegl.frontend.api.imaging;

import static org.lwjgl.opengl.ARBImaging.GL_TABLE_TOO_LARGE;

import org.glazegl.frontend.api.pixel.ClientPixels;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.imaging.Imaging;
import org.glazegl.frontend.state.imaging.Table;
import org.glazegl.frontend.state.imaging.TableFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.jspecify.annotations.Nullable;

/**
 * The checks and the copying that all the tables of the imaging subset share. A check that fails
 * has raised the error.
 */
final class Tables {
  static final String IMAGING = "ARB_imaging";
  static final String ROBUST = "ARB_robustness";

  /** Entries are never less precise than floats, whatever the internal format. */
  private static final int COMPONENT_BITS = 32;

  private Tables() {}

  static @Nullable TableFormat format(Context gl, int internalformat, boolean allowsIntensity) {
    InternalFormat known = InternalFormat.of(internalformat);
    // Textures also take a count of components as a format.
    TableFormat format =
        known == null || internalformat <= 4 || known.isCompressed() || known.isInteger()
            ? null
            : TableFormat.ofBase(known.base.code);
    if (format == null || (format == TableFormat.INTENSITY && !allowsIntensity)) {
      gl.errors.invalidEnum("internalformat", internalformat);
      return null;
    }
    return format;
  }

  static @Nullable PixelLayout layout(Context gl, int format, int type) {
    PixelLayout layout = ClientPixels.layout(gl, format, type);
    return layout == null
            || layout.kind == PixelKind.COLOR
            || gl.errors.invalidEnum("format", format)
        ? layout
        : null;
  }

  static @Nullable PixelImage unpack(
      Context gl, int dimensions, int width, int height, int format, int type, long pointer) {
    PixelLayout layout = layout(gl, format, type);
    return layout == null
        ? null
        : ClientPixels.unpack(gl, layout, dimensions, width, height, 1, pointer);
  }

  static @Nullable PixelImage pack(
      Context gl, Table table, int dimensions, int format, int type, long bufSize, long pointer) {
    PixelLayout layout = layout(gl, format, type);
    return layout == null
        ? null
        : ClientPixels.pack(
            gl, layout, dimensions, table.width(), table.height(), 1, bufSize, pointer);
  }

  /** Part of the read buffer, before any transfer operation. */
  static @Nullable PixelImage copy(Context gl, int x, int y, int width, int height) {
    return gl.readTarget.check(PixelKind.COLOR)
        ? gl.readTarget.read(PixelKind.COLOR, x, y, width, height)
        : null;
  }

  /** Returns a table to the program, and whether that succeeded. */
  static boolean get(
      Context gl, Table table, int dimensions, int format, int type, long bufSize, long pointer) {
    PixelImage target = pack(gl, table, dimensions, format, type, bufSize, pointer);
    if (target != null && target.hasData()) {
      gl.pixelTransfer.imaging.store(table, gl.pixels.writable(target));
      gl.pixels.written(target);
    }
    return target != null;
  }

  /**
   * Whether a colour table or a histogram can be this wide. A proxy that is too wide gets no error,
   * and loses its shape.
   */
  static boolean validWidth(Context gl, Table table, boolean proxy, int width) {
    if (width < 0 || Integer.bitCount(width) > 1) {
      return gl.errors.invalidValue("width", width, "is neither zero nor a power of two");
    }
    if (width > Imaging.MAX_TABLE_WIDTH && proxy) {
      table.define(0, TableFormat.RGBA, 0, 0);
      return false;
    }
    return width <= Imaging.MAX_TABLE_WIDTH
        || gl.errors.raise(GL_TABLE_TOO_LARGE, "the table is too wide");
  }

  /** The resolution of red (0), green, blue, alpha, luminance or intensity (5). */
  static int bits(Table table, int component) {
    return table.width() > 0 && table.format().has(component) ? COMPONENT_BITS : 0;
  }
}
