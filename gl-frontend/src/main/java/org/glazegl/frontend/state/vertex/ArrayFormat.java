package org.glazegl.frontend.state.vertex;

import static org.lwjgl.opengl.GL11.GL_BYTE;
import static org.lwjgl.opengl.GL11.GL_DOUBLE;
import static org.lwjgl.opengl.GL11.GL_SHORT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL12.GL_BGRA;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL30.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_10F_11F_11F_REV;
import static org.lwjgl.opengl.GL33.GL_INT_2_10_10_10_REV;

/**
 * How the elements of one vertex array are laid out, packed into an int so that it compares
 * cheaply.
 */
public final class ArrayFormat {
  /** Integers map to [0, 1] or [-1, 1]. */
  public static final int NORMALIZED = 1 << 20;

  /** Integers reach the shader as integers. */
  public static final int INTEGER = 1 << 21;

  /** Doubles reach the shader as doubles. */
  public static final int LONG = 1 << 22;

  /** The first and third components are swapped. */
  public static final int BGRA = 1 << 23;

  /**
   * The 32 bytes of a generic attribute's value, of whatever type the shader reads. Lists have
   * these.
   */
  public static final int RAW = 1 << 24;

  private ArrayFormat() {}

  /** Packs a GL type, a size from 1 to 4 or GL_BGRA, and flags. */
  public static int of(int type, int size, int flags) {
    return type | (size == GL_BGRA ? 4 << 16 | BGRA : size << 16) | flags;
  }

  public static int type(int format) {
    return format & 0xFFFF;
  }

  public static int components(int format) {
    return format >> 16 & 7;
  }

  /** The size as the program gave it. */
  public static int size(int format) {
    return has(format, BGRA) ? GL_BGRA : components(format);
  }

  public static boolean has(int format, int flag) {
    return (format & flag) != 0;
  }

  public static boolean isPacked(int type) {
    return type == GL_INT_2_10_10_10_REV
        || type == GL_UNSIGNED_INT_2_10_10_10_REV
        || type == GL_UNSIGNED_INT_10F_11F_11F_REV;
  }

  /** The size of one component, or of the whole of a packed element. */
  public static int unitBytes(int format) {
    return switch (type(format)) {
      case GL_BYTE, GL_UNSIGNED_BYTE -> 1;
      case GL_SHORT, GL_UNSIGNED_SHORT, GL_HALF_FLOAT -> 2;
      case GL_DOUBLE -> 8;
      default -> 4;
    };
  }

  public static int bytes(int format) {
    return isPacked(type(format)) ? 4 : unitBytes(format) * components(format);
  }
}
