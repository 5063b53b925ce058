package org.glazegl.frontend.api.vertex;

import static org.lwjgl.opengl.GL11.GL_BYTE;
import static org.lwjgl.opengl.GL11.GL_DOUBLE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_SHORT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL12.GL_BGRA;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL30.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_10F_11F_11F_REV;
import static org.lwjgl.opengl.GL33.GL_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL41.GL_FIXED;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.vertex.ArrayFormat;

/** Which sizes and types each kind of vertex array accepts. */
enum ArrayRules {
  VERTEX(2, 4, false, 0, Types.SIGNED_WIDE | Types.REAL | Types.PACKED),
  NORMAL(
      3,
      3,
      false,
      ArrayFormat.NORMALIZED,
      Types.BYTE | Types.SIGNED_WIDE | Types.REAL | Types.PACKED),
  COLOR(3, 4, true, ArrayFormat.NORMALIZED, Types.INTEGERS | Types.REAL | Types.PACKED),
  SECONDARY_COLOR(3, 4, true, ArrayFormat.NORMALIZED, Types.INTEGERS | Types.REAL | Types.PACKED),
  TEX_COORD(1, 4, false, 0, Types.SIGNED_WIDE | Types.REAL | Types.PACKED),
  FOG_COORD(1, 1, false, 0, Types.REAL),
  INDEX(1, 1, false, 0, Types.UNSIGNED_BYTE | Types.SIGNED_WIDE | Types.REAL),
  EDGE_FLAG(1, 1, false, 0, Types.UNSIGNED_BYTE),
  GENERIC(1, 4, true, 0, Types.INTEGERS | Types.REAL | Types.PACKED | Types.OTHER),
  GENERIC_NORMALIZED(
      1, 4, true, ArrayFormat.NORMALIZED, Types.INTEGERS | Types.REAL | Types.PACKED | Types.OTHER),
  GENERIC_INTEGER(1, 4, false, ArrayFormat.INTEGER, Types.INTEGERS),
  GENERIC_LONG(1, 4, false, ArrayFormat.LONG, Types.DOUBLE);

  static final int INVALID = 0;

  private static final class Types {
    static final int BYTE = 1;
    static final int UNSIGNED_BYTE = 2;
    static final int SIGNED_WIDE = 4;
    static final int UNSIGNED_WIDE = 8;
    static final int FLOAT = 16;
    static final int DOUBLE = 32;
    static final int PACKED = 64;
    static final int OTHER = 128;
    static final int INTEGERS = BYTE | UNSIGNED_BYTE | SIGNED_WIDE | UNSIGNED_WIDE;
    static final int REAL = FLOAT | DOUBLE;

    static int of(int type) {
      return switch (type) {
        case GL_BYTE -> BYTE;
        case GL_UNSIGNED_BYTE -> UNSIGNED_BYTE;
        case GL_SHORT, GL_INT -> SIGNED_WIDE;
        case GL_UNSIGNED_SHORT, GL_UNSIGNED_INT -> UNSIGNED_WIDE;
        case GL_FLOAT, GL_HALF_FLOAT -> FLOAT;
        case GL_DOUBLE -> DOUBLE;
        case GL_INT_2_10_10_10_REV, GL_UNSIGNED_INT_2_10_10_10_REV -> PACKED;
        case GL_FIXED, GL_UNSIGNED_INT_10F_11F_11F_REV -> OTHER;
        default -> 0;
      };
    }
  }

  private final int leastSize;
  private final int greatestSize;
  private final boolean takesBgra;
  private final int flags;
  private final int types;

  ArrayRules(int leastSize, int greatestSize, boolean takesBgra, int flags, int types) {
    this.leastSize = leastSize;
    this.greatestSize = greatestSize;
    this.takesBgra = takesBgra;
    this.flags = flags;
    this.types = types;
  }

  static ArrayRules generic(boolean normalized) {
    return normalized ? GENERIC_NORMALIZED : GENERIC;
  }

  /** The {@link ArrayFormat} for a size and a type, or {@link #INVALID} with the error raised. */
  int format(Context gl, int size, int type) {
    return valid(gl, size, type) ? ArrayFormat.of(type, size, flags) : INVALID;
  }

  private boolean valid(Context gl, int size, int type) {
    int kind = Types.of(type);
    if ((kind & types) == 0) {
      return gl.errors.invalidEnum("type", type);
    }
    if (size == GL_BGRA && takesBgra) {
      return ((kind == Types.UNSIGNED_BYTE || kind == Types.PACKED)
              && flags == ArrayFormat.NORMALIZED)
          || gl.errors.invalidOperation("GL_BGRA needs normalized unsigned bytes or a packed type");
    }
    if (size < leastSize || size > greatestSize) {
      return gl.errors.invalidValue("size", size, "is not one that this array can have");
    }
    if (type == GL_UNSIGNED_INT_10F_11F_11F_REV
        ? size != 3
        : kind == Types.PACKED && size != 4 && this != NORMAL) {
      return gl.errors.invalidOperation("size", size, "does not suit the packed type");
    }
    return true;
  }
}
