package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.opengl.GL11.GL_BYTE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_SHORT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL30.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_10F_11F_11F_REV;
import static org.lwjgl.opengl.GL33.GL_INT_2_10_10_10_REV;

import java.util.BitSet;
import org.glazegl.frontend.state.vertex.ArrayFormat;
import org.glazegl.shader.variant.NumericType;
import org.glazegl.shader.variant.VertexInput;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.type.Format;
import org.jspecify.annotations.Nullable;

/** The backend's format for a vertex array, where the device can read the array as it is. */
final class VertexFormats {
  private static final Format[] FLOATS = {
    Format.R32_SFLOAT, Format.R32G32_SFLOAT, Format.R32G32B32_SFLOAT, Format.R32G32B32A32_SFLOAT
  };
  private static final Format[] INTS = {
    Format.R32_SINT, Format.R32G32_SINT, Format.R32G32B32_SINT, Format.R32G32B32A32_SINT
  };
  private static final Format[] UINTS = {
    Format.R32_UINT, Format.R32G32_UINT, Format.R32G32B32_UINT, Format.R32G32B32A32_UINT
  };
  private static final int KEYS = 1 << 11;

  private final Capabilities device;
  private final @Nullable Format[] known = new Format[KEYS];
  private final BitSet lookedUp = new BitSet(KEYS);

  VertexFormats(Capabilities device) {
    this.device = device;
  }

  static int locations(VertexInput input) {
    return input.type() == NumericType.DOUBLE && input.width() > 2 ? 2 : 1;
  }

  /** Describes an input whose components are stored just as the shader has them. */
  static void describeWide(
      org.glazegl.vk.command.VertexInput to, VertexInput input, int binding, int offset) {
    int width = input.width();
    if (input.type() != NumericType.DOUBLE) {
      Format[] formats =
          input.type() == NumericType.FLOAT
              ? FLOATS
              : input.type() == NumericType.INT ? INTS : UINTS;
      to.setAttribute(input.location(), formats[width - 1], binding, offset);
      return;
    }
    // Doubles travel as pairs of words, which every device can fetch.
    to.setAttribute(input.location(), UINTS[2 * Math.min(width, 2) - 1], binding, offset);
    if (width > 2) {
      to.setAttribute(input.location() + 1, UINTS[2 * (width - 2) - 1], binding, offset + 16);
    }
  }

  /** Whether {@link #describeWide} suits an array as it is. */
  static boolean isWide(int format, VertexInput input) {
    return ArrayFormat.has(format, ArrayFormat.RAW)
        || (input.type() == NumericType.DOUBLE
            && ArrayFormat.has(format, ArrayFormat.LONG)
            && ArrayFormat.components(format) >= input.width());
  }

  /** Null if the array must be converted first. */
  @Nullable Format of(int format, NumericType wanted) {
    int type = ArrayFormat.type(format);
    boolean integer = ArrayFormat.has(format, ArrayFormat.INTEGER);
    int last = ArrayFormat.components(format) - 1;
    if (wanted == NumericType.FLOAT && type == GL_FLOAT) {
      return FLOATS[last];
    }
    if (wanted == NumericType.DOUBLE || integer == (wanted == NumericType.FLOAT)) {
      return null;
    }
    if (integer && ArrayFormat.unitBytes(format) == 4) {
      return (wanted == NumericType.INT ? INTS : UINTS)[last];
    }
    if (integer && isSigned(type) != (wanted == NumericType.INT)) {
      return null;
    }
    int typeKey =
        type == GL_INT_2_10_10_10_REV
            ? 13
            : type == GL_UNSIGNED_INT_2_10_10_10_REV
                ? 14
                : ArrayFormat.isPacked(type) ? 15 : type & 0xF;
    int key = (format >> 20 & 0xF) << 6 | last << 4 | typeKey;
    if (!lookedUp.get(key)) {
      lookedUp.set(key);
      String name = nameOf(format);
      Format candidate = name == null ? null : Format.valueOf(name);
      known[key] =
          candidate != null && device.supports(candidate, FormatUse.VERTEX) ? candidate : null;
    }
    return known[key];
  }

  private static boolean isSigned(int type) {
    return type == GL_BYTE || type == GL_SHORT || type == GL_INT_2_10_10_10_REV;
  }

  private static @Nullable String nameOf(int format) {
    int type = ArrayFormat.type(format);
    boolean bgra = ArrayFormat.has(format, ArrayFormat.BGRA);
    String numeric =
        (isSigned(type) ? "_S" : "_U")
            + (ArrayFormat.has(format, ArrayFormat.INTEGER)
                ? "INT"
                : ArrayFormat.has(format, ArrayFormat.NORMALIZED) ? "NORM" : "SCALED");
    int components = ArrayFormat.components(format);
    return switch (type) {
      case GL_BYTE, GL_UNSIGNED_BYTE ->
          (bgra ? "B8G8R8A8" : "R8G8B8A8".substring(0, 2 * components)) + numeric;
      case GL_SHORT, GL_UNSIGNED_SHORT -> "R16G16B16A16".substring(0, 3 * components) + numeric;
      case GL_HALF_FLOAT -> "R16G16B16A16".substring(0, 3 * components) + "_SFLOAT";
      case GL_INT_2_10_10_10_REV, GL_UNSIGNED_INT_2_10_10_10_REV ->
          (bgra ? "A2R10G10B10" : "A2B10G10R10") + numeric + "_PACK32";
      case GL_UNSIGNED_INT_10F_11F_11F_REV -> "B10G11R11_UFLOAT_PACK32";
      default -> null;
    };
  }
}
