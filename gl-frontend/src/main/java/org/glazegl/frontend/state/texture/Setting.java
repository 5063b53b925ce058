package org.glazegl.frontend.state.texture;

import static org.lwjgl.opengl.EXTTextureSRGBDecode.GL_DECODE_EXT;
import static org.lwjgl.opengl.EXTTextureSRGBDecode.GL_TEXTURE_SRGB_DECODE_EXT;
import static org.lwjgl.opengl.GL11.GL_ALPHA;
import static org.lwjgl.opengl.GL11.GL_BLUE;
import static org.lwjgl.opengl.GL11.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_GREEN;
import static org.lwjgl.opengl.GL11.GL_LEQUAL;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_NEAREST_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_REPEAT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BORDER_COLOR;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_PRIORITY;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_BASE_LEVEL;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_MAX_LEVEL;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_MAX_LOD;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_MIN_LOD;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_WRAP_R;
import static org.lwjgl.opengl.GL14.GL_DEPTH_TEXTURE_MODE;
import static org.lwjgl.opengl.GL14.GL_GENERATE_MIPMAP;
import static org.lwjgl.opengl.GL14.GL_TEXTURE_COMPARE_FUNC;
import static org.lwjgl.opengl.GL14.GL_TEXTURE_COMPARE_MODE;
import static org.lwjgl.opengl.GL14.GL_TEXTURE_LOD_BIAS;
import static org.lwjgl.opengl.GL33.GL_TEXTURE_SWIZZLE_A;
import static org.lwjgl.opengl.GL33.GL_TEXTURE_SWIZZLE_B;
import static org.lwjgl.opengl.GL33.GL_TEXTURE_SWIZZLE_G;
import static org.lwjgl.opengl.GL33.GL_TEXTURE_SWIZZLE_R;
import static org.lwjgl.opengl.GL33.GL_TEXTURE_SWIZZLE_RGBA;
import static org.lwjgl.opengl.GL43.GL_DEPTH_STENCIL_TEXTURE_MODE;
import static org.lwjgl.opengl.GL46.GL_TEXTURE_MAX_ANISOTROPY;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Each value that glTexParameter sets. Those up to the border colour are a sampler object's too.
 */
public enum Setting {
  MIN_FILTER(GL_NEAREST_MIPMAP_LINEAR),
  MAG_FILTER(GL_LINEAR),
  WRAP_S(GL_REPEAT),
  WRAP_T(GL_REPEAT),
  WRAP_R(GL_REPEAT),
  MIN_LOD(-1000f),
  MAX_LOD(1000f),
  LOD_BIAS(0f),
  MAX_ANISOTROPY(1f),
  COMPARE_MODE(GL_NONE),
  COMPARE_FUNC(GL_LEQUAL),
  SRGB_DECODE(GL_DECODE_EXT),
  /** The border holds floats or integers, whichever it was given as. */
  BORDER_RED(0f),
  BORDER_GREEN(0f),
  BORDER_BLUE(0f),
  BORDER_ALPHA(0f),
  BASE_LEVEL(0),
  MAX_LEVEL(1000),
  SWIZZLE_RED(GL_RED),
  SWIZZLE_GREEN(GL_GREEN),
  SWIZZLE_BLUE(GL_BLUE),
  SWIZZLE_ALPHA(GL_ALPHA),
  DEPTH_MODE(GL_LUMINANCE),
  DEPTH_STENCIL_MODE(GL_DEPTH_COMPONENT),
  GENERATE_MIPMAP(GL_FALSE),
  PRIORITY(1f);

  static final List<Setting> ALL = List.of(values());

  public final boolean isFloat;
  final int initial;
  final int index = ordinal();

  Setting(int initial) {
    this.isFloat = false;
    this.initial = initial;
  }

  Setting(float initial) {
    this.isFloat = true;
    this.initial = Float.floatToRawIntBits(initial);
  }

  /** The setting with this name, or the first of the four that the name stands for. */
  public static @Nullable Setting named(int pname) {
    return switch (pname) {
      case GL_TEXTURE_MIN_FILTER -> MIN_FILTER;
      case GL_TEXTURE_MAG_FILTER -> MAG_FILTER;
      case GL_TEXTURE_WRAP_S -> WRAP_S;
      case GL_TEXTURE_WRAP_T -> WRAP_T;
      case GL_TEXTURE_WRAP_R -> WRAP_R;
      case GL_TEXTURE_MIN_LOD -> MIN_LOD;
      case GL_TEXTURE_MAX_LOD -> MAX_LOD;
      case GL_TEXTURE_LOD_BIAS -> LOD_BIAS;
      case GL_TEXTURE_MAX_ANISOTROPY -> MAX_ANISOTROPY;
      case GL_TEXTURE_COMPARE_MODE -> COMPARE_MODE;
      case GL_TEXTURE_COMPARE_FUNC -> COMPARE_FUNC;
      case GL_TEXTURE_SRGB_DECODE_EXT -> SRGB_DECODE;
      case GL_TEXTURE_BORDER_COLOR -> BORDER_RED;
      case GL_TEXTURE_BASE_LEVEL -> BASE_LEVEL;
      case GL_TEXTURE_MAX_LEVEL -> MAX_LEVEL;
      case GL_TEXTURE_SWIZZLE_R, GL_TEXTURE_SWIZZLE_RGBA -> SWIZZLE_RED;
      case GL_TEXTURE_SWIZZLE_G -> SWIZZLE_GREEN;
      case GL_TEXTURE_SWIZZLE_B -> SWIZZLE_BLUE;
      case GL_TEXTURE_SWIZZLE_A -> SWIZZLE_ALPHA;
      case GL_DEPTH_TEXTURE_MODE -> DEPTH_MODE;
      case GL_DEPTH_STENCIL_TEXTURE_MODE -> DEPTH_STENCIL_MODE;
      case GL_GENERATE_MIPMAP -> GENERATE_MIPMAP;
      case GL_TEXTURE_PRIORITY -> PRIORITY;
      default -> null;
    };
  }

  /** How many values a name stands for. */
  public static int countOf(int pname) {
    return pname == GL_TEXTURE_BORDER_COLOR || pname == GL_TEXTURE_SWIZZLE_RGBA ? 4 : 1;
  }

  /** The setting for a later axis or channel. */
  public Setting plus(int offset) {
    return ALL.get(index + offset);
  }

  public boolean isSamplerState() {
    return index <= BORDER_ALPHA.index;
  }

  /** Whether the core profile removed it. */
  public boolean isLegacy() {
    return this == DEPTH_MODE || this == GENERATE_MIPMAP || this == PRIORITY;
  }
}
