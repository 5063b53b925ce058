package org.glazegl.frontend.state.pixel;

import static org.glazegl.frontend.state.pixel.Role.ALPHA;
import static org.glazegl.frontend.state.pixel.Role.BLUE;
import static org.glazegl.frontend.state.pixel.Role.GREEN;
import static org.glazegl.frontend.state.pixel.Role.RED;
import static org.lwjgl.opengl.EXTABGR.GL_ABGR_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE_ALPHA_INTEGER_EXT;
import static org.lwjgl.opengl.EXTTextureInteger.GL_LUMINANCE_INTEGER_EXT;
import static org.lwjgl.opengl.GL11.GL_ALPHA;
import static org.lwjgl.opengl.GL11.GL_BLUE;
import static org.lwjgl.opengl.GL11.GL_COLOR_INDEX;
import static org.lwjgl.opengl.GL11.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL11.GL_GREEN;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE_ALPHA;
import static org.lwjgl.opengl.GL11.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGB;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_STENCIL_INDEX;
import static org.lwjgl.opengl.GL12.GL_BGR;
import static org.lwjgl.opengl.GL12.GL_BGRA;
import static org.lwjgl.opengl.GL30.GL_ALPHA_INTEGER;
import static org.lwjgl.opengl.GL30.GL_BGRA_INTEGER;
import static org.lwjgl.opengl.GL30.GL_BGR_INTEGER;
import static org.lwjgl.opengl.GL30.GL_BLUE_INTEGER;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL30.GL_GREEN_INTEGER;
import static org.lwjgl.opengl.GL30.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL30.GL_RG;
import static org.lwjgl.opengl.GL30.GL_RGBA_INTEGER;
import static org.lwjgl.opengl.GL30.GL_RGB_INTEGER;
import static org.lwjgl.opengl.GL30.GL_RG_INTEGER;

import org.jspecify.annotations.Nullable;

/** The {@code format} of a program's image: which components it has, and in what order. */
public enum PixelFormat {
  COLOR_INDEX(PixelKind.COLOR_INDEX, Role.INDEX),
  STENCIL_INDEX(PixelKind.STENCIL, Role.STENCIL),
  DEPTH_COMPONENT(PixelKind.DEPTH, Role.DEPTH),
  DEPTH_STENCIL(PixelKind.DEPTH_STENCIL, Role.DEPTH, Role.STENCIL),
  R(PixelKind.COLOR, RED),
  G(PixelKind.COLOR, GREEN),
  B(PixelKind.COLOR, BLUE),
  A(PixelKind.COLOR, ALPHA),
  RG(PixelKind.COLOR, RED, GREEN),
  RGB(PixelKind.COLOR, RED, GREEN, BLUE),
  BGR(PixelKind.COLOR, BLUE, GREEN, RED),
  RGBA(PixelKind.COLOR, RED, GREEN, BLUE, ALPHA),
  BGRA(PixelKind.COLOR, BLUE, GREEN, RED, ALPHA),
  ABGR(PixelKind.COLOR, ALPHA, BLUE, GREEN, RED),
  L(PixelKind.COLOR, Role.LUMINANCE),
  LA(PixelKind.COLOR, Role.LUMINANCE, ALPHA),
  R_INTEGER(PixelKind.INTEGER, RED),
  G_INTEGER(PixelKind.INTEGER, GREEN),
  B_INTEGER(PixelKind.INTEGER, BLUE),
  A_INTEGER(PixelKind.INTEGER, ALPHA),
  RG_INTEGER(PixelKind.INTEGER, RED, GREEN),
  RGB_INTEGER(PixelKind.INTEGER, RED, GREEN, BLUE),
  BGR_INTEGER(PixelKind.INTEGER, BLUE, GREEN, RED),
  RGBA_INTEGER(PixelKind.INTEGER, RED, GREEN, BLUE, ALPHA),
  BGRA_INTEGER(PixelKind.INTEGER, BLUE, GREEN, RED, ALPHA),
  L_INTEGER(PixelKind.INTEGER, Role.LUMINANCE),
  LA_INTEGER(PixelKind.INTEGER, Role.LUMINANCE, ALPHA);

  public final PixelKind kind;
  final int[] components;

  PixelFormat(PixelKind kind, int... components) {
    this.kind = kind;
    this.components = components;
  }

  public static @Nullable PixelFormat of(int format) {
    return switch (format) {
      case GL_COLOR_INDEX -> COLOR_INDEX;
      case GL_STENCIL_INDEX -> STENCIL_INDEX;
      case GL_DEPTH_COMPONENT -> DEPTH_COMPONENT;
      case GL_DEPTH_STENCIL -> DEPTH_STENCIL;
      case GL_RED -> R;
      case GL_GREEN -> G;
      case GL_BLUE -> B;
      case GL_ALPHA -> A;
      case GL_RG -> RG;
      case GL_RGB -> RGB;
      case GL_BGR -> BGR;
      case GL_RGBA -> RGBA;
      case GL_BGRA -> BGRA;
      case GL_ABGR_EXT -> ABGR;
      case GL_LUMINANCE -> L;
      case GL_LUMINANCE_ALPHA -> LA;
      case GL_RED_INTEGER -> R_INTEGER;
      case GL_GREEN_INTEGER -> G_INTEGER;
      case GL_BLUE_INTEGER -> B_INTEGER;
      case GL_ALPHA_INTEGER -> A_INTEGER;
      case GL_RG_INTEGER -> RG_INTEGER;
      case GL_RGB_INTEGER -> RGB_INTEGER;
      case GL_BGR_INTEGER -> BGR_INTEGER;
      case GL_RGBA_INTEGER -> RGBA_INTEGER;
      case GL_BGRA_INTEGER -> BGRA_INTEGER;
      case GL_LUMINANCE_INTEGER_EXT -> L_INTEGER;
      case GL_LUMINANCE_ALPHA_INTEGER_EXT -> LA_INTEGER;
      default -> null;
    };
  }

  /** The error that an image of this format and that type earns, or GL_NO_ERROR. */
  public int errorWith(PixelType type) {
    if (type.isPacked() && !suitsPacked(type)) {
      return GL_INVALID_OPERATION;
    }
    boolean valid =
        switch (kind) {
          case COLOR, DEPTH -> type != PixelType.BITMAP;
          case INTEGER -> type != PixelType.BITMAP && !type.isFloatingPoint();
          case COLOR_INDEX, STENCIL -> true;
          case DEPTH_STENCIL -> type.isPacked();
        };
    return valid ? GL_NO_ERROR : GL_INVALID_ENUM;
  }

  private boolean suitsPacked(PixelType type) {
    if (type.bits.length != components.length) {
      return false;
    }
    return switch (this) {
      case DEPTH_STENCIL, RGB, RGBA, BGRA, RGBA_INTEGER, BGRA_INTEGER -> true;
      case RGB_INTEGER -> !type.isFloatingPoint();
      case ABGR -> type.bits[0] == type.bits[3];
      default -> false;
    };
  }
}
