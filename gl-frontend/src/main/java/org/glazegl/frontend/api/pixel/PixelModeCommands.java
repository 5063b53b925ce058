package org.glazegl.frontend.api.pixel;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_BITMAP;
import static org.lwjgl.opengl.GL11.GL_COLOR_INDEX;
import static org.lwjgl.opengl.GL11.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_S_TO_S;
import static org.lwjgl.opengl.GL11.GL_UNPACK_ALIGNMENT;

import org.glazegl.codegen.Captured;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.imaging.PixelMaps;
import org.glazegl.frontend.state.imaging.TransferParams;
import org.glazegl.frontend.state.pixel.PixelFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.pixel.PixelStore;
import org.glazegl.frontend.state.pixel.PixelType;
import org.glazegl.frontend.state.raster.RasterParams;
import org.jspecify.annotations.Nullable;

/** The storage modes, the transfer modes, the pixel maps and the zoom. */
final class PixelModeCommands {
  private static final int STIPPLE_SIDE = 32;

  private PixelModeCommands() {}

  @Command(since = GL_1_0, list = Listing.IMMEDIATE)
  static void glPixelStorei(Context gl, int pname, int param) {
    Param mode = PixelStore.named(pname);
    if (mode == null) {
      gl.errors.invalidEnum("pname", pname);
    } else if (mode.kind() == Param.Kind.BOOLEAN) {
      gl.values.set(mode, param != 0);
    } else if (param < 0) {
      gl.errors.negative("param", param);
    } else if ((pname == GL_PACK_ALIGNMENT || pname == GL_UNPACK_ALIGNMENT)
        && (Integer.bitCount(param) != 1 || param > 8)) {
      gl.errors.invalidValue("the alignment", param, "is not 1, 2, 4 or 8");
    } else {
      gl.values.set(mode, param);
    }
  }

  @Command(since = GL_1_0, list = Listing.IMMEDIATE)
  static void glPixelStoref(Context gl, int pname, float param) {
    Param mode = PixelStore.named(pname);
    glPixelStorei(
        gl,
        pname,
        mode != null && mode.kind() == Param.Kind.BOOLEAN && param != 0 ? 1 : Math.round(param));
  }

  @Command(since = GL_1_0, legacy = true)
  static void glPixelTransferi(Context gl, int pname, int param) {
    setTransferMode(gl, pname, param);
  }

  @Command(since = GL_1_0, legacy = true)
  static void glPixelTransferf(Context gl, int pname, float param) {
    setTransferMode(gl, pname, param);
  }

  private static void setTransferMode(Context gl, int pname, double value) {
    Param mode = TransferParams.named(pname);
    if (mode == null) {
      gl.errors.invalidEnum("pname", pname);
    } else if (mode.kind().isFloat()) {
      gl.values.setFloat(mode, (float) value);
    } else if (mode.kind() == Param.Kind.BOOLEAN) {
      gl.values.set(mode, value != 0);
    } else {
      gl.values.set(mode, (int) Math.rint(value));
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glPixelZoom(Context gl, float xfactor, float yfactor) {
    gl.values.setFloat(TransferParams.ZOOM_X, xfactor);
    gl.values.setFloat(TransferParams.ZOOM_Y, yfactor);
  }

  @Command(since = GL_1_0, legacy = true, name = "glPixelMap{f,ui,us}v")
  static void glPixelMap(
      Context gl,
      @Suffix Scalar type,
      int map,
      int mapsize,
      @Captured("captureMap(gl, type, mapsize, values)") long values) {
    if (!PixelMaps.isMap(map)) {
      gl.errors.invalidEnum("map", map);
    } else if (mapsize < 1 || mapsize > PixelMaps.MAX_SIZE) {
      gl.errors.invalidValue("mapsize", mapsize, "is not from 1 to GL_MAX_PIXEL_MAP_TABLE");
    } else if (PixelMaps.takesIndex(map) && Integer.bitCount(mapsize) != 1) {
      gl.errors.invalidValue("mapsize", mapsize, "is not a power of two");
    } else {
      PixelImage entries =
          entries(gl, PixelStore.UNPACK, type, mapsize, ClientPixels.UNBOUNDED, values);
      if (entries != null && entries.hasData()) {
        long address = gl.pixels.readable(entries).address;
        PixelMaps maps = gl.pixelTransfer.maps;
        maps.resize(map, mapsize);
        for (int i = 0; i < mapsize; i++) {
          double index =
              map == GL_PIXEL_MAP_S_TO_S ? Math.rint(type.read(address, i)) : type.read(address, i);
          maps.set(
              map,
              i,
              PixelMaps.givesIndex(map)
                  ? index
                  : Range.unit((float) type.readNormalized(address, i)));
        }
      }
    }
  }

  static long captureMap(Context gl, Scalar type, int size, long pointer) {
    return size < 1 || size > PixelMaps.MAX_SIZE
        ? 0
        : ClientPixels.keep(
            gl, entries(gl, PixelStore.UNPACK, type, size, ClientPixels.UNBOUNDED, pointer));
  }

  @Command(since = GL_1_0, legacy = true, name = "glGetPixelMap{f,ui,us}v")
  static void glGetPixelMap(Context gl, @Suffix Scalar type, int map, long values) {
    getMap(gl, type, map, ClientPixels.UNBOUNDED, values);
  }

  @Command(
      extension = "ARB_robustness",
      legacy = true,
      name = "glGetnPixelMap{f,ui,us}v",
      alias = "ARB")
  static void glGetnPixelMap(Context gl, @Suffix Scalar type, int map, int bufSize, long values) {
    getMap(gl, type, map, bufSize, values);
  }

  private static void getMap(Context gl, Scalar type, int map, long bufSize, long pointer) {
    if (!PixelMaps.isMap(map)) {
      gl.errors.invalidEnum("map", map);
      return;
    }
    PixelMaps maps = gl.pixelTransfer.maps;
    PixelImage entries = entries(gl, PixelStore.PACK, type, maps.size(map), bufSize, pointer);
    if (entries != null && entries.hasData()) {
      long address = gl.pixels.writable(entries).address;
      for (int i = 0; i < maps.size(map); i++) {
        if (PixelMaps.givesIndex(map)) {
          type.write(address, i, maps.get(map, i));
        } else {
          type.writeNormalized(address, i, maps.get(map, i));
        }
      }
      gl.pixels.written(entries);
    }
  }

  /** A map's entries may be in a pixel buffer, but the storage modes do not apply to them. */
  private static @Nullable PixelImage entries(
      Context gl, PixelStore store, Scalar type, int size, long bufSize, long pointer) {
    PixelType element =
        type == Scalar.FLOAT
            ? PixelType.FLOAT
            : type == Scalar.UNSIGNED_INT ? PixelType.UNSIGNED_INT : PixelType.UNSIGNED_SHORT;
    PixelImage image =
        gl.pixels.unpacking.setTight(
            PixelLayout.client(PixelFormat.R, element), pointer, size, 1, 1);
    return gl.lists.depth > 0
            || ClientPixels.isAccessible(gl, image, ClientPixels.bind(gl, store, image), bufSize)
        ? image
        : null;
  }

  @Command(since = GL_1_0, legacy = true)
  static void glPolygonStipple(Context gl, @Captured("captureStipple(gl, mask)") long mask) {
    PixelImage pattern =
        ClientPixels.unpack(gl, PixelLayout.BITS, 2, STIPPLE_SIDE, STIPPLE_SIDE, 1, mask);
    if (pattern != null && pattern.hasData()) {
      PixelImage bits = gl.pixels.readable(pattern);
      for (int y = 0; y < STIPPLE_SIDE; y++) {
        int row = 0;
        for (int x = 0; x < STIPPLE_SIDE; x++) {
          row = row << 1 | (bits.bit(bits.row(y, 0), x) ? 1 : 0);
        }
        gl.values.set(RasterParams.POLYGON_STIPPLE_ROWS, y, row);
      }
    }
  }

  static long captureStipple(Context gl, long pointer) {
    return ClientPixels.capture(
        gl, 2, STIPPLE_SIDE, STIPPLE_SIDE, 1, GL_COLOR_INDEX, GL_BITMAP, pointer);
  }

  @Command(since = GL_1_0, legacy = true)
  static void glGetPolygonStipple(Context gl, long mask) {
    getStipple(gl, ClientPixels.UNBOUNDED, mask);
  }

  @Command(extension = "ARB_robustness", legacy = true, alias = "ARB")
  static void glGetnPolygonStipple(Context gl, int bufSize, long pattern) {
    getStipple(gl, bufSize, pattern);
  }

  private static void getStipple(Context gl, long bufSize, long pointer) {
    PixelImage pattern =
        ClientPixels.pack(gl, PixelLayout.BITS, 2, STIPPLE_SIDE, STIPPLE_SIDE, 1, bufSize, pointer);
    if (pattern != null && pattern.hasData()) {
      PixelImage bits = gl.pixels.writable(pattern);
      for (int y = 0; y < STIPPLE_SIDE; y++) {
        for (int x = 0; x < STIPPLE_SIDE; x++) {
          bits.setBit(
              bits.row(y, 0), x, gl.values.get(RasterParams.POLYGON_STIPPLE_ROWS, y) << x < 0);
        }
      }
      gl.pixels.written(pattern);
    }
  }
}
