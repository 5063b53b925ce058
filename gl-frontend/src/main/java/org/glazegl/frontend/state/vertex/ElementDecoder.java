package org.glazegl.frontend.state.vertex;

import static org.lwjgl.opengl.GL11.GL_BYTE;
import static org.lwjgl.opengl.GL11.GL_DOUBLE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_SHORT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL30.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_10F_11F_11F_REV;
import static org.lwjgl.opengl.GL33.GL_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL41.GL_FIXED;
import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memGetDouble;
import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memGetShort;
import static org.lwjgl.system.MemoryUtil.memPutDouble;
import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutLong;

import org.glazegl.frontend.state.pixel.SmallFloats;

/** Widens array elements of any format to four floats, four integers or four doubles. */
public final class ElementDecoder {
  private static final int ONE = Float.floatToRawIntBits(1f);
  private static final long ZERO_ONE = (long) ONE << 32;
  private static final int UNSIGNED_BYTE_COLOR =
      ArrayFormat.of(GL_UNSIGNED_BYTE, 4, ArrayFormat.NORMALIZED);

  private ElementDecoder() {}

  /** Decodes {@code count} elements that are {@code stride} bytes apart. */
  public static void decode(int format, long from, int stride, long to, int toStride, int count) {
    if (ArrayFormat.type(format) == GL_FLOAT) {
      int components = ArrayFormat.components(format);
      for (int i = 0; i < count; i++) {
        widenFloats(components, from + (long) i * stride, to + (long) i * toStride);
      }
    } else if (format == UNSIGNED_BYTE_COLOR) {
      for (int i = 0; i < count; i++) {
        widenColor(memGetInt(from + (long) i * stride), to + (long) i * toStride);
      }
    } else {
      for (int i = 0; i < count; i++) {
        decode(format, from + (long) i * stride, to + (long) i * toStride);
      }
    }
  }

  private static void widenFloats(int components, long from, long to) {
    memPutLong(to, components == 1 ? memGetInt(from) & 0xFFFFFFFFL : memGetLong(from));
    memPutLong(
        to + 8,
        components == 4
            ? memGetLong(from + 8)
            : components == 3 ? (memGetInt(from + 8) & 0xFFFFFFFFL) | ZERO_ONE : ZERO_ONE);
  }

  private static void widenColor(int color, long to) {
    memPutFloat(to, (color & 0xFF) / 255f);
    memPutFloat(to + 4, (color >> 8 & 0xFF) / 255f);
    memPutFloat(to + 8, (color >> 16 & 0xFF) / 255f);
    memPutFloat(to + 12, (color >>> 24) / 255f);
  }

  public static void decode(int format, long from, long to) {
    int components = ArrayFormat.components(format);
    if (ArrayFormat.has(format, ArrayFormat.RAW)) {
      VertexStore.copy(0, from, to);
      return;
    }
    if (ArrayFormat.isPacked(ArrayFormat.type(format))) {
      decodePacked(format, memGetInt(from), to);
      return;
    }
    for (int i = 0; i < 4; i++) {
      long at = from + (long) swizzled(format, i) * ArrayFormat.unitBytes(format);
      double absent = i == 3 ? 1 : 0;
      if (ArrayFormat.has(format, ArrayFormat.LONG)) {
        memPutDouble(to + 8L * i, i < components ? memGetDouble(at) : absent);
      } else if (ArrayFormat.has(format, ArrayFormat.INTEGER)) {
        memPutInt(to + 4L * i, (int) (long) (i < components ? component(format, at) : absent));
      } else {
        memPutFloat(to + 4L * i, (float) (i < components ? component(format, at) : absent));
      }
    }
  }

  private static int swizzled(int format, int component) {
    return ArrayFormat.has(format, ArrayFormat.BGRA) && component != 3 ? 2 - component : component;
  }

  private static double component(int format, long at) {
    return switch (ArrayFormat.type(format)) {
      case GL_BYTE -> scaled(format, memGetByte(at), 0x7F);
      case GL_UNSIGNED_BYTE -> scaled(format, memGetByte(at) & 0xFF, 0xFF);
      case GL_SHORT -> scaled(format, memGetShort(at), 0x7FFF);
      case GL_UNSIGNED_SHORT -> scaled(format, memGetShort(at) & 0xFFFF, 0xFFFF);
      case GL_INT -> scaled(format, memGetInt(at), 0x7FFFFFFF);
      case GL_UNSIGNED_INT ->
          scaled(format, (double) Integer.toUnsignedLong(memGetInt(at)), 0xFFFFFFFFL);
      case GL_FIXED -> memGetInt(at) / 65536.0;
      case GL_HALF_FLOAT -> SmallFloats.fromHalf(memGetShort(at));
      case GL_DOUBLE -> memGetDouble(at);
      default -> memGetFloat(at);
    };
  }

  private static double scaled(int format, double value, double greatest) {
    return ArrayFormat.has(format, ArrayFormat.NORMALIZED) ? Math.max(value / greatest, -1) : value;
  }

  public static void decodePacked(int format, int word, long to) {
    for (int i = 0; i < 4; i++) {
      memPutFloat(
          to + 4L * i,
          i < ArrayFormat.components(format)
              ? packedComponent(format, word, swizzled(format, i))
              : i == 3 ? 1 : 0);
    }
  }

  private static float packedComponent(int format, int word, int index) {
    if (ArrayFormat.type(format) == GL_UNSIGNED_INT_10F_11F_11F_REV) {
      return (float) SmallFloats.fromUnsigned((word >>> (11 * index)) & 0x7FF, index == 2 ? 5 : 6);
    }
    int bits = index == 3 ? 2 : 10;
    int atTop = word << (32 - bits - 10 * index);
    return (float)
        (ArrayFormat.type(format) == GL_INT_2_10_10_10_REV
            ? scaled(format, atTop >> (32 - bits), (1 << (bits - 1)) - 1)
            : scaled(format, atTop >>> (32 - bits), (1 << bits) - 1));
  }
}
